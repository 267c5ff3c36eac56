#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>

#include <wordram/lab/check/growth.hpp>

namespace wordram {
namespace {

constexpr std::size_t fewest_sizes = 4;
constexpr std::size_t most_sizes = 8;
constexpr std::size_t sizes_for_a_rate = 6;

// Growth is measured as the power of lg N that the values follow. A missing factor of lg N shows as
// 1, and as less while a constant term still counts; a bounded ratio tends to 0.
constexpr double bounded_up_to = 1.0 / 3;
constexpr double growing_from = 0.5;
// On small inputs a linear recursion is still filling its levels, which looks like a factor of lg
// N.
constexpr double least_size_for_a_logarithm = 1 << 13;
constexpr double growing_when_small = 3;
/// How much of the variance the fit must explain for growth to count as steady.
constexpr double least_fit = 0.9;

struct Line {
    double slope = 0;
    double explained = 0;
};

/// Least squares of ln y on ln lg N.
Line fit(std::span<const Point> points) {
    const auto count = static_cast<double>(points.size());
    auto [x, y, xx, xy, yy] = std::array<double, 5>{};
    for (const Point& point : points) {
        const double u = std::log(std::log2(point.x));
        const double v = std::log(point.y);
        x += u, y += v, xx += u * u, xy += u * v, yy += v * v;
    }
    const double covariance = xy - x * y / count;
    const double slope = covariance / (xx - x * x / count);
    const double variance = yy - y * y / count;
    return {slope, variance > 0 ? slope * covariance / variance : 0};
}

struct Rate {
    const char* name;
    double power_of_n;
    double power_of_lg;
};

/// The slowest first.
constexpr std::array<Rate, 15> rates{{
    {"1", 0, 0},
    {"lg N", 0, 1},
    {"lg^2 N", 0, 2},
    {"lg^3 N", 0, 3},
    {"sqrt N", 0.5, 0},
    {"sqrt N lg N", 0.5, 1},
    {"N", 1, 0},
    {"N lg N", 1, 1},
    {"N lg^2 N", 1, 2},
    {"N^(4/3)", 4.0 / 3, 0},
    {"N^1.5", 1.5, 0},
    {"N^1.5 lg N", 1.5, 1},
    {"N^2", 2, 0},
    {"N^2 lg N", 2, 1},
    {"N^3", 3, 0},
}};

}  // namespace

Series recent_part(const Series& series) {
    Series recent;
    std::copy_if(series.begin(), series.end(), std::back_inserter(recent), [](const Point& point) {
        return point.x >= least_size_for_growth && point.y > 0;
    });
    if (recent.size() > most_sizes) recent.erase(recent.begin(), recent.end() - most_sizes);
    return recent;
}

Trend trend_of(const Series& series) {
    const Series recent = recent_part(series);
    if (recent.size() < fewest_sizes) {
        const bool nothing_spent = series.size() >= fewest_sizes && series.back().y == 0;
        return nothing_spent ? Trend::bounded : Trend::too_short;
    }
    const Line whole = fit(recent);
    const Line later = fit(std::span{recent}.subspan((recent.size() - 1) / 2));
    const double needed =
        recent.back().x < least_size_for_a_logarithm ? growing_when_small : growing_from;
    if (whole.explained >= least_fit && std::min(whole.slope, later.slope) >= needed)
        return Trend::growing;
    return std::min(whole.slope, later.slope) <= bounded_up_to ? Trend::bounded : Trend::unclear;
}

namespace {

/// Null if the series is too short.
const Rate* best_fitting_rate(const Series& series) {
    const Series all = recent_part(series);
    if (all.size() < fewest_sizes) return nullptr;
    const auto recent = std::span{all}.last(std::min(all.size(), sizes_for_a_rate));
    const Rate* best = nullptr;
    double least_spread = std::numeric_limits<double>::max();
    for (const Rate& rate : rates) {
        double sum = 0;
        double squares = 0;
        for (const auto& [n, cost] : recent) {
            const double residual = std::log(cost / std::pow(n, rate.power_of_n) /
                                             std::pow(std::log2(n), rate.power_of_lg));
            sum += residual;
            squares += residual * residual;
        }
        const double spread = squares - sum * sum / static_cast<double>(recent.size());
        if (spread < least_spread) best = &rate;
        least_spread = std::min(least_spread, spread);
    }
    return best;
}

}  // namespace

std::string best_fitting_growth(const Series& series) {
    const Rate* rate = best_fitting_rate(series);
    return rate == nullptr ? "" : rate->name;
}

bool fits_a_faster_rate(const Series& series, const Series& other) {
    const Rate* rate = best_fitting_rate(series);
    const Rate* others = best_fitting_rate(other);
    return rate != nullptr && others != nullptr && rate > others;
}

}  // namespace wordram
