// Majority: a key that fills more than half of the tape.
#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/largest_tie.hpp>
#include <wordram/problems/support/planting.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

std::string judge_majority(const Instance& instance, const Answer& answer) {
    const std::uint64_t n = instance.size();
    const std::uint64_t votes = answer[0] == instance.none() ? 0 : occurrences(instance, answer[0]);
    if (votes > n / 2) return {};

    // A key that fills over half of the sorted order covers its middle.
    const std::uint64_t median = position_of_rank(instance, n / 2 + 1);
    const std::uint64_t most = occurrences(instance, median);
    const std::string truth = most > n / 2 ? "the key at " + instance.cell(median) + " fills " +
                                                 grouped(most) + " of " + counted(n, "cell")
                                           : "no key has a majority, so the answer is none";
    if (answer[0] == instance.none()) return most > n / 2 ? "none is wrong: " + truth : "";
    return instance.cell(answer[0]) + " occurs " + times(votes) + ", and a majority takes " +
           grouped(n / 2 + 1) + "; " + truth;
}

Proof prove_majority(const Instance& instance, const Answer& answer, Evidence& evidence) {
    using enum Proof::Status;
    const std::uint64_t half = instance.size() / 2;
    const KnownOrder known{instance.size(), evidence};
    if (answer[0] != instance.none()) {
        const std::uint64_t votes = known.size_of(known.group_of(answer[0]));
        return {votes > half ? proved : refuted, "the outcomes find the answer's key in " +
                                                     counted(votes, "cell") +
                                                     ", and a majority takes " + grouped(half + 1)};
    }
    const std::vector<std::uint64_t> tie = largest_possible_tie(known);
    const std::string detail = "the outcomes let at most " + counted(tie.size(), "key") +
                               " be equal, and a majority takes " + grouped(half + 1);
    return tie.size() > half ? Proof{refuted, detail, tying(tie)} : Proof{proved, detail};
}

Answer right_majority(const Instance& instance) {
    const std::vector<Tie> ties = ties_of(instance, instance.size() / 2 + 1);
    return {ties.empty() ? instance.none() : ties[0].first};
}

}  // namespace

ProblemOf<Value(const Tape&)> majority() {
    const auto bare = [](std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
        return planted(n, {n / 2 + 1}, seed);
    };
    const auto near_miss = [](std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
        return planted(n, {n / 2}, seed);
    };
    const auto two_parties = [](std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
        return planted(n, {n / 2 + 1, n}, seed);
    };
    return {{.name = "majority",
             .summary = "any position of a key that fills over half the tape, or none",
             .allows_none = true,
             .judge = judge_majority,
             .certificate = prove_majority,
             .generators = {{"bare-majority", bare},
                            {"near-miss", near_miss},
                            {"two-parties", two_parties}},
             .right_answer = right_majority}};
}

}  // namespace wordram::problems
