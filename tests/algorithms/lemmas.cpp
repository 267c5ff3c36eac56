// The lemmas of the catalogue, and what follows from them.
#include <wordram/algorithms/catalogue/lemmas.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>

#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// The bound of the lemma of the inner selection that begins with `start`.
std::function<double(std::uint64_t)> bound_of(const std::string& start) {
    for (const auto& [statement, reason] : catalogue::of_sampled_selection()) {
        if (!statement.starts_with(start)) continue;
        return
            [lemmas = Lemmas{{statement}}, stack = std::vector<double>{}](std::uint64_t n) mutable {
                return lemmas.all[0].bound.at({static_cast<double>(n)}, stack);
            };
    }
    throw std::invalid_argument(start);
}

TEST_CASE("the costs of a cell follow from the lemmas of selection in the workspace") {
    constexpr std::uint64_t most = 100'000;
    const auto left = bound_of("groups of five: left");
    for (const std::string cost : {"steps", "comparisons"}) {
        const auto fives = bound_of("groups of five: " + cost);
        const auto split = bound_of("sampled split: " + cost);
        const auto sort = bound_of("short sort: " + cost);
        const double call = cost == "steps" ? 8 : 0;
        // The second is by how many poor splits there have been.
        std::vector<double> textbook(most + 1);
        std::vector<std::array<double, 4>> sampled(most + 1);
        std::array<double, 2> worst{};
        for (std::uint64_t n = 1; n <= most; ++n) {
            const auto kept = std::min(n - 1, static_cast<std::uint64_t>(left(n)));
            textbook[n] = std::max(
                textbook[n - 1],
                n <= 5 ? sort(n) + call : fives(n) + textbook[(n + 4) / 5] + textbook[kept]);
            sampled[n].fill(n <= 8 ? sort(n) + call : textbook[n] + call);
            for (std::size_t poor = 0; poor < 3 && n > 8; ++poor) {
                sampled[n][poor] = split(n) + sampled[(1U << std::bit_width(n) / 2) - 1][0] +
                                   std::max(sampled[n - 1][poor + 1], sampled[n - n / 4][poor]);
            }
            for (std::size_t poor = 0; poor < 4; ++poor)
                sampled[n][poor] = std::max(sampled[n][poor], sampled[n - 1][poor]);
            worst = {std::max(worst[0], textbook[n] / static_cast<double>(n)),
                     std::max(worst[1], sampled[n][0] / static_cast<double>(n))};
        }
        for (const auto& [found, cell] :
             {std::pair{worst[0], catalogue::textbook_cell}, {worst[1], catalogue::sampled_cell}}) {
            const double declared = cost == "steps" ? cell.steps : cell.comparisons;
            CHECK(found <= declared);
            CHECK(found >= 0.8 * declared);
        }
    }
}

TEST_CASE("a round's costs are its own, and watching changes no count") {
    const auto nested = [](const Tape& tape) {
        for (Word turn = 0; turn < 3; ++turn) {
            Phase::Round outer{"outer", 2, 12};
            note("x", 7);
            (void)tape.less(0, 1);
            const Phase inner{"inner"};
            (void)tape.less(0, 1);
            (void)tape.less(0, 1);
            outer.leaves(0, turn);
        }
    };
    const Lemmas lemmas{{"outer: steps <= 3", "outer: comparisons <= n/10",
                         "inner: comparisons <= N/2", "outer: rounds <= x - 6", "outer: left <= i",
                         "outer: left <= 1", "outer: bits <= y"}};
    LemmaWatcher watcher{lemmas, {4, 16}, false};
    CHECK(run(nested, {.rounds = &watcher}).cost == run(nested).cost);
    for (std::size_t lemma = 0; lemma < 5; ++lemma) {
        CHECK(watcher.readings()[lemma].rounds == 3);
        CHECK(watcher.readings()[lemma].worst_ratio == 1);
    }
    CHECK(watcher.readings()[5].breach ==
          R"(round 3 of "outer", on n = 10, leaves 2, and the lemma allows 1)");
    CHECK(watcher.readings()[6].missing == "y");
}

TEST_CASE("the stack's queries take a constant number of steps for each level") {
    const Lemmas lemmas{
        {"active: steps <= 60*n + 4", "index: steps <= 8*n + 5", "select a bit: steps <= 190"}};
    LemmaWatcher watcher{lemmas, {}, true};
    run(
        [](const Tape&) {
            WaveletStack stack{20'000};
            for (const int every : {2, 500, 2}) {
                BitArray survivors{"survivors", stack.size()};
                for (Word i = 0; i < survivors.size(); i += every) survivors[i] = 1;
                stack.push(survivors);
                for (Word j = 1; j <= stack.size(); ++j) CHECK(stack.active(stack.index(j)));
            }
        },
        {.word_bits = 24, .rounds = &watcher});
    for (const LemmaReading& reading : watcher.readings()) CHECK(reading.worst_ratio > 1.0 / 3);
}

TEST_CASE("a malformed lemma is refused") {
    for (const auto& [statement, message] :
         std::map<std::string, std::string>{{"prune", "write it as"},
                                            {"prune: step <= n", "steps"},
                                            {"prune: left <= 3*", "at its end"}})
        CHECK_CONTAINS(error_of([&, &statement = statement] { Lemmas{{statement}}; }), message);
}

TEST_SUITE("slow") {
    TEST_CASE("the lemmas of section 4 refute it as printed and name the round" *
              doctest::test_suite("slow")) {
        const Output output = shell(
            "wordram check wavelet-stack-literal --lemmas-of wavelet-stack --quick --max-n 512 "
            "--json");
        CHECK(output.code == 1);
        const auto json = output.json();
        CHECK(json.at("/algorithms/0/claims/1/verdict") == "refuted");
        CHECK_CONTAINS(json.at("/algorithms/0/claims/1/remark"), "of \"prune\"");
        const Output again = shell(json.at("/algorithms/0/claims/1/counterexample/command"));
        CHECK(again.code == 5);
        CHECK_CONTAINS(again.err, json.at("/algorithms/0/claims/1/remark"));
    }

    TEST_CASE("every declared lemma holds and a round comes within a factor of 3 of it" *
              doctest::test_suite("slow")) {
        const auto json =
            shell(
                "wordram check --quick --json bfprt wavelet-stack bit-vector frederickson "
                "wavelet-buckets greenwald-khanna")
                .json();
        int lemmas = 0;
        for (const auto& [path, value] : json) {
            if (!path.ends_with("/resource") || value != "lemma") continue;
            const std::string claim = path.substr(0, path.rfind('/'));
            INFO(json.at(claim + "/bound"));
            CHECK(json.at(claim + "/verdict") == "upheld");
            CHECK(json.at(claim + "/loose") == "false");
            ++lemmas;
        }
        CHECK(lemmas > 60);
    }

    TEST_CASE("a program declares lemmas in comments") {
        Folder folder;
        folder.write("p.py",
                     "# lemma scan: comparisons <= n - 1\n# lemma scan: left <= n/2\n# lemma gone: "
                     "steps <= 1\n"
                     "def min_max(n):\n  low, high = 0, 0\n  with phase('scan'):\n    for i in "
                     "range(1, n):\n"
                     "      if less(i, low): low = i\n    show_candidates(n - 1)\n"
                     "  for i in range(n):\n    if less(high, i): high = i\n  return low, high\n");
        const auto json = folder.shell("wordram check p.py --quick --max-n 64 --json").json();
        CHECK(json.at("/algorithms/0/claims/1/verdict") == "upheld");
        CHECK(json.at("/algorithms/0/claims/2/counterexample/n") == "3");
        CHECK(json.at("/algorithms/0/claims/3/verdict") == "inconclusive");
        CHECK(folder
                  .shell(json.at("/algorithms/0/claims/2/counterexample/command") +
                         " --trace t; wordram replay t")
                  .code == 0);
    }
}

}  // namespace
}  // namespace wordram::test
