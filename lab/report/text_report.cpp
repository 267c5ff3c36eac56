#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/report/shown_answer.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/lab/report/text_report.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>

namespace wordram {
namespace {

constexpr std::size_t longest_source_line = 200;
constexpr std::size_t most_calls_shown = 8;

std::string fault_report(const FaultReport& fault, const std::string& advice) {
    std::string text = printable(fault.message) + "\n  ";
    text += fault.location.empty() ? "in " : "at " + printable(fault.location) + ", ";
    text += "phase " + in_quotes(fault.phase) + ", step " + grouped(fault.step) + "\n";
    if (!fault.source_line.empty())
        text += "  | " + printable_lines(fault.source_line.substr(0, longest_source_line)) + "\n";
    for (std::size_t i = 0; i < std::min(fault.calls.size(), most_calls_shown); ++i) {
        const auto& [function, line] = fault.calls[fault.calls.size() - 1 - i];
        text += (i == 0 ? "  in " : "  called from ") + function + ", line " +
                std::to_string(line) + "\n";
    }
    if (fault.calls.size() > most_calls_shown)
        text += "  and " + grouped(fault.calls.size() - most_calls_shown) + " more calls\n";
    std::string live_bits;
    for (const LiveAllocation& live : fault.largest)
        live_bits +=
            (live_bits.empty() ? "" : ", ") + printable(live.name) + " " + grouped(live.bits);
    if (!live_bits.empty()) text += wrapped("bits in use: " + live_bits, "  ", "    ");
    if (!advice.empty()) text += wrapped(printable(advice), "  ", "  ");
    return text;
}

std::string answer_in_short(const Outcome& outcome) {
    const Plan& plan = outcome.plan;
    const Problem& problem = plan.problem();
    if (problem.headline) return problem.headline({*outcome.input, plan.arguments}, outcome.answer);
    const std::string arguments = text_of(problem, plan.arguments);
    const std::string question = problem.name + " on " + counted(plan.n, "key") +
                                 (arguments.empty() ? "" : " with " + arguments) + " gives ";
    const Answer& answer = outcome.answer;
    if (problem.shape == Problem::Shape::value)
        return question + abridged(with_keys(written_text(answer), *outcome.input), 60);
    if (problem.shape == Problem::Shape::number) return question + grouped(answer[0]);
    if (problem.shape == Problem::Shape::position)
        return question + (answer[0] == plan.n ? "none" : "position " + grouped(answer[0]));
    if (problem.shape == Problem::Shape::pair)
        return question + "positions " + grouped(answer[0]) + " and " + grouped(answer[1]);
    return question + counted(answer.size(), "position");
}

std::string totals(const Outcome& outcome) {
    const Cost& cost = outcome.cost;
    const Budget& budget = outcome.plan.budget;
    const auto row = [&](const char* name, std::uint64_t spent,
                         std::optional<std::uint64_t> limit) {
        return Row{name, grouped(spent), per_key(spent, outcome.plan.n),
                   limit ? grouped(*limit) : ""};
    };
    std::vector<Row> rows{{"", "used", "per key", "budget"},
                          row("peak bits", cost.peak_bits, budget.space_bits),
                          row("steps", cost.steps, budget.steps),
                          row("comparisons", cost.comparisons, budget.comparisons),
                          row("reads", cost.reads, std::nullopt)};
    if (outcome.plan.counts_passes()) {
        rows.push_back(row("passes", cost.passes, budget.passes));
        rows.back()[2].clear();
    }
    return table(rows, "lrrr", "  ");
}

std::string by_phase(const Outcome& outcome) {
    std::vector<Row> rows{{"phase", "entries", "steps", "comparisons", "peak bits"}};
    for (const auto& [name, entries, cost] : outcome.phases) {
        rows.push_back({printable(name), grouped(entries), grouped(cost.steps),
                        grouped(cost.comparisons), grouped(cost.peak_bits)});
    }
    return table(rows, "lrrrr", "  ");
}

std::string verified_answer(const Outcome& outcome) {
    const Plan& plan = outcome.plan;
    std::string text = printable(plan.algorithm->name + ": " + answer_in_short(outcome));
    if (returns_answer(plan.problem())) {
        const ShownItem item = shown_answer(outcome)[0];
        if (item.line) text += ", line " + grouped(*item.line);
        if (item.array_index && item.array_index != item.index)
            text += ", index " + grouped(*item.array_index) + " of the array";
    }
    return text + ", verified";
}

}  // namespace

std::string headline_of(const Outcome& outcome) {
    return verified_answer(outcome) + " (" + std::string(name_of(outcome.plan.model)) +
           ", w = " + grouped(outcome.plan.word_bits) + ")\n";
}

std::string lower_bound_of(const Outcome& outcome) {
    if (!outcome.lower_bound) return {};
    const auto [resource, count] = *outcome.lower_bound;
    if (resource == Resource::passes)
        return "  The adversary certifies that this run needed at least " +
               counted(count, "pass", "passes") + ".\n";
    return "  Against this adversary, a proof takes at least " + counted(count, "comparison") +
           (outcome.cost.comparisons < count ? ", so the answer was a guess.\n" : ".\n");
}

std::string answer_lines(const Outcome& outcome) {
    std::string lines;
    for (const ShownItem& item : shown_answer(outcome))
        lines += printable(item.value.value_or("none")) + '\n';
    return lines;
}

Failure failure_report(const Outcome& outcome) {
    if (outcome.fault)
        return {status_in_short(outcome) + ":", fault_report(*outcome.fault, outcome.advice)};
    if (outcome.status == Status::ok) return {};
    return {"wrong answer:", printable(outcome.reason) + "\n"};
}

std::string cost_report(const Outcome& outcome) {
    const bool has_phases = outcome.phases.size() > 1;
    const Plan& plan = outcome.plan;
    return wrapped(verified_answer(outcome), "", "  ") + "  N = " + counted(plan.n, "key") +
           ", words of w = " + grouped(plan.word_bits) + " bits, " +
           std::string(name_of(plan.model)) + " model\n\n" + totals(outcome) +
           wrapped_lines(lower_bound_of(outcome)) + (has_phases ? "\n" + by_phase(outcome) : "");
}

}  // namespace wordram
