// Approximate selection: any key whose rank is near k.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/rank_proof.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

/// The least and the greatest rank that will do.
std::pair<std::uint64_t, std::uint64_t> window_of(const Instance& instance) {
    const std::uint64_t k = instance.argument("k");
    const std::uint64_t slack = instance.argument("slack");
    return {k - std::min(slack, k - 1), k + std::min(slack, instance.size() - k)};
}

std::string judge_near_rank(const Instance& instance, const Answer& answer) {
    const auto [least, greatest] = window_of(instance);
    const std::uint64_t rank = rank_of(instance, answer[0]);
    if (least <= rank && rank <= greatest) return {};
    const std::uint64_t nearest = position_of_rank(instance, std::clamp(rank, least, greatest));
    const bool is_a_tie = std::is_eq(instance.compare(answer[0], nearest));
    return (is_a_tie ? "equal keys are ordered by position, so " : "") + instance.cell(answer[0]) +
           " has rank " + grouped(rank) + ", which is outside " + grouped(least) + ".." +
           grouped(greatest) + "; the nearest that will do is " + instance.cell(nearest);
}

Proof prove_near_rank(const Instance& instance, const Answer& answer, Evidence& evidence) {
    using Side = KnownOrder::Side;
    const auto [least, greatest] = window_of(instance);
    const std::string enough = "the outcomes put at least " + counted(least - 1, "key") +
                               " below the answer and " + grouped(instance.size() - greatest) +
                               " above it";
    // Proving the exact rank needs no graph, so it reaches further.
    Proof exact = prove_ranks(instance, answer, evidence, enough);
    if (exact.status == Proof::Status::proved) return exact;

    const KnownOrder known{instance.size(), evidence};
    for (const auto& [side, needed] :
         {std::pair{Side::before, least - 1}, {Side::after, instance.size() - greatest}}) {
        const std::vector<bool> is_there = known.known_to_be(side, answer[0]);
        const auto count =
            static_cast<std::uint64_t>(std::count(is_there.begin(), is_there.end(), true));
        if (count >= needed) continue;
        return {Proof::Status::refuted,
                "the outcomes put only " + counted(count, "key") +
                    (side == Side::before ? " below" : " above") + " the answer, and it takes " +
                    grouped(needed),
                emptying(known, side, answer[0])};
    }
    return {Proof::Status::proved, enough};
}

std::vector<Arguments> windows_to_try(std::uint64_t n) {
    return {{{"k", {n - n / 2}}, {"slack", {n / 16}}},
            {{"k", {1}}, {"slack", {n / 4}}},
            {{"k", {n - n / 4}}, {"slack", {n / 64}}}};
}

Answer place_near_key(const Instance& instance, Answer answer) {
    const auto [least, greatest] = window_of(instance);
    answer[0] = equal_key_near(instance, answer[0],
                               std::clamp(rank_of(instance, answer[0]), least, greatest));
    return answer;
}

Answer right_near_rank(const Instance& instance) {
    return {position_of_rank(instance, instance.argument("k"))};
}

}  // namespace

ProblemOf<Value(const Tape&, Word, Word)> near_rank() {
    using enum Problem::Argument::Kind;
    return {{.name = "near-rank",
             .summary = "a position whose rank is within slack of k",
             .arguments = {{"k", rank, "the rank, from 1"},
                           {"slack", count, "how far from k the rank may be"}},
             .judge = judge_near_rank,
             .certificate = prove_near_rank,
             .trials = windows_to_try,
             .place_keys = place_near_key,
             .right_answer = right_near_rank}};
}

}  // namespace wordram::problems
