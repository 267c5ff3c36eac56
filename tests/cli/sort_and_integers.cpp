#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("sort prints the values in stable order") {
    Folder folder;
    folder.write("keys", "2.5\n-1\n2.50\n1e30\n0\n");
    const Output output = folder.shell("wordram sort keys");
    CHECK(output.out == "-1\n0\n2.5\n2.5\n1e30\n");
    CHECK_CONTAINS(output.err, "sorted 5 keys, verified");
    const auto json = folder.shell("wordram sort keys --json").json();
    CHECK(json.at("/answer/2/index") == "0");
    CHECK(json.at("/answer/3/index") == "2");
    CHECK(folder.shell("wordram sort keys --space 9").code == 3);
    CHECK(folder.shell("wordram sort keys --algorithm bfprt").code == 2);
    CHECK(folder.shell("wordram select keys --algorithm navigation-pile").code == 2);
}

TEST_CASE("integer algorithms take signed keys of any width and refuse other keys") {
    Folder folder;
    const std::string huge = "1" + std::string(60, '0');
    std::string keys = "-" + huge + "\n" + huge + "\n7.0\n";
    for (int i = 1; i <= 60; ++i)
        keys += (i % 2 == 0 ? "-" : "") + std::to_string(i) + "000000000000000000001\n";
    folder.write("wide", keys);
    folder.write("decimal", "1\n2.5\n");
    folder.write("vast", "1\n1e999999999\n");
    for (const std::string name : {"radix", "prefix-majority", "restore-integer"}) {
        const std::string select = "wordram select --algorithm " + name;
        CHECK(folder.shell(select + " wide -k 1").out == "-" + huge + "\n");
        CHECK(folder.shell(select + " wide").out == "7\n");
        CHECK(folder.shell(select + " wide -k 40").out == "15000000000000000000001\n");
        const Output refusal = folder.shell(select + " decimal");
        CHECK_CONTAINS(refusal.err, "not all integers");
        CHECK(refusal.code == 2);
        CHECK_CONTAINS(folder.shell(select + " vast").err, "up to 4,000 digits");
    }
    CHECK(folder.read("wide") == keys);
}

TEST_CASE("--param overrides what an algorithm derives from S") {
    const std::string radix =
        "wordram select --generate sorted -n 255 --algorithm radix --json --space 9N ";
    CHECK(shell(radix + "--param s=1").json().at("/phases/1/entries") == "8");
    CHECK(shell(radix + "--param s=2^4").json().at("/phases/1/entries") == "2");
    CHECK_CONTAINS(shell(radix + "--param t=1").err, "no parameter \"t\"");
    CHECK_CONTAINS(shell(radix + "--param s").err, "NAME=VALUE");
}

}  // namespace
}  // namespace wordram::test
