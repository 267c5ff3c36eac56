// What a person sees in a terminal of 80 columns.
#include <sstream>

#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string widest_line(const std::string& text) {
    std::string widest;
    std::istringstream lines{text};
    for (std::string line; std::getline(lines, line);) {
        if (line.size() > widest.size()) widest = line;
    }
    return widest;
}

TEST_CASE("help and reports fit in 80 columns") {
    for (const char* command :
         {"wordram help",
          "for c in $(wordram help | awk '/^  [a-z]+   /{print $1}'); do wordram help $c; done",
          "wordram list", "wordram list --problems",
          "for a in $(wordram list --quiet | cut -d' ' -f1); do wordram list $a; done",
          "seq 100000 | wordram select --algorithm wavelet-stack-textbook",
          "wordram compare --generate random -n 300 --space 2N,1e9",
          "seq 99 | wordram select --trace t; wordram replay t; wordram replay t --at 900",
          "wordram check wavelet-buckets --quick --max-n 4"}) {
        const Output output = shell(command);
        CAPTURE(command);
        CAPTURE(widest_line(output.out + output.err));
        CHECK(output.code == 0);
        CHECK(widest_line(output.out + output.err).size() <= 80);
    }
}

TEST_CASE("help takes a command and list takes a name") {
    CHECK(shell("wordram help select").out == shell("wordram select --help").out);
    CHECK_CONTAINS(shell("wordram help prove").out, "Usage: wordram prove NAME [OPTIONS]");
    CHECK_CONTAINS(shell("wordram help slect").err, "select");
    CHECK(shell("wordram list | wc -l").out ==
          shell("wordram list --json | grep -c '\"summary\"'").out);
    CHECK(shell("wordram list majority --quiet").out ==
          "boyer-moore  a vote in which different keys cancel\n");
    CHECK_CONTAINS(shell("wordram list bfprt").out, "30*N, worst-case");
}

TEST_CASE("compare sorts its text by steps and keeps the order of its CSV") {
    const std::string compare =
        "wordram compare --generate random -n 5000 --algorithm bfprt,quickselect,array-select";
    CHECK(shell(compare + " | sed 1,3d | cut -d' ' -f1").out.starts_with("array-select\n"));
    CHECK(shell(compare + " --csv | cut -d, -f1").out ==
          "algorithm\nbfprt\nquickselect\narray-select\n");
}

TEST_CASE("replay speaks of passes only if there are any") {
    const auto replayed = [](const std::string& algorithm) {
        return shell("wordram select --generate random -n 99 --quiet --trace t --algorithm " +
                     algorithm + "; wordram replay t; wordram replay t --at 900")
            .out;
    };
    CHECK(replayed("bfprt").find("pass") == std::string::npos);
    CHECK_CONTAINS(replayed("munro-paterson"), "1 pass");
}

TEST_CASE("bash completes commands and flags and names") {
    const auto completed = [](const std::string& words, int index) {
        return shell("bash -c '. \"" SOURCE_FOLDER "/cli/completion.bash\"; COMP_WORDS=(wordram " +
                     words + "); COMP_CWORD=" + std::to_string(index) +
                     "; _wordram; echo ${COMPREPLY[*]}'")
            .out;
    };
    CHECK(completed("se", 1) == "select\n");
    CHECK(completed("help wo", 2) == "worst\n");
    CHECK(completed("select --sp", 2) == "--space\n");
    CHECK(completed("select --algorithm b", 3) == "bfprt bit-vector\n");
    CHECK(completed("select --generate min", 3) == "min-max-adversary\n");
    CHECK(completed("solve maj", 2) == "majority\n");
    CHECK(completed("prove boy", 2) == "boyer-moore\n");
    CHECK(completed("worst bfprt --maximize c", 4) == "comparisons\n");
}

}  // namespace
}  // namespace wordram::test
