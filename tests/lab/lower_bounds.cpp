// The adversaries that prove lower bounds.
#include <wordram/lab/input/pass_adversary.hpp>
#include <wordram/lab/run/played.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// Plays, and runs the keys again, which must be a permutation and cost the same.
std::pair<Cost, std::uint64_t> played(const std::string& adversary, const Algorithm& algorithm,
                                      std::uint64_t n, std::uint64_t k) {
    Integers all(n);
    std::iota(all.begin(), all.end(), 1);
    const Plan plan = plan_for(request_for(algorithm, with_rank(algorithm, k)), Int64Keys{all});
    const Play made = play(adversary, plan);
    const Outcome again = run(plan, Int64Keys{made.keys});
    CHECK(complaint_about(again) == "");
    CHECK(again.cost == made.cost);
    Integers sorted = made.keys;
    std::sort(sorted.begin(), sorted.end());
    CHECK(sorted == all);
    return {again.cost, made.lower_bound.value_or(LowerBound{}).count};
}

TEST_CASE("every selection pays what the rank adversary forces") {
    for (const Algorithm* algorithm : algorithms_for(find_problem("select"), whole_catalogue())) {
        for (std::uint64_t k = 1; k <= 21 && !algorithm->reads_integers; ++k) {
            INFO(algorithm->name, ", k = ", k);
            const auto [cost, forced] = played("rank-adversary", *algorithm, 21, k);
            CHECK(forced == 21 + std::min(k, 22 - k) - 2);
            CHECK(cost.comparisons >= forced);
        }
    }
}

TEST_CASE("min-max-pairs pays exactly what its adversary forces") {
    for (std::uint64_t n = 1; n < 30; ++n) {
        const auto [cost, forced] =
            played("min-max-adversary", find_algorithm("min-max-pairs", whole_catalogue()), n, 1);
        CHECK(cost.comparisons == forced);
    }
}

TEST_CASE("the pass adversary certifies several of the passes that a run takes") {
    for (const char* name : {"munro-paterson", "frederickson", "greenwald-khanna"}) {
        const auto [cost, forced] = played("pass-adversary", find_algorithm(name), 12'000, 6000);
        CHECK(forced >= 2);
        CHECK(forced <= cost.passes);
    }
}

TEST_CASE("the pass adversary never contradicts itself, whatever is held") {
    check_property(500, []() -> std::string {
        const std::uint64_t n = pick(2, 30);
        PassAdversary adversary{n, pick(1, n), pick(1, 5)};
        std::vector<std::pair<std::uint64_t, std::uint64_t>> in_order;
        std::vector<std::uint64_t> held;
        for (std::uint64_t passes = pick(1, 4); passes > 0; --passes) {
            adversary.on_event({EventKind::rewind, 0, 0, {}, {}});
            for (std::uint64_t position = 0, end = pick(0, 2) > 0 ? n : pick(0, n); position < end;
                 ++position) {
                adversary.on_event({EventKind::read, 0, 0, {position}, {}});
                held.push_back(position);
                for (std::uint64_t left = pick(0, 2); left > 0; --left) {
                    const std::pair pair{held[pick(0, held.size() - 1)],
                                         held[pick(0, held.size() - 1)]};
                    in_order.push_back(adversary.precedes(pair.first, pair.second)
                                           ? pair
                                           : std::pair{pair.second, pair.first});
                }
            }
        }
        const Integers keys = adversary.concrete_keys();
        const auto is_reversed = [&](const auto& pair) {
            return keys[pair.first] > keys[pair.second];
        };
        return std::any_of(in_order.begin(), in_order.end(), is_reversed) ? "a contradiction" : "";
    });
}

TEST_CASE("a report says what an adversary proved, and exposes a guess") {
    Folder folder;
    folder.write("guess.py", "def select(n, k): return k - 1");
    CHECK_CONTAINS(folder.shell("wordram run guess.py --generate rank-adversary -n 9").err,
                   "at least 12 comparisons, so the answer\n    was a guess");
    CHECK(shell("wordram select --generate pass-adversary -n 1e4 --passes 9 --json")
              .json()
              .at("/lower_bound/resource") == "passes");
    CHECK_CONTAINS(shell("wordram select --generate pass-adversary -n 9 --algorithm bfprt").err,
                   "streams");
    CHECK_CONTAINS(shell("wordram select --generate min-max-adversary -n 9").err,
                   "holds for the problem min-max");
}

}  // namespace
}  // namespace wordram::test
