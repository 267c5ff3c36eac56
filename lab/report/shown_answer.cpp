#include <algorithm>

#include <wordram/lab/report/shown_answer.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {

ShownItem shown_item(const Problem& problem, std::uint64_t item, std::uint64_t n,
                     const Input* input) {
    if (problem.shape == Problem::Shape::number) return {.value = std::to_string(item)};
    if (problem.allows_none && item == n) return {};
    if (item >= n || input == nullptr) return {item};
    return {item, input->text_at(item),
            input->line_of ? std::optional{input->line_of(item)} : std::nullopt};
}

std::vector<ShownItem> shown_answer(const Outcome& outcome) {
    const Plan& plan = outcome.plan;
    std::vector<ShownItem> items;
    items.reserve(outcome.answer.size());
    for (const std::uint64_t item : outcome.answer)
        items.push_back(shown_item(plan.problem(), item, plan.n, outcome.input.get()));
    if (plan.problem().shape != Problem::Shape::per_rank) return items;

    const std::vector<std::uint64_t>& ranks =
        plan.arguments.at(rank_argument(plan.problem())->name);
    if (items.size() != ranks.size()) return items;
    std::vector<ShownItem> as_asked;
    for (const std::uint64_t rank : plan.ranks_asked) {
        as_asked.push_back(
            items[std::lower_bound(ranks.begin(), ranks.end(), rank) - ranks.begin()]);
        as_asked.back().rank = rank;
    }
    return as_asked;
}

}  // namespace wordram
