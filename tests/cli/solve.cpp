// Every problem through every command.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

const char* const vote = R"(
def majority(n):
    for i in range(n):
        copies = 0
        for j in range(n):
            if compare(i, j) == 0:
                copies += 1
        if copies > n // 2:
            return i
    return -1
)";

Output on_six(const std::string& command) {
    return shell("printf '%s\\n' 4 2 4 1 4 9 | wordram " + command);
}

TEST_CASE("solve prints each problem's answer") {
    CHECK(on_six("solve majority").out == "none\n");
    CHECK(on_six("solve duplicate").out == "4\n");
    CHECK(on_six("solve min-max").out == "1\n9\n");
    CHECK(on_six("solve frequent --arg t=3").out == "4\n");
    CHECK(on_six("solve frequent --arg t=2").out == "");
    CHECK(on_six("solve near-rank -k 6 --arg slack=0").out == "9\n");
    CHECK(on_six("solve select --arg k=N/3").out == "2\n");
    CHECK(on_six("solve sort").out == "1\n2\n4\n4\n4\n9\n");
    CHECK(on_six("solve select-many --arg 'ranks=N,min(1,2)'").out == "9\n1\n");
    CHECK(on_six("select -k 6,1 -k 6").out == "9\n1\n9\n");
    CHECK(on_six("select --quantile 1,0").out == "9\n1\n");
}

TEST_CASE("none is an answer with no index and no value, and is verified") {
    const auto json = on_six("solve majority --json").json();
    CHECK(json.at("/problem") == "majority");
    CHECK(json.at("/answer/index") == "null");
    CHECK(json.at("/answer/value") == "null");
    CHECK(json.at("/verified") == "true");
}

TEST_CASE("a question that is badly put is exit code 2") {
    for (const auto& [command, message] : std::map<std::string, std::string>{
             {"solve majorty", "majority"},
             {"solve frequent", "needs the argument t"},
             {"solve frequent --arg t=0", "at least 1"},
             {"solve frequent --arg t=2,3", "one value for t"},
             {"solve frequent --arg u=2", "argument \"u\""},
             {"solve frequent --arg t=70000", "does not fit a word of 16 bits"},
             {"solve majority -k 2", "majority"},
             {"solve majority --algorithm bfprt", "for that there is boyer-moore"},
             {"compare --algorithm boyer-moore,bfprt", "bfprt solves select, not majority"},
             {"solve majority --algorithm duplicate", "is a problem"},
             {"majority", "wordram solve majority"},
             {"select -k 1,7", "outside 1..6"}}) {
        const Output output = on_six(command);
        CHECK(output.code == 2);
        CHECK_CONTAINS(output.err, message);
    }
    CHECK(on_six("solve majority --comparisons 3").code == 4);
}

TEST_CASE("a program solves the problem whose function it defines") {
    Folder folder;
    folder.write("keys", "4\n2\n4\n");
    folder.write("vote.py", vote);
    folder.write("ends.py", "def min_max(n): return 1, 2\ndef unused(i): output(i)");
    folder.write("order.py", "def sort(n):\n  output(1)\n  output(0)\n  output(2)");
    folder.write("many.py",
                 "def select_many(n, ranks):\n  for i in range(len(ranks)):\n"
                 "    output(ranks[i] - 1)");
    folder.write("both.py", std::string(vote) + "def duplicate(n): return 2");
    CHECK(folder.shell("wordram run vote.py keys").out == "4\n");
    CHECK(folder.shell("seq 3 | wordram run vote.py").out == "none\n");
    CHECK(folder.shell("wordram run ends.py keys").out == "2\n4\n");
    CHECK(folder.shell("wordram run order.py keys").out == "2\n4\n4\n");
    CHECK(folder.shell("seq 5 | wordram run many.py -k 4,2").out == "4\n2\n");
    CHECK_CONTAINS(folder.shell("wordram run both.py keys").err, "name the problem");
    CHECK(folder.shell("wordram run both.py keys --problem duplicate").out == "4\n");
    CHECK_CONTAINS(folder.shell("wordram run vote.py keys --problem sort").err, "def sort(n)");
}

TEST_CASE("a program keeps its own functions that are named like newer ones") {
    Folder folder;
    folder.write("old.py",
                 "def compare(a, b): return a - b\ndef output(x): return x\n"
                 "def sort(n): return 0\ndef select(n, k): return output(compare(k, 1))");
    CHECK(folder.shell("seq 5 | wordram run old.py").out == "3\n");
}

TEST_CASE("another problem is compared, checked, graded and replayed") {
    Folder folder;
    folder.write("vote.py", vote);
    folder.write("first.py", "def majority(n): return 0");
    folder.write("a.toml",
                 "problem = 'majority'\n[[case]]\nkeys = [1, 2, 2]\n"
                 "[[case]]\ngenerate = 'near-miss'\nn = 20");
    const auto table = folder.shell(
        "wordram compare --algorithm vote.py,boyer-moore --generate bare-majority "
        "-n 99 --csv");
    CHECK(table.code == 0);
    CHECK_CONTAINS(table.out, "boyer-moore");

    CHECK(folder.shell("wordram check --quick --problem majority").code == 0);
    const Output refuted = folder.shell("wordram check --quick first.py");
    CHECK(refuted.code == 1);
    CHECK_CONTAINS(refuted.out, "first.py");

    CHECK(folder.shell("wordram grade a.toml vote.py").code == 0);
    CHECK_CONTAINS(folder.shell("wordram grade a.toml first.py").out,
                   "occurs once, and a majority takes 2");

    REQUIRE(folder.shell("wordram run vote.py --generate near-miss -n 20 --trace t").code == 0);
    const auto json = folder.shell("wordram replay t --json").json();
    CHECK(json.at("/problem") == "majority");
    CHECK(json.at("/certificate/verdict") == "established");
    CHECK(json.at("/reexecution/verdict") == "established");
    // Release 0.1.0 refuses any other format than 1.
    CHECK(folder.read("t").substr(8, 4) == std::string("\2\0\0\0", 4));
}

TEST_CASE("a lucky guess at a majority has no certificate") {
    Folder folder;
    folder.write("first.py", "def majority(n): return 0");
    REQUIRE(folder.shell("wordram run first.py --generate all-equal -n 9 --trace t").code == 0);
    CHECK(folder.shell("wordram replay t --json").json().at("/certificate/verdict") == "failed");
}

}  // namespace
}  // namespace wordram::test
