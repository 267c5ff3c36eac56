// A command never replaces what it reads, and one that is refused replaces nothing.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("a refused command leaves every file as it was") {
    Folder folder;
    const std::string program = "def select(n, k): return 0";
    folder.write("p.py", program);
    folder.write("keep", "3\n");
    folder.write("a.toml", "[[case]]\nfile = 'keep'");
    REQUIRE(folder.shell("wordram select keep --trace t").code == 0);
    const std::string few = " --generate random -n 999 ";
    for (const std::string& command : std::vector<std::string>{
             "select" + few + "--word-bits 9 --trace keep",
             "select" + few + "-k 1000 --save-input keep",
             "select" + few + "--save-input keep --trace absent/t",
             "select" + few + "--save-input new --trace ./new", "select" + few + "--trace -",
             "compare" + few + "--algorithm bfprt --param s=1 --save-input keep",
             "compare" + few + "--algorithm bfprt,p.py --report p.py",
             "run p.py" + few + "--save-input p.py", "replay t --html keep --perfetto absent/p",
             "replay t --html t", "grade a.toml --gradescope p.py p.py",
             "grade a.toml p.py --gradescope keep"}) {
        CAPTURE(command);
        CHECK(folder.shell("wordram " + command).code == 2);
        CHECK(folder.shell("ls").out == "a.toml\nkeep\np.py\nt\n");
        CHECK(folder.read("keep") == "3\n");
        CHECK(folder.read("p.py") == program);
    }
}

TEST_CASE("an output replaces only its own kind of file") {
    Folder folder;
    folder.write("data", "3\n");
    folder.write("table.csv", "a,b\n1,2\n");
    const std::string all =
        "wordram select --generate sorted -n 3 --trace t --save-input s && wordram replay t --html "
        "h --perfetto p"
        " && wordram compare data --report r.html";
    REQUIRE(folder.shell(all + " && cp t u && chmod 600 t h && " + all).code == 0);
    CHECK(folder.shell("stat -c %a t h").out == "600\n600\n");
    const std::string before =
        folder.shell("chmod 444 r.html; ls; cat data t u s h p r.html table.csv").out;
    for (const std::string command :
         {"replay --html u t", "replay t --html data", "replay t --perfetto h",
          "replay t --perfetto u", "select s --trace data",
          "select --generate sorted -n 3 --save-input u", "select s --trace --json",
          "compare s --report table.csv", "select --generate sorted -n 3 --save-input table.csv",
          "compare s --report r.html"}) {
        CAPTURE(command);
        CHECK(folder.shell("wordram " + command).code == 2);
        CHECK(folder.shell("ls; cat data t u s h p r.html table.csv").out == before);
    }
}

TEST_CASE("what a program prints stays out of its trace when the streams are closed") {
    Folder folder;
    folder.write("p.py", "def select(n, k):\n print(12345)\n return 0");
    CHECK(
        folder
            .shell(
                "wordram run p.py --generate sorted -n 1 --trace t <&- >&- 2>&-; wordram replay t")
            .code == 0);
}

TEST_CASE("an output may share its name with a flag's value") {
    const Folder folder;
    CHECK(folder.shell("wordram compare --generate sorted -n 2 --save-input sorted").code == 0);
    CHECK(folder.read("sorted") == "1\n2\n");
}

}  // namespace
}  // namespace wordram::test
