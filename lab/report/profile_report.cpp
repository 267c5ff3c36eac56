#include <wordram/lab/report/profile_report.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

std::map<std::uint32_t, Cost> costs_by_line(const std::vector<Site>& sites) {
    std::map<std::uint32_t, Cost> lines;
    for (const Site& site : sites) {
        if (site.cost == Cost{}) continue;
        Cost& cost = lines[site.line];
        cost.steps += site.cost.steps;
        cost.comparisons += site.cost.comparisons;
        cost.peak_bits += site.cost.peak_bits;
    }
    return lines;
}

std::string profile_report(const Outcome& outcome) {
    constexpr std::size_t longest_source_shown = 100;
    const auto shown = [](std::uint64_t count) { return count == 0 ? "" : grouped(count); };
    std::vector<Row> rows{{"line", "steps", "comparisons", "bits", ""}};
    for (const auto& [line, cost] : costs_by_line(outcome.sites)) {
        const std::string source = program::line_of(outcome.plan.algorithm->program->source, line);
        rows.push_back({std::to_string(line), shown(cost.steps), shown(cost.comparisons),
                        shown(cost.peak_bits),
                        printable_lines(source.substr(0, longest_source_shown))});
    }
    return table(rows, "rrrrl", "  ");
}

}  // namespace wordram
