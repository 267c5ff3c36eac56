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
             {"-.19\n+13\n1e-3\n\xe2\x88\x92"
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
             {"v,tags\n10,\"a;b\"\n20,\"c;d\"\n", "--column v", "10 20"},
             {"10,a|b\n20,c|d\n", "", "10 20"},
             {"v,ids\n10,1;2\n20,3;4\n", "--column 1", "10 20"},
             {"Sales, 2020\nA;1,5\nB;2,5\n", "", "1.5 2.5"},
             {"land,2019,2020\nx,5,6\ny,7,8\n", "--column 2", "5 7"},
             {"Sales\nland,2022\nx,5\ny,7\n", "", "5 7"},
             {"land,2022\nx,5\ny,7\n", "--header", "5 7"},
             {"land,2022\nx,5\ny,7\n", "--no-header", "5 7 2022"},
             {"2020,5\n2021,7\n", "--column 1", "2020 2021"},
             {"1,2,3\n4,5,6\n7,8,9\n", "--column 2", "2 5 8"},
             {",0,1,2\n0,10,20,30\n", "--column name:2", "30"},
             {",0,1,2\n0,10,20,30\n", "--column number:2", "10"},
             {"name\nb\na\n", "--type text --header", "a b"},
             {"t,temp\ns,degC\n0,5\n1,7\n", "--column temp", "5 7"},
             {"name,v\n(text),(kg)\na,5\n", "", "5"},
             {"a,b\nx,1\ny,2\nGrand Total:,3\n", "", "1 2"},
             {"a,b\nTOTAL,3\nx,1\ny,2\n", "", "1 2"},
             {"  10 a b.txt\n  20 c.txt\n  30 total\n", "", "10 20"},
             {"a,b\nx,1\nTotal,9\ny,2\n", "--odd-rows keep", "1 2 9"},
             {"a,b\nx,1\nTotal,9\ny,2\n", "--odd-rows skip", "1 2"},
             {"a,b\nx,1\ny,2\nAll,3\n", "--odd-rows skip", "1 2"},
             {"a,b\nx,1\ny,2\nTotal Recall,7\n", "", "1 2 7"},
             {"a,b\n# of users,9\ny,2\n", "--odd-rows keep", "2 9"},
             {"# Rain by year\n# year month rain\n2001 1 5\n", "--column Rain", "5"},
             {"3 2\n30 10 20\n", "", "10 20 30"},
             {"9 1 2\n5 8\n6\n", "--every-cell", "1 2 5 6 8 9"},
             {"[3, 1, null,\n 2e0]", "", "1 2 3"},
             {"{5,9,7};", "", "5 7 9"},
             {"[[4, 1], [3]]", "--every-cell", "1 3 4"},
             {"[\"b\", \"a, c\"]", "--type text", "a, c b"},
             {"keys = [3, 1, 2]\n", "", "1 2 3"},
             {"int a[] = {3, 1};\n", "--delimiter none --type text", "int a[] = {3, 1};"},
             {"array([3., 1.,\n  2.], dtype=float32)\n", "", "1 2 3"},
             {"x = np.array([3, 1])", "", "1 3"},
             {"unit = [ms]\n2\n1\n", "", "1 2"},
             {"950\n1.200\n", "--decimal-comma", "950 1200"},
             {"950\n1.125\n", "", "1.125 950"},
             {"0\n1.200\n", "", "0 1.2"},
             {"2 3\n1 2 3\n4 5 6\n", "--every-cell --skip 1", "1 2 3 4 5 6"},
             {"2019,2020\n2020,2021\n", "--column 1", "2019 2020"},
             {"c(3, 1, NA)\n", "", "1 3"},
             {"tensor([0.5000, 0.1000])\n", "", "0.1 0.5"},
             {"| n | v |\n|:-|-:|\n| a | 5 |\n| b | 7 |\n| **Total** | **12** |\n", "", "5 7"},
             {"   a    b\n0  1  4.5\n1  2  1.5\n\n[2 rows x 2 columns]\n", "--column b", "1.5 4.5"},
             {"0    1.5\n1    0.5\nName: x, dtype: float64\n", "--column 2", "0.5 1.5"},
             {"    x    y\n0  10  4.5\n1  20  7.0\n", "--every-cell", "4.5 7 10 20"},
             {"a,b\n1,10,x\n2,20,y\n", "--column 1", "1 2"},
             {"\"a\",\"b\"\n\"7\",10,1\n\"9\",20,2\n", "--column a", "10 20"},
             {"n,v\nA,10\nB,6\nTotal,16\nMax,10\nStd Dev,2\n", "--odd-rows skip", "6 10"},
             {"n,v\nA,10\nB,6\nMin,6\nMax,10\n", "--odd-rows skip", "6 10"},
             {"n,v\nMin,3\nA,10\nB,6\nMax,7\n", "", "3 6 7 10"},
             {"n,v\nA,10\nB,20\nC,5\nKopā,35\n", "--odd-rows skip", "5 10 20"},
             {"[ms]\n2\n1\n", "", "1 2"},
             {"v\nn/a\nNULL\n#N/A\n2\n", "", "2"},
             {"null\nNone\n", "--type text", "None null"},
             {"n,v\nx,(10)\ny,\"$1,200\"\nz,3-\nw,-$4\n", "", "-10 -4 -3 1200"},
             {"price\n$1,200\n$25\n", "", "25 1200"},
             {"n;v\nx;1.200,50 €\ny;3 €\n", "", "3 1200.5"},
             {"n,v\nx,USD 30\ny,USD 4\n", "", "4 30"},
             {"900 ms\n15 ms\n", "", "15 900"},
             {"5%\n0\n+13%\n", "", "0 5 13"},
             {"1.0D+03\n2.5d-1\n", "", "0.25 1000"},
             {"day\n01/03/2024\n31/12/2023\n", "", "31/12/2023 01/03/2024"},
             {"01/03/2024\n02/01/2024\n", "--month-first", "01/03/2024 02/01/2024"},
             {"01/03/2024\n02/01/2024\n", "--day-first", "02/01/2024 01/03/2024"},
             {"Mar 1, 2024\n9 January 2024\n", "", "9 January 2024 Mar 1, 2024"},
             {"2024-01-01T01:00+02:00\n2024-01-01T00:00Z\n", "",
              "2024-01-01T01:00+02:00 2024-01-01T00:00Z"},
             {"2024-01-01T00:00Z\n2024-01-01T05:20+0530\n2024-01-01T05:10+05:30\n", "",
              "2024-01-01T05:10+05:30 2024-01-01T05:20+0530 2024-01-01T00:00Z"},
             {"1:00 pm\n12:30 am\n11:00 am\n", "", "12:30 am 11:00 am 1:00 pm"},
             {"10:02\n9:05.5\n9:05.25\n", "", "9:05.25 9:05.5 10:02"},
             {"id,v\n1,10,\n2,20,\n", "--column v", "10 20"},
             {"a b\nr1 10 100\nr2 20 200\n", "--column a", "10 20"},
             {"a,b\nx,1\ny,2\n\nSource: us, them, others\nMore words\n", "", "1 2"},
             {"```\n2\n1\n```\n", "", "1 2"},
             {"PID RSS COMMAND\n1 10 init\n2 30 sh -c x\n", "--column RSS", "10 30"},
             {"Filesystem Used Use% Mounted on\n/dev/a 10 5% /\ntmpfs 7 1% /run\n", "--column Use%",
              "1 5"},
             {"0.12345678901234567\n1e20\n-2.5e-19\n0\n", "",
              "-0.00000000000000000025 0 0.12345678901234567 100000000000000000000"},
             {"k,v\nA,1\nA Total,1\nB,4\nAverage,2.5\n", "--odd-rows skip", "1 4"},
             {"1\n2\n---\n3\n", "--odd-rows skip", "1 2"},
             {"a;b\nx;950\ny;1.200\nz;1.5\n", "", "1.2 1.5 950"},
             {"[1,200, 3]", "--delimiter ,", "1 3 200"},
             {"total 8\n-rw- 1 u 120 a\n-rw- 1 u 7 b\n", "--column 4", "7 120"},
             {"id,v\n1,\n2,\n3,\n", "", "1 2 3"},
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
             {"state,2022\na,10\nb,20\n", "", "line 1: does this line name the columns"},
             {"0,1\n5.5,50.5\n7.5,70.5\n", "--column 2", "--header or --no-header"},
             {",0,1,2\n0,10,20,30\n", "--column 2", "--column name:2"},
             {"a,b\nx,1\nTotal,9\ny,2\n", "", "line 3: is the row \"Total\" a total"},
             {"a,b\nx,1\ny,2\nAll,3\n", "", "It is the sum of the others"},
             {"a,b\n# of users,9\ny,2\n", "", "line 2: is this a comment"},
             {"id,v\n1,NULL\n2,NULL\n3,70\n", "", "which column?"},
             {"run,time\n1,9:05\n2,0:59\n", "", "which column?"},
             {"a;b\nx;950\ny;1.200\n", "", "line 3: \"1.200\" can be read in two ways"},
             {"950\n1.200\n12.500\n", "", "line 2: \"1.200\" can be read in two ways"},
             {"a\tb\nx\t950\ny\t1.200\n", "", "line 3: \"1.200\" can be read in two ways"},
             {"2019,2020\n2250,1950\n1800,2210\n", "--column 1", "--header or --no-header"},
             {"2 3\n1 2 3\n4 5 6\n", "--every-cell", "line 1: this looks like the size"},
             {"Age Score When\n30 88 2024-01-01 10:00\n41 75 2024-01-02 11:00\n", "--column Age",
              "come later, --column 1"},
             {"name n time\nx 3 12 ms\ny 4 13 ms\n", "--column n", "come later, --column 2"},
             {"id,price\n1,10,50\n2,20,75\n", "--column price", "fewer cells than the rows"},
             {"n;v\nA;12.500\nB;83.200\n", "", "line 2: \"12.500\" can be read in two ways"},
             {"n,v\nA,10\nB,6\nMin,6\nMax,10\n", "", "names a statistic"},
             {"n\tv\nA\t5\nB\t7\nD    9\n", "", "line 4: this row has 1 cell"},
             {"1/3/24\n2/3/24\n", "", "four digits"},
             {"900 ms\n2 s\n", "", "line 2: the unit is"},
             {"5%\n7\n", "", "line 2: \"7\" does not have the unit"},
             {"n,v\nx,$5\ny,€7\n", "", "another currency"},
             {"name,v\na,about 90\nb,5\nc,7\n", "", "line 2"},
             {"id,v,note\na,950,\nb,1,200,\nc,800,\n", "--column v", "line 3: this row has 4"},
             {"t\tv\n\"Big\t1\nmid\t2\nEnd\"\t3\nx\t4\n", "", "line 2: a quote opens here"},
             {"3\n300 100 200\n2\n", "", "looks like a count"},
             {"a,b\nx,1\nSource: us\ny,2\n", "", "line 3: this row has 1 cell"},
             {"01/03/2024\n02/01/2024\n", "", "--day-first or --month-first"},
             {"31/12/2023\n12/31/2023\n", "", "line 2"},
             {"9:05\n1:02:03\n", "", "another form"},
             {"950 €\n1.200 €\n", "", "line 2: \"1.200\" can be read in two ways"},
             {"$1,200, $3,400, $950\n", "", "may part thousands"},
             {"[1,200, 950]", "", "may part thousands"},
             {"5 # first\n7\n9\n", "", "line 1"},
             {"9 am\n3 pm\n", "", "line 2"},
             {"[1, 2", "", "never closed"},
             {"[[1], [2]]", "", "--every-cell"},
             {"{\"a\": 1}", "", "an object"},
             {"1,5 kg\n2,7 kg\n", "", "one number or several?"},
             {"day amount\nMon 1,500\nTue 2,700\n", "", "one number or several?"},
             {"v\n<0.5\n20\n", "", "line 2: \"<0.5\""},
             {"a,b\nx,\"1,23,456\"\ny,\"12,345\"\n", "", "line 2"},
             {"1 10\n2 20\n3 300\n", "--delimiter none", "line 1"},
             {"n\tv\n\"Al\t10\nb\t20\n12\" single\t30\n", "--column v",
              "line 2: a quote opens here"},
             {"a,b,c\nx,\"1,234\",\"0,5\"\n", "--column b", "--decimal-comma or --decimal-point"},
             {"id,v\n1,$10\n2,$20\n", "", "which column?"},
             {"n,v\nx,1,5\ny,2,5\n", "--column v", "give --column 3"},
             {"a\tb\nx\t1,234\n", "", "--decimal-point"},
             {"1\n", "--decimal-point --decimal-comma", "not both"},
             {"\xfd"
              "7zXZ..",
              "", "xzcat"},
             {"height\n", "", "no values"},
             {"a,b\n", "", "no values"},
             {"NA\nnan\n", "", "no values"},
             {"\x1f\x8b..", "", "gzip"},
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
                   "left out the total on line 3");
    CHECK_CONTAINS(shell(R"(printf 'a,b\nx,1\ny,2\nz,4\nq,7\n' | wordram select)").err,
                   "line 5 is the sum of the others");
    CHECK_CONTAINS(shell(R"(printf 'a;b\nx;1.125\n' | wordram select)").err,
                   "took points for decimal marks");
    CHECK_CONTAINS(shell(R"(printf 'name,7\na,1\n' | wordram select)").err, "found no header");
    CHECK_CONTAINS(shell(R"(printf 'a,1\n#b,2\n' | wordram select)").err,
                   "line 2 looks like a comment");
    CHECK_CONTAINS(shell("(echo id,v; seq -f %g, 300; echo 301,7) | wordram select").err,
                   "line 302: column 2 has numbers too");
    CHECK_CONTAINS(
        shell("(echo 'k;v'; seq -f 'r;%g' 300; echo 'z;1.200'; seq -f 'r;%g' 9) | wordram select")
            .err,
        "line 302: \"1.200\" can be read");
    CHECK_CONTAINS(shell("printf '%s\\n' 2024 55 32 91 | wordram select").err,
                   "line 1 may be a year");
    CHECK_CONTAINS(shell("printf '%s\\n' 3 100 200 150 | wordram select").err,
                   "line 1 may be a count");
    CHECK(shell("echo 30, 10, 20 | wordram select --quantile 0").out == "10\n");
    const Output output = shell(R"(printf 'x\nnan\n5\n\n1\nNaN\n3\n' | wordram select --json)");
    const auto json = output.json();
    CHECK(json.at("/answer/value") == "3");
    CHECK(json.at("/answer/line") == "7");
    CHECK(json.at("/n") == "3");
    CHECK(json.at("/skipped") == "2");
    CHECK_CONTAINS(output.err, "skipped 2 missing values; took line 1 for the heading");
}

TEST_CASE("notes are in the JSON and in grading, and --show-input describes the file") {
    Folder folder;
    folder.write("f", "day;rain\nMo;1,5\nTu;NULL\nWe;3\n");
    const Output output = folder.shell("wordram select f --json --show-input");
    CHECK(output.json().at("/notes/0") == "skipped 1 missing value");
    for (const char* part : {"2 of 2, \"rain\"", "with decimal commas", "3, on line 4"})
        CHECK_CONTAINS(output.err, part);
    folder.write("a.toml", "[[case]]\nfile = 'f'\nheader = true\n");
    folder.write("p.py", "def select(n, k): return 0");
    const Output graded = folder.shell("wordram grade a.toml p.py --json");
    CHECK(graded.json().at("/submissions/0/cases/0/notes/0") == "skipped 1 missing value");
    CHECK_CONTAINS(graded.err, "note: case 1: took commas");
}

TEST_CASE("gzip is unpacked, in several members too, and a cut one is refused") {
    CHECK(shell("(seq 100000 | gzip; seq 100001 200001 | gzip) | wordram select").out ==
          "100001\n");
    CHECK_CONTAINS(shell("seq 100000 | gzip | head -c 90000 | wordram select").err, "cut short");
}

TEST_CASE("a trace of dates replays in their order") {
    Folder folder;
    folder.write("f", "01/03/2024\n02/01/2024\n01/04/2024\n");
    CHECK(folder.shell("wordram select f --month-first --trace t").out == "01/04/2024\n");
    CHECK(folder.shell("wordram replay t --json").json().at("/reexecution/verdict") ==
          "established");
    CHECK(folder.shell("wordram replay t --input f").code == 0);
}

TEST_CASE("the quick path gives the keys and lines that the general one does") {
    // A mark of missing values that never occurs turns the quick path off.
    for (const char* format : {"%.3f", "%.17g", "%.6e", "%.18e", "%d"}) {
        for (const char* type : {"decimal", "float"}) {
            const Folder folder;
            const Output made = folder.shell(
                std::string(
                    R"(awk 'BEGIN { srand(1); print "name,v,rest"; for (i = 0; i < 9000; i++)
                printf "%s,)") +
                format +
                R"(,x%s\n", i % 7 ? "a" : "\"b,\"\"c\"", (rand() - .5) * 10 ^ (i % 9 - 3), i % 997 ? "" : "\r\n" }' >f)");
            REQUIRE(made.code == 0);
            const std::string sort =
                std::string("wordram sort f --json --space 1MiB --type ") + type;
            const Output quick = folder.shell(sort);
            CHECK(quick.code == 0);
            CHECK((quick.out == folder.shell(sort + " --missing never").out));
        }
    }
}

TEST_CASE("a long run of plain rows ends rightly at any other row") {
    // Two threads share such a run, so the odd row is tried in either's half.
    for (const int odd_line : {200'000, 212'000, 224'000, 236'000}) {
        const auto with_row = [&](const std::string& row) {
            return shell("(echo name,v; seq -f 'row,%.0f' 2 " + std::to_string(odd_line - 1) +
                         "; printf '" + row + "\\n'; seq -f 'row,%.0f' " +
                         std::to_string(odd_line + 1) +
                         " 300000) | wordram select -k 290000 --json");
        };
        const auto finer = with_row("row,0.5").json();
        CHECK(finer.at("/answer/value") == "290001");
        CHECK(finer.at("/answer/line") == "290001");
        const auto quoted = with_row(R"("two\nlines",1)").json();
        CHECK(quoted.at("/n") == "299999");
        CHECK(quoted.at("/answer/line") == "290002");
        CHECK_CONTAINS(with_row("row,x").err, "line " + std::to_string(odd_line) + ": \"x\"");
        CHECK_CONTAINS(with_row("Total,5").err,
                       "line " + std::to_string(odd_line) + ": is the row");
    }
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
