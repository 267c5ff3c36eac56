// Every input of one size, the search for the costliest, and costs by line.
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

const std::string merge_sort = SOURCE_FOLDER "/tests/claims/tuning/merge_sort.py";

std::uint64_t number_at(const std::string& command, const std::string& path) {
    return std::stoull(shell(command + " --json").json().at(path));
}

TEST_CASE("prove finds merge sort's exact worst case with a leaf for each order" *
          doctest::test_suite("slow")) {
    std::uint64_t n = 0;
    std::uint64_t orders = 1;
    for (const int known : {0, 1, 3, 5, 8, 11, 14, 17, 21}) {
        orders *= ++n;
        const auto json =
            shell("wordram prove " + merge_sort + " -k 1 --json -n " + std::to_string(n)).json();
        CHECK(json.at("/status") == "ok");
        CHECK(json.at("/worst/comparisons") == std::to_string(known));
        CHECK(json.at("/leaves") == std::to_string(orders));
        CHECK(number_at(json.at("/worst_inputs/comparisons/command"), "/cost/comparisons") ==
              known);
    }
}

TEST_CASE("no proved median beats the known least numbers of comparisons" *
          doctest::test_suite("slow")) {
    std::uint64_t n = 1;
    for (const std::uint64_t least : {1, 3, 4, 6, 8, 10, 12, 14, 16}) {
        const std::string size = " -k 'floor((N + 1)/2)' -n " + std::to_string(++n);
        CHECK(number_at("wordram prove wavelet-stack" + size, "/worst/comparisons") >= least);
    }
    // Asking for fewer is refuted, by a run that faults.
    const Output output = shell("wordram prove bfprt -n 5 -k 3 --comparisons 5 --json");
    CHECK(output.code == 1);
    CHECK(shell(output.json().at("/counterexample/command")).code == 4);
}

TEST_CASE("prove finds an input that only ties or a guess get wrong") {
    Folder folder;
    folder.write("blind.py", "def duplicate(n): return -1");
    folder.write("guess.py", "def select(n, k): return k - 1");
    folder.write("ties.py",
                 "def select(n, k): return 0 if n == 1 or (compare(0, 1) < 0) == (k == 1) else 1");
    for (const std::string name : {"blind.py", "guess.py", "ties.py"}) {
        const Output output = folder.shell("wordram prove --json -n 2 " + name);
        CHECK(output.code == 1);
        CHECK(output.json().at("/status") == "refuted");
        CHECK(folder.shell(output.json().at("/counterexample/command")).code == 1);
    }
}

TEST_CASE("prove holds for every problem, whatever the jobs") {
    for (const std::string name :
         {"boyer-moore", "misra-gries", "pile-duplicate", "compressed-stack", "min-max-pairs",
          "navigation-pile", "wavelet-stack-many", "sample-and-count"}) {
        const auto json = shell("wordram prove --json -n 5 --jobs 1 " + name).json();
        CHECK_MESSAGE(json.at("/status") == "ok", name);
        CHECK(json == shell("wordram prove --json -n 5 --jobs 3 " + name).json());
    }
    CHECK(number_at("wordram prove min-max-pairs -n 8", "/worst/comparisons") == 10);
}

TEST_CASE("prove says what it cannot do") {
    Folder folder;
    folder.write("endless.py", "def select(n, k):\n  while True: k += 0");
    CHECK(folder.shell("wordram prove endless.py -n 2 --json").json().at("/status") ==
          "inconclusive");
    CHECK(shell("wordram prove radix -n 3 --json").json().at("/status") == "inconclusive");
    for (const auto& [arguments, message] :
         std::map<std::string, std::string>{{"bfprt -n 20", "try a smaller -n"},
                                            {"bfprt -n 1000", "too many inputs"},
                                            {"bfprt", "-n"},
                                            {"auto -n 3", "name one of them"},
                                            {"bfprt -n 3 -k 4", "outside 1..3"}}) {
        const Output output = shell("wordram prove " + arguments);
        CHECK(output.code == 2);
        CHECK_CONTAINS(output.err, message);
    }
}

TEST_CASE("worst is exact for a few keys, and saves what it found") {
    const Folder folder;
    const auto json = folder
                          .shell("wordram worst " + merge_sort +
                                 " -n 6 --maximize comparisons --json --save-input keys")
                          .json();
    CHECK(json.at("/exact") == "true");
    CHECK(json.at("/cost/comparisons") == "11");
    CHECK(
        folder.shell("wordram run " + merge_sort + " keys --json").json().at("/cost/comparisons") ==
        "11");
    CHECK_CONTAINS(shell("wordram worst bfprt -n 9").err, "--maximize");
    CHECK_CONTAINS(shell("wordram worst bfprt -n 9 --maximize passes").err, "does not stream");
}

TEST_CASE("worst finds inputs that no generator comes near" * doctest::test_suite("slow")) {
    const auto json =
        shell("wordram worst wavelet-stack -n 1e5 -k N --maximize space --json").json();
    CHECK(std::stoull(json.at("/cost/peak_bits")) >= 450'000);
    CHECK(shell(json.at("/command") + " --json").json().at("/cost/peak_bits") ==
          json.at("/cost/peak_bits"));
    CHECK(number_at("wordram worst bfprt -n 1e5 --maximize comparisons", "/cost/comparisons") >=
          1'245'000);
    // 1000·10 - 1024 + 1.
    CHECK(number_at("wordram worst " + merge_sort + " -n 1000 -k 1 --maximize comparisons",
                    "/cost/comparisons") == 8977);
}

TEST_CASE("a profile's lines add up to the run, which it does not change") {
    const std::string run = "wordram run " + merge_sort + " --generate random -n 300 --json";
    for (const std::string more : {"", " --word-bits 100", " --steps 5000"}) {
        const auto json = shell(run + more + " --profile").json();
        std::map<std::string, std::uint64_t> sums;
        for (const auto& [path, value] : json) {
            if (path.starts_with("/profile/"))
                sums[path.substr(path.rfind('/'))] += std::stoull(value);
        }
        for (const std::string count : {"/steps", "/comparisons"}) {
            CHECK(json.at("/cost" + count) == shell(run + more).json().at("/cost" + count));
            CHECK(json.at("/cost" + count) == std::to_string(sums[count]));
        }
        CHECK(sums["/bits"] >= 2 * 300 * 9);
    }
    CHECK_CONTAINS(shell("seq 9 | wordram run --profile " + merge_sort).err, "def select(n, k):");
}

}  // namespace
}  // namespace wordram::test
