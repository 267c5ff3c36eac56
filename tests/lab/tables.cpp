// Text files as people have them.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

struct File {
    std::string content;
    std::string flags;
    std::string expected;
};

/// The keys in order, or the error.
std::string keys_in(const File& file) {
    Folder folder;
    folder.write("f", file.content);
    Output output = folder.shell("wordram sort f --quiet " + file.flags);
    std::replace(output.out.begin(), output.out.end(), '\n', ' ');
    return output.code == 2 ? output.err : output.out.substr(0, output.out.size() - 1);
}

TEST_CASE("an ordinary file gives what a clean one does") {
    using namespace std::string_literals;
    for (const File& file : std::vector<File>{
             {"\xff\xfe"
              "2\0\r\0\n\0"
              "1\0"s,
              "", "1 2"},
             {"\0"
              "2\0\n\0"
              "1"s,
              "", "1 2"},
             {"\"2\"\n \" 1 \"\n", "", "1 2"},
             {"My data\n\nheight\n2\n1\n", "", "1 2"},
             {"3 1  2\n", "", "1 2 3"},
             {"3, 1, 2", "", "1 2 3"},
             {"3,1,2,", "", "1 2 3"},
             {"-.19\n+13%\n1e-3\n\xe2\x88\x92"
              "5\n",
              "", "-5 -0.19 0.001 13"},
             {"\"2,192,098\"\n\"1,000\"\n", "", "1000 2192098"},
             {"name,size\na,2\nb,1\n", "", "1 2"},
             {"Title\na,Size\n5,2\n6,1\n", "--column SIZE", "1 2"},
             {"Title,,\na,b,c\n5,2,1\n6,1,1\n", "--column 2", "1 2"},
             {"a;b\n1;2,5\n2;1.234,5\n", "--column b", "2.5 1234.5"},
             {"a;b\n1;2,500\n2;7\n", "--column b", "2.5 7"},
             {"a;b\n1;2.5\n", "--column b", "2.5"},
             {"a,b\n1,\"1,234\"\n", "--column b", "1234"},
             {"a\tb\n1\t\n2\t4\n3\t5\n", "--column b", "4 5"},
             {"x y\n1 4\n2 3\n", "--column y", "3 4"},
             {"Gr\xf6\xdf"
              "e;b\n2;1\n",
              "--column gr\xc3\xb6\xc3\x9f"
              "e",
              "2"},
             {"a,b\n\"x\n\"\"y\",2\nz,1\n", "--column b", "1 2"},
             {"sep=|\na|b\n1|2\n", "--column b", "2"},
             {"land,2019,2020\nx,5,6\ny,7,8\n", "--column 2020", "6 8"},
             {"1,5\n2,5\n", "--decimal-comma", "1.5 2.5"},
             {"1,234\n", "--delimiter none", "1234"},
             {"1,234\n", "--delimiter ,", "1 234"},
             {"1\n-\nNA\n2\n?\n", "--missing - --missing '?'", "1 2"},
             {"junk 1\n2\n", "--skip 1", "2"},
             {"\xa4\nb a\n", "--type text --encoding iso-8859-15", "b a \xe2\x82\xac"},
             {"0.1\n1\n", "--type float", "0.1 1.0"},
             {" id | v\n----+----\n  1 | 10\n  2 | 20\n(2 rows)\n", "--column v", "10 20"},
             {"| n | v |\n|---|--:|\n| a | 10 |\n| b | 20 |\n", "--column v", "10 20"},
             {"+---+----+\n| n | v  |\n+---+----+\n| a | 10 |\n+---+----+\n", "--column v", "10"},
             {"# made by hand\n# x y\n1 10\n# 5 50\n2 20\n", "--column y", "10 20"},
             {"10\n# a comment\n20\n", "", "10 20"},
             {"a,5\nb,6,x\nc,7,y\n", "--column 2", "5 6 7"},
             {"#a,9\nb,1\nc,3\n", "", "1 3 9"},
             {"Latitude,52\nday,rain,wind\n1,2,3\n2,4,5\n", "--column 2", "2 4"},
             {",0\n0,10\n1,20\n", "--column 2", "10 20"},
             {"a;b;c\nx;1.234;0,5\ny;987;1,25\n", "--column b", "987 1234"},
             {"a;b\nx;1,234\n", "--decimal-point", "1234"},
             {"date,v\n2020-01-02,7\n2020-01-03,5\n", "", "5 7"},
             {"v\n1\n-999.0\n3\n", "--missing -999", "1 3"},
             {"inf\n2\n-inf\n", "", "-inf 2 inf"},
             {"-1e-30\n-1.5e-30\n-15\n-1.5\n", "", "-15 -1.5 -1.5e-30 -1e-30"}}) {
        CAPTURE(file.content);
        CHECK(keys_in(file) == file.expected);
    }
}

TEST_CASE("a doubtful file gets the line and the flag that settles it") {
    for (const File& file : std::vector<File>{
             {"1,234\n", "", "one number or several? Give --decimal-comma"},
             {"1,5\n2\n3,5\n", "", "--decimal-comma"},
             {"a,b\n1,2\n3,4\n", "", "which column? Give --column"},
             {"1\n2\nthree\n4\n", "", "line 3: \"three\" is not a number"},
             {"a,b\n1,oops\n2,3\n4,5\n", "--column 2", "line 2: \"oops\""},
             {"1x\n2\n", "", "line 1"},
             {"a\nb\nc\nd\ne\n", "", "--type text"},
             {"a,b\n1,2\n", "--column c", "it has \"a\", \"b\""},
             {"a,a\n1,2\n", "--column a", "several columns"},
             {"a,b\n1,2\n1,234,5\n3,4\n", "--column b", "line 3: this row has 3 cells"},
             {"a;b\n1;2,5\n2;2.5\n", "--column b", "decimal point"},
             {"1\n\"2\n3\n", "", "line 2: a quote is never closed"},
             {"1\n2.5\n", "--type integer", "line 2: \"2.5\" is not an integer"},
             {"1e999\n", "--type float", "beyond the range"},
             {"price\n$1,200\n$2,500\n", "", "line 2: is \"$1,200\" one number or several?"},
             {"1,5 kg\n2,7 kg\n", "", "one number or several?"},
             {"day amount\nMon 1,500\nTue 2,700\n", "", "one number or several?"},
             {"n,v\nx,(10)\ny,20\nz,30\n", "", "line 2: \"(10)\" is not a number; remove"},
             {"v\n<0.5\n20\n", "", "line 2: \"<0.5\""},
             {"$5\n20\n", "", "line 1: \"$5\""},
             {"a,b\nx,\"1,23,456\"\ny,\"12,345\"\n", "", "line 2"},
             {"1 10\n2 20\n3 300\n", "--delimiter none", "line 1"},
             {"n\tv\n\"Al\t10\nb\t20\n12\" single\t30\n", "--column v",
              "line 2: a quote opens here"},
             {"a,b,c\nx,\"1,234\",\"0,5\"\n", "--column b", "--decimal-comma or --decimal-point"},
             {"id,v\n1,$10\n2,$20\n", "", "which column?"},
             {"a b\nr1 10 100\nr2 20 200\n", "--column a", "give --column 2"},
             {"a\tb\nx\t1,234\n", "", "--decimal-point"},
             {"1\n", "--decimal-point --decimal-comma", "not both"},
             {"\xfd"
              "7zXZ..",
              "", "xzcat"},
             {"height\n", "", "no values"},
             {"a,b\n", "", "no values"},
             {"NA\nnan\n", "", "no values"},
             {"\x1f\x8b..", "", "zcat"},
             {std::string(9, '\0'), "", "--raw"},
             {"1\n", "--encoding klingon", "no encoding"},
             {"1\n\xff\n", "--encoding utf-8", "line 2"}}) {
        CAPTURE(file.content);
        CHECK_CONTAINS(keys_in(file), file.expected);
    }
}

TEST_CASE("ranks and lines and missing values are reported right") {
    CHECK(shell("seq 25 | wordram select --quantile 0.28").out == "7\n");
    CHECK_CONTAINS(shell(R"(printf 'a,b\nx,1\nTotal,1\n' | wordram select)").err,
                   "line 3 looks like a total");
    CHECK_CONTAINS(shell(R"(printf 'name,2023\na,1\n' | wordram select)").err, "found no header");
    CHECK_CONTAINS(shell(R"(printf 'a,1\n#b,2\n' | wordram select)").err,
                   "line 2 looks like a comment");
    CHECK_CONTAINS(shell("(echo id,v; seq -f %g, 300; echo 301,7) | wordram select").err,
                   "line 302: column 2 has numbers too");
    CHECK(shell("echo 30, 10, 20 | wordram select --quantile 0").out == "10\n");
    const Output output = shell(R"(printf 'x\nnan\n5\n\n1\nNaN\n3\n' | wordram select --json)");
    const auto json = output.json();
    CHECK(json.at("/answer/value") == "3");
    CHECK(json.at("/answer/line") == "7");
    CHECK(json.at("/n") == "3");
    CHECK(json.at("/skipped") == "2");
    CHECK_CONTAINS(output.err, "skipped 2 missing values; took line 1 for the heading");
}

TEST_CASE("a long text goes through a temporary file and not through memory" *
          doctest::test_suite("slow")) {
    // The last keys force all earlier ones to be written again: with a decimal place, and as
    // strings.
    for (const std::string last : {"7", "0.5", "1e-40"}) {
        const auto json = shell("(seq 4000000; echo; echo " + last +
                                ") | (ulimit -d 20000; wordram select -k 3000001 --json)")
                              .json();
        CHECK(json.at("/answer/value") == "3000000");
        CHECK(json.at("/answer/line") == "3000000");
    }
    CHECK_CONTAINS(shell("seq 400000 | TMPDIR=absent wordram select").err, "set TMPDIR");
}

}  // namespace
}  // namespace wordram::test
