// Runaway programs, outsize files, and users' text in every form of output.
#include <wordram/lab/report/markup.hpp>

#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) {
        std::string numbered = text;
        if (const std::size_t at = text.find('@'); at != std::string::npos)
            numbered.replace(at, 1, std::to_string(i));
        all += numbered;
    }
    return all;
}

TEST_CASE("work that costs no steps is bounded too" * doctest::test_suite("slow")) {
    const std::string loop = "def select(n, k):\n x = 3**2000\n y = 3**1000\n while True:\n";
    const std::string narrow = "def select(n, k):\n while True:\n";
    for (const auto& [source, flags] : std::vector<std::pair<std::string, std::string>>{
             {narrow + repeated("  print()\n", 6000), ""},
             {narrow + repeated("  with phase('@'): pass\n", 2000), ""},
             {loop + "  z = x // y\n", " --word-bits 4096"}}) {
        Folder folder;
        folder.write("p.py", source);
        const Output output = folder.shell("seq 9 | wordram run p.py --json --steps 1e7" + flags);
        CHECK(output.code == 4);
        CHECK_CONTAINS(output.json().at("/fault/message"), "the host's time");
    }
    Folder folder;
    folder.write("p.py", "def select(n, k):\n" + repeated(" print()\n", 3000) + " return 0");
    CHECK(folder.shell("echo 1 | wordram run p.py --steps 5").code == 0);
}

TEST_CASE("a page stays small with long names and with deep calls on wide words" *
          doctest::test_suite("slow")) {
    Folder folder;
    folder.write("names.py", "def select(n, k):\n for i in range(900):\n  with phase('" +
                                 std::string(30'000, '<') + "'): k = k\n return 0");
    folder.write("deep.py", "def down(d):\n" + repeated(" v@ = 3**2500\n", 10) +
                                " if d > 0: down(d - 1)\ndef select(n, k):\n down(800)\n return 0");
    for (const std::string run : {"names.py", "deep.py --word-bits 4096"}) {
        REQUIRE(folder
                    .shell("echo 1 | wordram run " + run +
                           " --trace t && wordram replay t --html p --at 900")
                    .code == 0);
        CHECK(folder.read("p").size() < 12'000'000);
    }
}

TEST_CASE("an assignment's oddities are errors or warnings, and its points add up") {
    Folder folder;
    folder.write("p.py", "def select(n, k): return 0");
    folder.write("deep.toml", "# it's\ntitle = '...........'\na" + repeated(".a", 50'000) + " = 1");
    const Output deep = folder.shell("wordram grade deep.toml p.py");
    CHECK(deep.code == 2);
    CHECK_CONTAINS(deep.err, "deep.toml, line 3: this key has more parts");

    folder.write(
        "a.toml",
        "title = 5\nname = 'x'\nkeys = [1]\n[[case]]\npoints = 0.1\n[[case]]\npoints = 0.2");
    const Output graded = folder.shell("wordram grade a.toml p.py --json -v");
    CHECK(graded.json().at("/max_score") == "0.3");
    CHECK_CONTAINS(graded.err, "line 1: this `title` is ignored");
    CHECK_CONTAINS(graded.err, "line 2: this `name` is ignored");
    CHECK_CONTAINS(graded.err, "graded 1 of 1");
}

TEST_CASE("text stays text in JSON, markup and CSV") {
    const Output output =
        shell(R"(printf 'a\302\233\342\200\256\177\n' | wordram select --type text --json)");
    CHECK_CONTAINS(output.out, R"("a\u009b\u202e\u007f")");
    CHECK(escaped("\xef\xbf\xbe") == R"(\xef\xbf\xbe)");
    CHECK(csv_field("a;=1+1;.py") == "a;'=1+1;.py");
    CHECK(csv_field("-e1") == "'-e1");
    CHECK(csv_field("-1-1") == "'-1-1");
    CHECK(csv_field(" =1") == " '=1");
    CHECK(csv_field("-1.5e-3") == "-1.5e-3");
}

TEST_CASE("a program that only nearly says something runs, with a warning") {
    Folder folder;
    folder.write("p.py",
                 "# coding: klingon\ndef select(n, k):\n x: int = y = 0\n"
                 " return x  # lemma all: steps <= 1\n");
    const Output output = folder.shell("echo 1 | wordram run p.py --lemma 'absent: steps <= 1'");
    CHECK(output.code == 0);
    for (const char* warning : {"p.py:1: the file is read as UTF-8", "p.py:3: CPython refuses",
                                "p.py:4: this is no lemma", "entered no phase \"absent\""})
        CHECK_CONTAINS(output.err, warning);
    CHECK_CONTAINS(folder.shell("wordram prove p.py -n 1 --lemma 'absent: steps <= 1'").err,
                   "was not tested");
    CHECK(folder.shell("echo 1 | wordram run p.py --lemma 'a: steps <= O(n)'").code == 2);
}

}  // namespace
}  // namespace wordram::test
