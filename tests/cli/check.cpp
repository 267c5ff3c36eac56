// The checker upholds what is true, and is able to fail. tests/claims/ has many more claims.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

using Report = std::map<std::string, std::string>;

const std::string first_claim = "/algorithms/0/claims/1/";

/// The claim must be refuted, by a command that ends with `code` when it is pasted.
std::string refutation(const std::string& command, int claim, int code, const Folder& folder = {}) {
    CAPTURE(command);
    const Output output = folder.shell(command + " --quick --json");
    const std::string path = "/algorithms/0/claims/" + std::to_string(claim);
    CHECK(output.code == 1);
    REQUIRE(output.json().at(path + "/verdict") == "refuted");
    CHECK(folder.shell(output.json().at(path + "/counterexample/command")).code == code);
    return output.json().at(path + "/remark") + "; " +
           output.json().at(path + "/counterexample/label");
}

Report verdicts(const std::string& arguments, const Folder& folder = {}) {
    return folder.shell("wordram check --quick --json " + arguments).json();
}

/// Finds the extremes in linear time, after `before`.
std::string extremes_after(const std::string& before) {
    return "def min_max(n):\n" + before + R"(
    low, high = 0, 0
    for i in range(1, n):
        for j in range(20):
            pass
        if less(i, low):
            low = i
        if less(high, i):
            high = i
    return low, high
)";
}

TEST_SUITE("slow") {
    TEST_CASE("check refutes false claims") {
        refutation("wordram check bfprt --space 'O(N)'", 1, 3);
        refutation("wordram check bfprt --space 8N", 1, 3);
        refutation("wordram check quickselect --steps 'O(N*lg(N))'", 1, 4);
        refutation("wordram check munro-paterson --space '4*lg(N)^3' --passes 1 --min-n 2^14", 2,
                   4);
        CHECK_CONTAINS(
            refutation("wordram check quickselect --comparisons 5N --guarantee average", 1, 4),
            "less than once in 10,000 checks");
        CHECK_CONTAINS(refutation("wordram check bfprt --comparisons 11N", 1, 4),
                       "found by the search");
    }

    TEST_CASE("an algorithm that adapts runs under the order of space that is claimed") {
        CHECK(verdicts("chan-random --space 'O(lg N)' --max-n 4096").at(first_claim + "verdict") ==
              "upheld");
        refutation("wordram check frederickson --space 'O(lg N)'", 1, 3);
    }

    TEST_CASE("check upholds true claims and says how they grow") {
        const Report linear =
            verdicts("bfprt --space '2*N*lg(N)' --steps 'O(N)' --comparisons 1000N");
        CHECK(linear.at("/status") == "ok");
        CHECK(linear.at("/algorithms/0/proved_n") == "8");
        CHECK(linear.at("/algorithms/0/claims/1/loose") == "false");
        CHECK(linear.at("/algorithms/0/claims/2/growth") == "N");
        CHECK(linear.at("/algorithms/0/claims/3/loose") == "true");
    }

    TEST_CASE("a large linear term hides no line that grows faster") {
        Folder folder;
        folder.write("p.py", extremes_after("    for i in range(n // 4 * lg(n)):\n        pass"));
        CHECK_CONTAINS(refutation("wordram check p.py --steps 'O(N)' --max-n 2^15", 1, 4, folder),
                       "line 2 runs N lg N / 4 times");
        const Report constant = verdicts("p.py --steps 1000N --max-n 2^15", folder);
        CHECK(constant.at("/status") == "inconclusive");
        CHECK_CONTAINS(constant.at(first_claim + "remark"), "outgrows the bound in the end");
        const Report unclaimed = verdicts("p.py --max-n 2^15", folder);
        CHECK(unclaimed.at("/algorithms/0/growth/steps") == "N lg N");
        CHECK(unclaimed.at("/algorithms/0/growth/comparisons") == "N");
        CHECK(unclaimed.at("/algorithms/0/growth/space") == "lg N");
    }

    TEST_CASE("seeds that happen to agree do not refute a mean") {
        Folder folder;
        folder.write(
            "p.py",
            extremes_after(
                "    if random(20) > 0:\n        for i in range(20 * n):\n            less(0, 0)"));
        const std::string claim = "p.py --guarantee expected --min-n 64 --max-n 64 --comparisons ";
        CHECK(verdicts(claim + "21.2N", folder).at("/status") != "refuted");
        CHECK(verdicts(claim + "25N", folder).at("/status") == "ok");
        refutation("wordram check " + claim + "19N", 1, 4, folder);
    }

    TEST_CASE("a constant that a run comes close to is inconclusive and fails --strict" *
              doctest::test_suite("slow")) {
        const std::string claim = "wordram check bfprt --comparisons 14N --quick --max-n 4096";
        CHECK_CONTAINS(shell(claim).out, "inconclusive");
        CHECK(shell(claim + " --strict").code == 1);
    }

    TEST_CASE("check finds an answer that is right only by luck") {
        Folder folder;
        folder.write("p.py", extremes_after("    if n == 257:\n        n -= 1"));
        CHECK_CONTAINS(refutation("wordram check p.py", 0, 1, folder), "257 keys");
    }

    TEST_CASE("a loop that no run reaches leaves a claim open") {
        Folder folder;
        folder.write(
            "p.py",
            extremes_after("    if n > 30000:\n        for i in range(n * n):\n            pass"));
        CHECK_CONTAINS(
            verdicts("p.py --steps 'O(N)' --max-n 4096", folder).at(first_claim + "remark"),
            "line 3");
    }

    TEST_CASE("a bound below an algorithm's minimum is refuted by that minimum") {
        const Report less = verdicts("frederickson --space 4N --min-n 1024 --max-n 8192");
        CHECK_CONTAINS(less.at(first_claim + "remark"), "minimum is 5,412");
        CHECK(less.at(first_claim + "worst_ratio") == "null");
    }

    TEST_CASE("check is inconclusive without enough sizes and does not depend on --jobs") {
        const Report report = verdicts("chan-random --steps 'O(N^2)' --max-n 100 --jobs 1");
        CHECK(report.at(first_claim + "verdict") == "inconclusive");
        CHECK(report == verdicts("chan-random --steps 'O(N^2)' --max-n 100 --jobs 3"));
    }
}

TEST_CASE("check finds wrong answers and faults at the smallest size") {
    CHECK_CONTAINS(refutation("wordram-faulty check first-cell", 0, 1), "; 2 keys");
    refutation("wordram-faulty check endless-with-nothing --jobs 2", 0, 5);
}

TEST_CASE("check is inconclusive about a program that does not end") {
    Folder folder;
    folder.write("p.py", "def select(n, k):\n  while True: k += 0");
    CHECK_CONTAINS(verdicts("p.py", folder).at("/algorithms/0/claims/0/remark"), "cut off");
}

TEST_CASE("check runs with the parameters and arguments that it is given") {
    CHECK_CONTAINS(
        shell("wordram check munro-raman --param s=2 --comparisons 1 --min-n 1 --max-n 4").out,
        "--param s=2");
    const std::string claim = "misra-gries --space '45*w' --min-n 1 --max-n 9 --arg t=";
    CHECK(verdicts(claim + "2").at(first_claim + "verdict") != "refuted");
    CHECK(verdicts(claim + "9").at(first_claim + "verdict") == "refuted");
    CHECK_CONTAINS(shell("wordram check bfprt --param s=2").err, "parameter");
}

TEST_CASE("a declaration that cannot be checked is refused by name") {
    CHECK_CONTAINS(shell("DECLARED_STEPS='N log N' wordram-faulty list").err,
                   "the bound on steps that mine declares");
    CHECK_CONTAINS(shell("DECLARED_STEPS='O(N)' wordram-faulty check mine --space 'O(N)'").err,
                   "declares no minimum");
}

TEST_CASE("a bound of zero is refuted, with the cost as its ratio") {
    const Report report =
        verdicts("quickselect --guarantee average --max-n 2 --min-n 2 --comparisons 0");
    CHECK(report.at(first_claim + "verdict") == "refuted");
    CHECK(std::stod(report.at(first_claim + "worst_ratio")) < 20);
}

TEST_CASE("check refuses what it cannot try") {
    for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
             {"auto", "name one of them"},
             {"bfprt --steps 'O(N'", "--steps"},
             {"bfprt --passes 3", "does not stream"},
             {"bfprt --space 8N --max-n 100", "--min-n"},
             {"bfprt --guarantee expected", "goes with --steps"},
             {"bfprt --report plot.svg", "writes a page"}}) {
        const Output output = shell("wordram check " + arguments);
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
    }
    CHECK_CONTAINS(shell("wordram check bfprt --max-n 5").out, "evidence, not proof");
}

TEST_CASE("the printed groups take lg N rounds on reversed input" * doctest::test_suite("slow")) {
    const auto rounds = [](const std::string& name, const std::string& n) {
        const auto json =
            shell("wordram select --generate reversed -k N --json -n " + n + " --algorithm " + name)
                .json();
        REQUIRE(json.at("/phases/2/name") == "prune");
        return std::stoi(json.at("/phases/2/entries"));
    };
    CHECK(rounds("wavelet-stack-literal", "2^10") == 10);
    CHECK(rounds("wavelet-stack-literal", "2^20") == 20);
    CHECK(rounds("wavelet-stack", "2^20") <= 7);
}

}  // namespace
}  // namespace wordram::test
