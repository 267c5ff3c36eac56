// A teacher's own problems, and the cases of an assignment that a guess cannot pass.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

constexpr const char* inversions = R"(TASK = "inversions"
def generate(n):
    return [random.randrange(n) for _ in range(n)]
def count(keys):
    return sum(keys[j] < x for i, x in enumerate(keys) for j in range(i + 1, len(keys)))
def judge(keys, answer):
    assert abs(answer - count(keys)) == 0, f"there are {count(keys)} inversions, not {answer}"
)";

void set_inversions(Folder& folder) {
    folder.write("inv.py", inversions);
    folder.write("pairs.py",
                 "def inversions(n):\n  found = 0\n  for j in range(n):\n    for i in range(j):\n  "
                 "    found += less(j, i)\n  return found");
    folder.write("zero.py", "def inversions(n): return 0");
    folder.write("none.py", "def inversions(n): print('thinking', n)");
    folder.write("three", "3\n1\n2\n");
}

TEST_CASE("a problem in a Python file judges with the text of its assert") {
    Folder folder;
    set_inversions(folder);
    CHECK(folder.shell("wordram run pairs.py three --problem inv.py --quiet").out == "2\n");
    CHECK(folder.shell("wordram run pairs.py --problem inv.py -n 40").code == 0);
    const Output wrong = folder.shell("wordram run zero.py three --problem inv.py");
    CHECK(wrong.code == 1);
    CHECK_CONTAINS(wrong.err, "there are 2 inversions, not 0");
    const Output odd = folder.shell("wordram run none.py three --problem inv.py");
    CHECK(odd.code == 1);
    CHECK_CONTAINS(odd.err, "the judge cannot take the answer None");
}

TEST_CASE("an answer may be a number or a key or a list, and arguments have defaults") {
    Folder folder;
    folder.write("top.py",
                 "TASK = 'top_few'\nARGUMENTS = {'m': 2}\ndef judge(keys, answer, m):\n  best = "
                 "sorted(keys)[-m:]\n"
                 "  return answer in (best, best[0], -m, [(x, 0.5) for x in best], {x: None for x "
                 "in best}, set(best))");
    folder.write("keys", "30\n-10\n20\n");
    const auto run = [&](const std::string& body, const std::string& flags = "") {
        folder.write("p.py", "def top_few(n, m):\n  " + body);
        return folder.shell("wordram run p.py keys --problem top.py --trace t --quiet " + flags);
    };
    CHECK(run("return sorted(tape)[-m:]").out == "20\n30\n");
    CHECK(folder.shell("wordram replay t --json").json().at("/answer/1/index") == "0");
    CHECK(folder.shell("wordram replay t --json").json().at("/reexecution/verdict") ==
          "established");
    CHECK(run("return sorted(tape)[-m]", "--arg m=3 --json").json().at("/answer/value") == "-10");
    CHECK(run("return -m").out == "-2\n");
    CHECK(run("output(tape[2]); output(30)").out == "20\n30\n");
    CHECK(run("return [(x, 1 / 2) for x in (tape[2], tape[0])]").out == "(20, 0.5)\n(30, 0.5)\n");
    CHECK(run("return {tape[0]: None, tape[2]: None}").code == 0);
    CHECK(run("return {20, 30}").code == 0);
    CHECK_CONTAINS(run("return [tape[0]]").err, "the judge refuses [30]");
    CHECK_CONTAINS(run("return 'text'").err, "cannot have a string");
    CHECK_CONTAINS(run("a = []; a.append(a); return a").err, "nested too deep");
}

TEST_CASE("a mistake in a problem's file is exit code 2 and nobody's zero") {
    Folder folder;
    set_inversions(folder);
    folder.write("a.toml", "problem = 'bad.py'\n[[case]]\nn = 3\n");
    const std::string task = "TASK = 'inversions'\n";
    const std::string generate = "def generate(n): return [2, 1, 3]\n";
    const std::string judge = "def judge(keys, answer): assert answer\n";
    for (const auto& [source, message] : std::vector<std::pair<std::string, std::string>>{
             {generate + judge, "bad.py:1: a problem names the function"},
             {"TASK = 'Two words'\n" + judge, "needs a name of a-z"},
             {task + generate, "needs `def judge(keys, answer)`"},
             {task + "def judge(keys): pass", "bad.py:2: this must be `def judge(keys, answer)`"},
             {task + "ARGUMENTS = {'e': 0.1}\n" + judge,
              "bad.py:2: ARGUMENTS gives each name a whole number"},
             {task + generate + "def judge(keys, answer): assert answer == cuont(keys)",
              "bad.py:3: `cuont` is not defined"},
             {task + generate + "def judge(keys, answer): assert keys[9]",
              "bad.py:3: judge fails: index 9 is outside"},
             {task + generate + "def judge(keys, answer):\n  assert answer == 1\n  keys[9]",
              "bad.py:5: judge fails"},
             {task + generate +
                  "def judge(keys, answer):\n  assert answer != 2 and answer != None\n  "
                  "judge(keys, answer)",
              "judge fails"},
             {task + generate + "def judge(answer, keys): assert answer",
              "this must be `def judge(keys, answer)`"},
             {task + generate + "def judge(keys, answer): return answer + 1",
              "must return True, False or nothing"},
             {task + generate + "def judge(keys, answer):\n  if answer == 1: return True",
              "can refuse no answer"},
             {task + generate + "def judge(keys, answer): assert (answer, 'no')",
              "a tuple is always true"},
             {task + judge, "bad.py has no `def generate(n)`"},
             {task + "def generate(n): return [1]\n" + judge, "a list of n integers"},
             {task + "def generate(n): return [0.5] * n\n" + judge, "a list of n integers"},
             {task + "def generate(n): return 1 // 0\n" + judge, "bad.py:2: generate fails"},
             {task + "def judge(keys, answer:\n", "bad.py:2:"}}) {
        folder.write("bad.py", source);
        const Output output = folder.shell("wordram grade a.toml zero.py pairs.py");
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
        CHECK(output.out == "");
    }
}

TEST_CASE("a bad item within an answer is the student's mistake") {
    Folder folder;
    folder.write("pair.py",
                 "TASK = 'pair'\ndef judge(keys, answer):\n  i, j = answer\n  assert j == 3 and i "
                 "!= j\n  assert keys[i] == keys[j]");
    folder.write("a.toml", "problem = 'pair.py'\n[[case]]\nkeys = [5, 7, 6, 7]\n");
    for (const std::string answer : {"1, 3", "4, 3", "None, 3", "0.5, 3", "[1, 2], 3"}) {
        folder.write("p.py", "def pair(n): return " + answer);
        CHECK(folder.shell("wordram grade a.toml p.py").code == (answer == "1, 3" ? 0 : 1));
    }
}

TEST_CASE("a judge's failure names the submission, and nothing of a hidden case") {
    Folder folder;
    folder.write("bad.py",
                 "TASK = 'one'\ndef judge(keys, answer):\n  assert answer not in (0, 1)\n  assert "
                 "keys[keys[0]]");
    folder.write("p.py", "def one(n): return 7771");
    folder.write("a.toml", "problem = 'bad.py'\n[[case]]\nkeys = [7771]\nhidden = true\n");
    const Output output = folder.shell("wordram grade a.toml p.py --json");
    CHECK(output.code == 2);
    CHECK_CONTAINS(output.err, "bad.py:4: the problem fails in the case \"case 1\" of p.py");
    CHECK((output.out + output.err).find("7771") == std::string::npos);
}

TEST_CASE("an endless loop gets no share of a claim, and a lucky guess its counter-example") {
    Folder folder;
    folder.write("loop.py", "def select(n, k):\n  while True: pass");
    folder.write("a.toml", "[[case]]\nsteps = 'O(N)'\nmax_n = 64\ninconclusive = 0.5\n");
    CHECK(folder.shell("wordram grade a.toml loop.py --json")
              .json()
              .at("/submissions/0/cases/0/status") == "fault");
    folder.write("guess.py", "def select(n, k): return k - 1");
    folder.write("b.toml", "[[case]]\ngenerate = 'sorted'\nn = 9\ncertificate = true\n");
    const auto lucky = folder.shell("wordram grade b.toml guess.py --json").json();
    CHECK(folder.shell(lucky.at("/submissions/0/cases/0/command")).code == 1);
}

TEST_CASE("check takes a problem in a file, even if its judge is slow") {
    Folder folder;
    set_inversions(folder);
    CHECK(
        folder.shell("wordram check pairs.py --problem inv.py --steps 'O(N^2)' --quick --max-n 256")
            .code == 0);
    const Output refuted = folder.shell("wordram check zero.py --problem inv.py --quick");
    CHECK(refuted.code == 1);
    CHECK_CONTAINS(refuted.out, "--problem inv.py");
}

void set_selection(Folder& folder) {
    folder.write("guess.py", "def select(n, k): return k - 1");
    folder.write("sort.py",
                 "def select(n, k):\n  print('sorting', n)\n  return sorted(tape)[k - 1]");
    folder.write("pairs.py",
                 "def select(n, k):\n  for i in range(n):\n    if sum(less(j, i) for j in "
                 "range(n)) == k - 1: return i");
}

std::string statuses(Folder& folder, const std::string& assignment) {
    folder.write("a.toml", assignment);
    const auto json = folder.shell("wordram grade a.toml guess.py sort.py pairs.py --json").json();
    std::string all;
    for (const std::string place : {"0", "1", "2"})
        all += json.at("/submissions/" + place + "/cases/0/status") + " ";
    return all;
}

TEST_CASE("cases with the checker tell a guess and a slow program from a good one" *
          doctest::test_suite("slow")) {
    Folder folder;
    set_selection(folder);
    CHECK(statuses(folder, "[[case]]\nkeys = [1, 2, 3]") == "ok ok ok ");
    CHECK(statuses(folder, "[[case]]\nkeys = [1, 2.5, 3]\ncertificate = true") ==
          "unproved ok ok ");
    CHECK(statuses(folder, "[[case]]\nevery_input = 4") == "wrong ok ok ");
    CHECK(statuses(folder, "comparisons = 'N*lg(N)'\n[[case]]\nworst = 'comparisons'\nn = 5") ==
          "wrong ok fault ");
    CHECK(statuses(folder, "steps = 1000\n[[case]]\ncomparisons = 'O(N lg N)'\nmax_n = 4096") ==
          "refuted ok refuted ");
}

TEST_CASE("a share of the seeds must pass") {
    Folder folder;
    folder.write("coin.py", "def select(n, k): return random(2)");
    const auto graded = [&](const std::string& share) {
        folder.write("a.toml", "[[case]]\nkeys = [1, 2]\nseeds = 100\n" + share);
        return folder.shell("wordram grade a.toml coin.py");
    };
    CHECK(graded("share = 0.3").code == 0);
    CHECK(graded("share = 0.7").code == 1);
    const auto command = folder.shell("wordram grade a.toml coin.py --json")
                             .json()
                             .at("/submissions/0/cases/0/command");
    CHECK_CONTAINS(folder.shell(command).err, "wrong answer");
    CHECK_CONTAINS(graded("").out, "100 of 100");
    // The share is rounded up, but not by the error of a binary fraction.
    for (const auto& [share, needed] : {std::pair{"0.955", "96 of 100"}, {"0.56", "56 of 100"}}) {
        graded(std::string("share = ") + share);
        CHECK_CONTAINS(folder.shell("wordram grade a.toml coin.py --json").out,
                       std::string(needed) + " must");
    }
}

TEST_CASE("a claim that no case inherits gets a warning") {
    Folder folder;
    folder.write("p.py", "def select(n, k): return 0");
    folder.write("a.toml", "steps = 'O(N)'\n[[case]]\nkeys = [1]");
    CHECK_CONTAINS(folder.shell("wordram grade a.toml p.py").err, "no case tests steps = \"O(N)\"");
}

TEST_CASE("an inconclusive verdict scores what the assignment says") {
    Folder folder;
    folder.write("slow.py",
                 "def select(n, k):\n  for i in range(100000): pass\n  return sorted(tape)[k - 1]");
    const auto score = [&](const std::string& setting) {
        folder.write("a.toml",
                     setting + "[[case]]\npoints = 4\nevery_input = 9\nk = 9\nword_bits = 32");
        return folder.shell("wordram grade a.toml slow.py --csv").out;
    };
    CHECK_CONTAINS(score(""), "slow.py,0,4,inconclusive");
    CHECK_CONTAINS(score("inconclusive = 0.5\n"), "slow.py,2,4,inconclusive");
}

TEST_CASE("feedback has the answers, the prints and the costs, but not of hidden cases") {
    Folder folder;
    set_selection(folder);
    folder.write("keys", "note\nx;y\n-;1\n2,5;2\n1,5;3\n");
    folder.write("a.toml",
                 "[[case]]\nname = '<b>'\nfile = 'keys'\nskip = 1\ncolumn = 'x'\ndelimiter = "
                 "';'\ndecimal-comma = true\nmissing = ['-']\n"
                 "comparisons = 'N'\nprofile = true\n[[case]]\nkeys = [7, 3, 77]\nspace = "
                 "'400*W'\nmax_depth = 9\nhidden = true");
    const Output passing =
        folder.shell("wordram grade a.toml sort.py --gradescope r.json; cat r.json >&2");
    for (const std::string& text : {passing.out, passing.err}) {
        for (const char* part : {"expected: position 1", "comparisons 1 of 2", "sorting 2",
                                 "sorted(tape)", "1 hidden case, for 1 of the 2 points"})
            CHECK_CONTAINS(text, part);
        CHECK(text.find("sorting 3") == std::string::npos);
    }
    CHECK_CONTAINS(passing.err, "\"score\": 2");
    const auto json =
        folder.shell("wordram grade a.toml guess.py sort.py --json --report class.html").json();
    CHECK_CONTAINS(json.at("/submissions/0/cases/0/expected"), "position 1");
    CHECK_CONTAINS(folder.shell(json.at("/submissions/0/cases/0/command")).err, "wrong answer");
    CHECK(json.at("/submissions/1/cases/1/cost") == "null");
    const std::string page = folder.shell("cat class.html").out;
    CHECK_CONTAINS(page, "1 of 2");
    CHECK_CONTAINS(page, "&#60;b&#62;");
}

TEST_CASE("keys that do not go together are refused with their line") {
    Folder folder;
    set_selection(folder);
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"[[case]]\nkeys = [1]\nsteps = 'O(N)'", "needs a case of its own"},
             {"[[case]]\nsteps = 'O(N)'\nn = 5", "takes no `n`"},
             {"[[case]]\nsteps = 'O(W)'", "cannot mention W"},
             {"[[case]]\nsteps = 'O(N+)'", "bad expression"},
             {"[[case]]\ncheck = true\nsteps = '9N'\nmax_n = 9", "`min_n` sets that"},
             {"[[case]]\nworst = 'steps'\nn = 9", "needs a limit on steps"},
             {"[[case]]\nevery_input = 30", "from 1 to 9"},
             {"every_input = 3\n[[case]]", "line 1: `every_input` belongs in a [[case]]"},
             {"[[case]]\nkeys = [1]\nshare = 0.5", "goes with `seeds`"},
             {"[[case]]\nkeys = [1]\nseeds = 2\nshare = 50", "from 0 to 1"},
             {"[[case]]\nkeys = [1]\nskip = 1", "`skip` goes with `file`"}}) {
        folder.write("bad.toml", text);
        const Output output = folder.shell("wordram grade bad.toml sort.py");
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
    }
}

}  // namespace
}  // namespace wordram::test
