// Element distinctness: a key that occurs more than once.
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/largest_tie.hpp>
#include <wordram/problems/support/planting.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

std::string judge_duplicate(const Instance& instance, const Answer& answer) {
    const bool says_none = answer[0] == instance.none();
    if (!says_none && occurrences(instance, answer[0]) > 1) return {};
    const std::vector<Tie> ties = ties_of(instance, 2);
    if (says_none && ties.empty()) return {};
    return (says_none ? "none is wrong: " : instance.cell(answer[0]) + " occurs only once; ") +
           (ties.empty()
                ? "all keys differ, so the answer is none"
                : instance.cell(ties[0].first) + " equals " + instance.cell(ties[0].second));
}

Proof prove_duplicate(const Instance& instance, const Answer& answer, Evidence& evidence) {
    using enum Proof::Status;
    KnownOrder known{instance.size(), evidence};
    if (answer[0] != instance.none()) {
        if (known.size_of(known.group_of(answer[0])) > 1)
            return {proved, "the outcomes find another key equal to the answer's"};
        return {refuted, "the outcomes find no other key equal to the answer's"};
    }
    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        if (known.between(sorted[i - 1], sorted[i]) == Fact::Relation::below) continue;
        return {refuted,
                "the outcomes let " + instance.cell(sorted[i - 1]) + " equal " +
                    instance.cell(sorted[i]),
                tying({sorted[i - 1], sorted[i]})};
    }
    return {proved, "the outcomes put each key strictly below the next larger one"};
}

Answer right_duplicate(const Instance& instance) {
    const std::vector<Tie> ties = ties_of(instance, 2);
    return {ties.empty() ? instance.none() : ties[0].first};
}

}  // namespace

ProblemOf<Value(const Tape&)> duplicate() {
    const auto one = [](std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
        return planted(n, {2}, seed);
    };
    const auto distinct = [](std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
        return planted(n, {}, seed);
    };
    return {{.name = "duplicate",
             .summary = "any position whose key occurs again, or none",
             .allows_none = true,
             .judge = judge_duplicate,
             .certificate = prove_duplicate,
             .generators = {{"one-duplicate", one}, {"distinct", distinct}},
             .right_answer = right_duplicate}};
}

}  // namespace wordram::problems
