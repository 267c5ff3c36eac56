// The checker upholds what is true, and is able to fail.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// The claim must be refuted, by a command that ends with `code` when it is pasted.
void check_refuted(const std::string& command, int claim, int code) {
    CAPTURE(command);
    const Output output = shell(command + " --quick --json");
    const std::string path = "/algorithms/0/claims/" + std::to_string(claim);
    CHECK(output.code == 1);
    REQUIRE(output.json().at(path + "/verdict") == "refuted");
    CHECK(shell(output.json().at(path + "/counterexample/command")).code == code);
}

std::map<std::string, std::string> verdicts(const std::string& arguments) {
    return shell("wordram check --quick --json " + arguments).json();
}

TEST_SUITE("slow") {
    TEST_CASE("check refutes false claims") {
        check_refuted("wordram check bfprt --space 'O(N)'", 1, 3);
        check_refuted("wordram check bfprt --space 8N", 1, 3);
        check_refuted("wordram check quickselect --steps 'O(N*lg(N))'", 1, 4);
        check_refuted("wordram check quickselect --comparisons 5N --guarantee average", 1, 4);
        check_refuted("wordram check raman-ramnath --steps 'O(N)'", 1, 4);
        check_refuted("wordram check munro-paterson --space '4*lg(N)^3' --passes 1 --min-n 2^16", 2,
                      4);
    }

    TEST_CASE("an algorithm that adapts runs under the order of space that is claimed") {
        const std::string space = "/algorithms/0/claims/1/verdict";
        CHECK(verdicts("chan-random --space 'O(lg N)'").at(space) == "upheld");
        CHECK(verdicts("frederickson --space 'O(lg^3 N)'").at(space) == "upheld");
        check_refuted("wordram check frederickson --space 'O(lg N)'", 1, 3);
        // In N bits it sorts in O(N lg N) steps.
        check_refuted("wordram check navigation-pile --space 'O(lg N)' --steps 'O(N lg N)'", 2, 4);
    }

    TEST_CASE("check upholds true claims and says how they grow") {
        const auto linear = verdicts("wavelet-stack --space 8N --steps 'O(N)' --comparisons 1000N");
        CHECK(linear.at("/status") == "ok");
        for (const std::string claim : {"0", "1", "2", "3"})
            CHECK(linear.at("/algorithms/0/claims/" + claim + "/verdict") == "upheld");
        CHECK(linear.at("/algorithms/0/claims/1/loose") == "false");
        CHECK(linear.at("/algorithms/0/claims/2/growth") == "N");
        CHECK(linear.at("/algorithms/0/claims/3/loose") == "true");

        const auto average = verdicts("quickselect --steps 'O(N*lg(N))' --guarantee average");
        CHECK(average.at("/algorithms/0/claims/1/verdict") == "upheld");
        CHECK(verdicts("quickselect").at("/algorithms/0/claims/2/growth") == "N^2");
    }
}

TEST_CASE("check finds wrong answers and faults at the smallest size") {
    check_refuted("wordram-faulty check first-cell", 0, 1);
    check_refuted("wordram-faulty check endless-with-nothing --jobs 2", 0, 5);
    CHECK_CONTAINS(shell("wordram-faulty check first-cell").out, " -n 2 ");
}

TEST_CASE("a bound below an algorithm's minimum is refuted by that minimum") {
    const auto json = verdicts("frederickson --space 9000 --min-n 1024 --max-n 8192");
    CHECK(json.at("/algorithms/0/claims/1/verdict") == "upheld");
    const auto less = verdicts("frederickson --space 4N --min-n 1024 --max-n 8192");
    CHECK_CONTAINS(less.at("/algorithms/0/claims/1/remark"), "minimum is 5,412");
    CHECK(less.at("/algorithms/0/claims/1/worst_ratio") == "null");
}

TEST_CASE("a declaration that cannot be checked is refused by name") {
    CHECK_CONTAINS(shell("DECLARED_STEPS='N log N' wordram-faulty list").err,
                   "the bound on steps that mine declares");
    CHECK_CONTAINS(shell("DECLARED_STEPS='O(N)' wordram-faulty check mine --space 'O(N)'").err,
                   "declares no minimum");
}

TEST_CASE("a bound of zero is refuted, with the cost as its ratio") {
    const auto json =
        verdicts("quickselect --guarantee average --max-n 2 --min-n 2 --comparisons 0");
    CHECK(json.at("/algorithms/0/claims/1/verdict") == "refuted");
    CHECK(std::stod(json.at("/algorithms/0/claims/1/worst_ratio")) < 20);
}

TEST_CASE("a mean that is above its bound only within its noise refutes nothing") {
    const std::string claim =
        "quickselect --guarantee average --min-n 512 --max-n 512 --comparisons ";
    const double mean = std::stod(verdicts(claim + "1").at("/algorithms/0/claims/1/worst_ratio"));
    CHECK(verdicts(claim + std::to_string(0.99 * mean)).at("/algorithms/0/claims/1/verdict") ==
          "inconclusive");
}

TEST_CASE("check is inconclusive without enough sizes and does not depend on --jobs") {
    CHECK(verdicts("bfprt --steps 'O(N)' --max-n 200").at("/algorithms/0/claims/1/verdict") ==
          "inconclusive");
    CHECK(verdicts("chan-random --max-n 100 --jobs 1") ==
          verdicts("chan-random --max-n 100 --jobs 3"));
    CHECK_CONTAINS(shell("wordram check bfprt --steps 'O(N'").err, "--steps");
    CHECK_CONTAINS(shell("wordram check bfprt --max-n 5").out, "evidence, not proof");
}

TEST_CASE("check does not judge growth that its sizes cannot show") {
    for (const std::string claim :
         {"restore-compare --steps 'O(N)' --max-n 4096", "bit-vector --steps 'O(N)' --max-n 512",
          "bfprt --space 'O(N)' --max-n 8192"}) {
        CAPTURE(claim);
        CHECK(verdicts(claim).at("/status") == "inconclusive");
    }
    CHECK(verdicts("bfprt --steps 'O(1)' --min-n 512 --max-n 512").at("/status") == "inconclusive");
}

TEST_CASE("check refuses what it cannot try") {
    for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
             {"auto", "name one of them"},
             {"bfprt --passes 3", "does not stream"},
             {"bfprt --space 8N --max-n 100", "--min-n"},
             {"bfprt --guarantee expected", "goes with --steps"},
             {"bfprt --report plot.svg", "writes a page"}}) {
        const Output output = shell("wordram check " + arguments);
        CHECK_CONTAINS(output.err, message);
        CHECK(output.code == 2);
    }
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
