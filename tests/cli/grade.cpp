#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

void set_work(Folder& folder) {
    folder.write("a.toml",
                 "steps = 1e5\n[[case]]\nkeys = [2, 1.5, 3]\npoints = 1.5\n[[case]]\nname = "
                 "'secret'\ngenerate = 'sorted'\nn = 9\nhidden = true\n");
    folder.write("first.py", "def select(n, k): return 0");
    folder.write("middle.py", "def select(n, k): return n // 2");
    folder.write("right.py", "def select(n, k): return 0 if n == 3 else k - 1");
    folder.write("endless.py", "def select(n, k):\n  while True: print(n)");
    folder.write("=broken.py", "def select(n, k): return [");
}

TEST_CASE("advice on an assignment's file names keys and not flags") {
    Folder folder;
    set_work(folder);
    folder.write("keys", "1\n-\n2\n");
    folder.write("b.toml", "[[case]]\nfile = 'keys'");
    CHECK_CONTAINS(folder.shell("wordram grade b.toml first.py").err, "the key `missing`");
    CHECK_CONTAINS(folder.shell("seq 3 | wordram run first.py --space 2w").err, "--listing");
}

TEST_CASE("grade scores each submission whatever the others do") {
    Folder folder;
    set_work(folder);
    const Output output = folder.shell(
        "wordram grade a.toml =broken.py absent.py endless.py first.py right.py --csv");
    CHECK(output.out ==
          "submission,score,max_score,case "
          "1,secret\n'=broken.py,0,2.5,refused,refused\nabsent.py,0,2.5,unreadable,unreadable\n"
          "endless.py,0,2.5,steps fault,steps "
          "fault\nfirst.py,1.5,2.5,ok,wrong\nright.py,2.5,2.5,ok,ok\n");
    CHECK(output.err == "");
    CHECK(output.code == 1);
    CHECK(folder.shell("wordram grade a.toml right.py").code == 0);
}

TEST_CASE("a shown failure comes with its command and a hidden one does not") {
    Folder folder;
    set_work(folder);
    const auto json =
        folder.shell("wordram grade a.toml middle.py first.py --max-source 99 --json").json();
    CHECK_CONTAINS(json.at("/submissions/0/cases/0/command"), "--max-source 99");
    CHECK_CONTAINS(folder.shell(json.at("/submissions/0/cases/0/command")).err, "wrong answer");
    CHECK(json.at("/submissions/1/cases/1/command") == "null");
    const auto results =
        folder
            .shell("wordram grade a.toml first.py --gradescope results.json >&2; cat results.json")
            .json();
    CHECK(results.at("/score") == "1.5");
    CHECK(results.at("/tests/1/visibility") == "after_published");
    CHECK(results.at("/tests/1/output") == "wrong");
}

TEST_CASE("reading bits is no way round a limit on comparisons") {
    Folder folder;
    folder.write("a.toml", "keys = [1]\n[[case]]\ncomparisons = 0\n[[case]]\n");
    folder.write("bits.py", "def select(n, k): return read_bits(0, 0, 1) - 1");
    const auto json = folder.shell("wordram grade a.toml bits.py --json").json();
    CHECK(json.at("/status") == "failed");
    CHECK(json.at("/submissions/0/cases/0/status") == "refused");
    CHECK(json.at("/submissions/0/cases/1/status") == "ok");
}

TEST_CASE("a mistake in the assignment is exit code 2 with its place") {
    Folder folder;
    set_work(folder);
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"[[case]]\nkeys = [1]\nspce = 3",
              R"(line 3: there is no key "spce"; did you mean "space")"},
             {"[[case]\n", "line 1"},
             {"title = 'x'", "at least one [[case]]"},
             {"[[case]]\nn = 3", "exactly one of"},
             {"version = 2", "newer"},
             {"[[case]]\nkeys = [1]\nk = 2", "case 1: `k`"},
             {"[[case]]\nkeys = [1]\nn = 2", "`n` goes with `generate`"},
             {"[[case]]\nkeys = [1]\nname = 'score'", "rename the case"},
             {"[[case]]\nkeys = [1]\npasses = 2\nmodel = 'random-access'", "means nothing"},
             {"[[case]]\nkeys = [1]\nsteps = 'N+'", "bad expression"},
             {"[[case]]\nkeys = [1]\npoints = -1", "points"},
             {"[[case]]\nfile = 'absent'", "cannot read absent"}}) {
        folder.write("bad.toml", text);
        const Output output = folder.shell("wordram grade bad.toml right.py");
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
    }
}

TEST_CASE("a program's trace replays without its file") {
    const Folder folder;
    REQUIRE(folder
                .shell("cp '" SOURCE_FOLDER "/docs/course/4-wavelets/section4.py' p.py; wordram "
                       "run p.py --generate random -n 99 --trace t && rm p.py")
                .code == 0);
    const auto json = folder.shell("wordram replay t --json").json();
    CHECK(json.at("/certificate/verdict") == "established");
    CHECK(json.at("/reexecution/verdict") == "established");
    CHECK(folder.shell("wordram replay t --at 50 --json").json().at("/state/calls/0/variables/n") ==
          "99");
}

}  // namespace
}  // namespace wordram::test
