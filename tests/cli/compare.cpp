#include <wordram/lab/report/markup.hpp>

#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("compare has a row for each algorithm and S even if it faults") {
    const std::string command =
        "wordram compare --generate random -n 5000 --algorithm bfprt,frederickson --space "
        "'max(8N,9),20N' ";
    const Output output = shell(command + "--csv");
    CHECK(output.code == 0);
    CHECK(
        output.out.starts_with("algorithm,space_bits,status,peak_bits,steps,comparisons,reads,"
                               "passes\nbfprt,40000,space fault,"));
    CHECK(std::count(output.out.begin(), output.out.end(), '\n') == 5);
    const auto json = shell(command + "--json").json();
    const auto alone =
        shell("wordram select --generate random -n 5000 --algorithm frederickson --space 8N --json")
            .json();
    CHECK(json.at("/runs/2/cost/steps") == alone.at("/cost/steps"));
    CHECK(shell("wordram-faulty compare --generate sorted -n 9 --algorithm first-cell").code == 1);
}

TEST_CASE("compare stops a quadratic run and leaves out what cannot take the keys") {
    CHECK_CONTAINS(shell("wordram compare --generate sorted -n 4000 --algorithm quickselect").out,
                   "steps fault");
    const Output decimals = shell("printf '1.5\\n2\\n' | wordram compare");
    CHECK_CONTAINS(decimals.out, "heavy-zone");
    CHECK(!contains(decimals.out, "radix"));
}

TEST_CASE("compare gives a parameter or a model to those that can take it") {
    const std::string command = "wordram compare --generate random -n 500 ";
    CHECK(shell(command + "--algorithm bfprt,radix --param s=2").code == 0);
    CHECK_CONTAINS(shell(command + "--algorithm bfprt --param s=2").err, "no parameter");
    const std::string table = shell(command + "--passes 9").out;
    CHECK_CONTAINS(table, "frederickson");
    CHECK(!contains(table, "bfprt"));
    CHECK_CONTAINS(shell(command + "--space 8,000").err, "write 8000");
}

TEST_CASE("a report keeps names as text and never replaces the input") {
    Folder folder;
    folder.write("<b>&", "3\n1\n2\n");
    CHECK(folder.shell("wordram compare '<b>&' --report page.html").code == 0);
    const std::string page = folder.read("page.html");
    CHECK_CONTAINS(page, "&#60;b&#62;&#38;");
    CHECK_CONTAINS(page, "Passes against space");
    CHECK_CONTAINS(page, "download='steps-against-space.svg'");
    CHECK(folder.shell("wordram compare '<b>&' --report './<b>&'").code == 2);
    CHECK(folder.shell("wordram compare --report '<b>&' < '<b>&'").code == 2);
    CHECK(folder.read("<b>&") == "3\n1\n2\n");
    CHECK(csv_field("=1+1") == "'=1+1");
    CHECK(csv_field("a,\"b\"") == "\"a,\"\"b\"\"\"");
    CHECK(csv_field("-5") == "-5");
}

TEST_CASE("the adversary's saved input gives the same run") {
    const Folder folder;
    for (const std::string run : {"select --algorithm quickselect",
                                  "select --algorithm chan-random", "select --steps 900", "sort"}) {
        CAPTURE(run);
        const Output played =
            folder.shell("wordram " + run +
                         " --generate adversary -n 300 --save-input keys --json | grep -v line");
        CHECK(folder.shell("wordram " + run + " keys --json | grep -v line").out == played.out);
        CHECK(folder.shell("sort -n keys").out == folder.shell("seq 300").out);
    }
    const auto json =
        shell("wordram select --algorithm quickselect --generate adversary -n 300 --json").json();
    CHECK(std::stoi(json.at("/cost/comparisons")) > 300 * 300);
    CHECK(shell("wordram select --algorithm radix --generate adversary -n 9").code == 2);
}

}  // namespace
}  // namespace wordram::test
