#include <algorithm>
#include <set>

#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/report/comparison_report.hpp>
#include <wordram/lab/report/page.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/lab/report/trade_off.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

constexpr std::string_view compare_alignment = "lrlrrrrr";

std::vector<Row> rows_of(const std::vector<Outcome>& outcomes, bool for_people) {
    const auto number = [&](std::uint64_t value) {
        return for_people ? grouped(value) : std::to_string(value);
    };
    std::vector<Row> rows{{"algorithm", for_people ? "S" : "space_bits", "status",
                           for_people ? "peak bits" : "peak_bits", "steps", "comparisons", "reads",
                           "passes"}};
    for (const Outcome& outcome : outcomes) {
        const Plan& plan = outcome.plan;
        const Cost& cost = outcome.cost;
        rows.push_back({printable(plan.algorithm->name),
                        plan.budget.space_bits ? number(*plan.budget.space_bits) : "",
                        status_in_short(outcome), number(cost.peak_bits), number(cost.steps),
                        number(cost.comparisons), number(cost.reads),
                        plan.counts_passes() ? number(cost.passes) : ""});
    }
    return rows;
}

}  // namespace

std::string comparison_text(const std::vector<Outcome>& outcomes) {
    std::vector<const Outcome*> sorted;
    sorted.reserve(outcomes.size());
    for (const Outcome& outcome : outcomes) sorted.push_back(&outcome);
    std::ranges::stable_sort(sorted, {}, [](const Outcome* each) { return each->cost.steps; });
    std::vector<Row> answered{{"algorithm", "S", "bits/N", "steps/N", "comparisons/N", "passes"}};
    std::vector<Row> failed{{"algorithm", "S", "ended in", "at step"}};
    for (const Outcome* outcome : sorted) {
        const Plan& plan = outcome->plan;
        const Cost& cost = outcome->cost;
        const std::string name = printable(plan.algorithm->name);
        const std::string space = plan.budget.space_bits ? grouped(*plan.budget.space_bits) : "";
        if (outcome->status == Status::ok) {
            answered.push_back({name, space, per_key(cost.peak_bits, plan.n),
                                per_key(cost.steps, plan.n), per_key(cost.comparisons, plan.n),
                                plan.counts_passes() ? grouped(cost.passes) : ""});
        } else {
            failed.push_back({name, space,
                              outcome->fault ? status_in_short(*outcome) : "wrong answer",
                              grouped(cost.steps)});
        }
    }
    if (std::ranges::none_of(outcomes,
                             [](const Outcome& each) { return each.plan.counts_passes(); }))
        answered[0].pop_back();
    std::string text = "N = " + counted(outcomes.front().plan.n, "key") +
                       ". S is the budget of bits. The fewest steps come first.\n";
    if (answered.size() > 1) text += "\n" + table(answered, "lrrrrr");
    if (failed.size() > 1) text += "\n" + table(failed, "lrlr");
    for (const Outcome& outcome : outcomes) {
        if (outcome.status == Status::wrong)
            text += wrapped(
                printable(outcome.plan.algorithm->name + " is wrong: " + outcome.reason), "", "  ");
    }
    return text;
}

std::string comparison_csv(const std::vector<Outcome>& outcomes) {
    return csv(rows_of(outcomes, false));
}

std::string comparison_svg(const std::vector<Outcome>& outcomes) {
    const std::optional<LowerBound>& bound = outcomes.front().lower_bound;
    if (bound && bound->resource == Resource::passes)
        return svg_of(passes_against_space(outcomes, outcomes.front().plan.n));
    return svg_of(steps_against_space(outcomes, outcomes.front().plan.n));
}

std::vector<std::string> comparison_svgs(const std::vector<Outcome>& outcomes) {
    const std::uint64_t n = outcomes.front().plan.n;
    std::vector<std::string> plots{svg_of(steps_against_space(outcomes, n))};
    if (const Plot passes = passes_against_space(outcomes, n); !passes.curves.empty())
        plots.push_back(svg_of(passes));
    return plots;
}

std::string comparison_page(const std::vector<Outcome>& outcomes, const std::string& input) {
    const Plan& first = outcomes.front().plan;
    const std::string arguments = text_of(first.problem(), first.arguments);
    Page page{"wordram compare"};
    page.paragraph("Input: " + input + ", " + counted(first.n, "key") + ". Problem: " +
                   first.problem().name + (arguments.empty() ? "" : ", " + arguments) +
                   ". An algorithm that does not adapt to S is one point, at its peak. Faults are "
                   "not plotted.");
    std::set<std::string> warned;
    for (const Outcome& outcome : outcomes) {
        const Algorithm& algorithm = *outcome.plan.algorithm;
        if (!algorithm.audited && warned.insert(algorithm.name).second)
            page.paragraph("Warning: " + not_audited(algorithm.name) + ".");
    }
    page.plot(steps_against_space(outcomes, first.n), "steps-against-space");
    if (const Plot passes = passes_against_space(outcomes, first.n); !passes.curves.empty())
        page.plot(passes, "passes-against-space");
    page.table(rows_of(outcomes, true), compare_alignment);
    return page.html();
}

}  // namespace wordram
