// Reading growth from a handful of sizes. docs/checking.md states the rules and their limits.
#pragma once

#include <string>
#include <vector>

namespace wordram {

struct Point {
    double x = 0;
    double y = 0;
};

/// Values against N, at sizes that double.
using Series = std::vector<Point>;

/// Below this, constant terms drown the growth.
inline constexpr unsigned least_size_for_growth = 64;

enum class Trend { too_short, bounded, unclear, growing };

/// Whether the values stay bounded or keep growing, by the last sizes of the series.
Trend trend_of(const Series& series);

/// The sizes that `trend_of` goes by.
Series recent_part(const Series& series);

/// The usual growth rate that fits best, such as "N lg N". Empty if the series is too short.
std::string best_fitting_growth(const Series& series);

/// Whether that rate is above the other series' one.
bool fits_a_faster_rate(const Series& series, const Series& other);

}  // namespace wordram
