// Stable sorting, onto the output tape.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/rank_proof.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

bool is_in_order(const Instance& instance, std::uint64_t last, std::uint64_t next) {
    return instance.precedes(last, next);
}

/// N positions that each come after the last are all of them.
std::string judge_sorting(const Instance& instance, const Answer& answer) {
    const auto out_of_order = [&](std::uint64_t i, std::uint64_t j) {
        return !instance.precedes(i, j);
    };
    if (answer.size() == instance.size() &&
        std::adjacent_find(answer.begin(), answer.end(), out_of_order) == answer.end())
        return {};

    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    const auto [given, right] =
        std::mismatch(answer.begin(), answer.end(), sorted.begin(), sorted.end());
    const auto good = static_cast<std::uint64_t>(given - answer.begin());
    if (given == answer.end()) {
        return "the output ends after " + grouped(good) + " of " +
               counted(instance.size(), "position") + "; the next is " + instance.cell(*right);
    }
    if (right == sorted.end()) return "the output goes on after all " + counted(good, "position");
    if (std::find(answer.begin(), given, *given) != given) {
        return "output " + grouped(good + 1) + " is " + instance.cell(*given) +
               " again; the next is " + instance.cell(*right);
    }
    return "in output " + grouped(good + 1) + ", " + objection_to_rank(instance, *given, good + 1);
}

Proof prove_sorting(const Instance& instance, const Answer& answer, Evidence& evidence) {
    return prove_ranks(instance, answer, evidence,
                       "the outcomes put each key below the next one output");
}

std::string sorting_headline(const Instance& instance, const Answer& /*sorted*/) {
    return "sorted " + counted(instance.size(), "key");
}

Answer place_sorted_keys(const Instance& instance, Answer answer) {
    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    for (std::size_t i = 0; i < std::min(answer.size(), sorted.size()); ++i) {
        if (std::is_eq(instance.compare(answer[i], sorted[i]))) answer[i] = sorted[i];
    }
    return answer;
}

}  // namespace

ProblemOf<void(const Tape&)> sort() {
    return {{.name = "sort",
             .summary = "all positions, in the order of a stable sort",
             .shape = Problem::Shape::list,
             .judge = judge_sorting,
             .certificate = prove_sorting,
             .may_follow = is_in_order,
             .headline = sorting_headline,
             .place_keys = place_sorted_keys,
             .right_answer = sorted_positions}};
}

}  // namespace wordram::problems
