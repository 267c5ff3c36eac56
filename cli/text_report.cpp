#include "text_report.hpp"

#include <wordram/lab/report/advice.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

#include "terminal.hpp"

namespace wordram::cli {
namespace {

constexpr std::size_t longest_source_line = 200;
constexpr std::size_t most_calls_shown = 8;

std::string fault_report(const FaultReport& fault, const std::string& advice) {
    std::string text = alarming(std::string(name_of(fault.kind)) + " fault:") + " " +
                       printable(fault.message) + "\n  ";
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
    for (const LiveAllocation& live : fault.largest) {
        text += &live == fault.largest.data() ? "  bits in use: " : ", ";
        text += printable(live.name) + " " + grouped(live.bits);
    }
    if (!fault.largest.empty()) text += "\n";
    if (!advice.empty()) text += "  " + printable(advice) + "\n";
    return text;
}

std::string headline(const Outcome& outcome) {
    const Result& result = outcome.result;
    const Answer answer = outcome.answer.value_or(Answer{});
    const std::string text = outcome.k
                                 ? "rank " + grouped(*outcome.k) + " of " + grouped(outcome.n) +
                                       " is at position " + grouped(answer.index)
                                 : "sorted " + counted(outcome.n, "key");
    return printable(result.algorithm) + ": " + text +
           (answer.line ? ", line " + grouped(*answer.line) : "") + ", verified (" +
           std::string(name_of(result.model)) + ", w = " + grouped(result.word_bits) + ")\n";
}

std::string totals(const Outcome& outcome) {
    const Cost& cost = outcome.result.cost;
    const Budget& budget = outcome.result.budget;
    const auto row = [&](const char* name, std::uint64_t spent,
                         std::optional<std::uint64_t> limit) {
        return Row{name, grouped(spent), per_element(spent, outcome.n),
                   limit ? "of " + grouped(*limit) : ""};
    };
    std::vector<Row> rows{row("peak bits", cost.peak_bits, budget.space_bits),
                          row("steps", cost.steps, budget.steps),
                          row("comparisons", cost.comparisons, budget.comparisons),
                          row("reads", cost.reads, std::nullopt)};
    if (outcome.counts_passes) {
        rows.push_back(row("passes", cost.passes, budget.passes));
        rows.back()[2].clear();
    }
    return table(rows, "lrrl", "  ");
}

std::string by_phase(const Result& result) {
    std::vector<Row> rows{{"phase", "entries", "steps", "comparisons", "peak bits"}};
    for (const auto& [name, entries, cost] : result.phases) {
        rows.push_back({printable(name), grouped(entries), grouped(cost.steps),
                        grouped(cost.comparisons), grouped(cost.peak_bits)});
    }
    return table(rows, "lrrrr", "  ");
}

}  // namespace

std::string failure_report(const Outcome& outcome) {
    const Result& result = outcome.result;
    if (result.fault) return fault_report(*result.fault, outcome.advice);
    if (result.status == Status::ok) return {};
    if (!outcome.k)
        return alarming("wrong answer:") + " " + printable(result.algorithm) +
               " did not output every key in stable order\n";
    const Answer answer = outcome.answer.value_or(Answer{});
    return alarming("wrong answer:") + " " + printable(result.algorithm) + " returned position " +
           grouped(answer.index) +
           (answer.value ? ", whose key " + in_quotes(*answer.value) + " does not have rank " +
                               grouped(*outcome.k)
                         : ", but the tape has " + counted(outcome.n, "cell")) +
           "\n";
}

std::string cost_report(const Outcome& outcome) {
    const bool has_phases = outcome.result.phases.size() > 1;
    return headline(outcome) + totals(outcome) +
           (has_phases ? "\n" + by_phase(outcome.result) : "");
}

}  // namespace wordram::cli
