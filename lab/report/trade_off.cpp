#include <algorithm>
#include <cmath>
#include <map>

#include <wordram/lab/report/trade_off.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

/// A curve for each algorithm, from its verified runs for which `value` gives something.
std::vector<Curve> curves_of(const std::vector<Outcome>& runs,
                             const std::function<std::optional<double>(const Outcome&)>& value) {
    std::vector<Curve> curves;
    for (std::size_t i = 0; i < runs.size();) {
        const Algorithm& algorithm = *runs[i].plan.algorithm;
        std::map<std::uint64_t, double> by_space;
        for (; i < runs.size() && runs[i].plan.algorithm == &algorithm; ++i) {
            const Outcome& result = runs[i];
            const std::optional<double> y = value(runs[i]);
            if (result.status != Status::ok || !y) continue;
            by_space[algorithm.adapts ? result.plan.budget.space_bits.value_or(0)
                                      : result.cost.peak_bits] = *y;
        }
        if (by_space.empty()) continue;
        curves.push_back({algorithm.name, {}});
        for (const auto& [space, y] : by_space)
            curves.back().points.push_back({static_cast<double>(space), y});
    }
    return curves;
}

}  // namespace

Plot steps_against_space(const std::vector<Outcome>& runs, std::uint64_t n) {
    return {"Time against space, N = " + grouped(n), "S, bits of workspace", "steps / N", true,
            curves_of(runs, [&](const Outcome& run) {
                return static_cast<double>(run.cost.steps) / static_cast<double>(n);
            })};
}

Plot passes_against_space(const std::vector<Outcome>& runs, std::uint64_t n) {
    Plot plot{"Passes against space, N = " + grouped(n), "S, bits of workspace", "passes", false,
              curves_of(runs, [](const Outcome& run) -> std::optional<double> {
                  if (!run.plan.counts_passes()) return std::nullopt;
                  return run.cost.passes;
              })};
    if (plot.curves.empty()) return plot;
    const std::vector<Curve> certified =
        curves_of(runs, [](const Outcome& run) -> std::optional<double> {
            if (!run.lower_bound || run.lower_bound->resource != Resource::passes)
                return std::nullopt;
            return run.lower_bound->count;
        });
    for (const Curve& curve : certified)
        plot.curves.push_back({curve.label + ", certified", curve.points});
    if (!certified.empty()) return plot;
    Curve shape{"lower bound, as lg N / lg s", {}, true};
    for (const Point& point : plot.curves.front().points) {
        const double words = std::max(point.x / runs.front().plan.word_bits, 2.0);
        shape.points.push_back({point.x, std::log2(n) / std::log2(words)});
    }
    plot.curves.push_back(shape);
    return plot;
}

}  // namespace wordram
