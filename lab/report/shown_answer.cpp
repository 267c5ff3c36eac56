#include <algorithm>

#include <wordram/lab/report/shown_answer.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>

namespace wordram {

ShownItem shown_item(const Problem& problem, std::uint64_t item, std::uint64_t n,
                     const Input* input) {
    if (problem.shape == Problem::Shape::number) return {.value = std::to_string(item)};
    if (problem.allows_none && item == n) return {};
    if (item >= n || input == nullptr) return {item};
    ShownItem shown{item, input->text_at(item)};
    if (input->line_of) shown.line = input->line_of(item);
    if (input->array_index_of) shown.array_index = input->array_index_of(item);
    return shown;
}

std::vector<ShownItem> shown_value(const Problem& problem, const Answer& answer, std::uint64_t n,
                                   const Input* input) {
    const std::string text = written_text(answer);
    std::vector<ShownItem> items;
    for (const std::string_view item :
         is_written_list(text) ? items_written_in(text) : std::vector<std::string_view>{text}) {
        if (const std::optional<std::uint64_t> position = key_written_in(item))
            items.push_back(shown_item(problem, *position, n, input));
        else
            items.push_back(item == "None"
                                ? ShownItem{}
                                : ShownItem{.value = input != nullptr ? with_keys(item, *input)
                                                                      : std::string(item)});
    }
    return items;
}

bool is_one_item(const Problem& problem, const Answer& answer) {
    return problem.shape == Problem::Shape::value ? !is_written_list(written_text(answer))
                                                  : returns_answer(problem);
}

std::vector<ShownItem> shown_answer(const Outcome& outcome) {
    const Plan& plan = outcome.plan;
    if (plan.problem().shape == Problem::Shape::value)
        return shown_value(plan.problem(), outcome.answer, plan.n, outcome.input.get());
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
