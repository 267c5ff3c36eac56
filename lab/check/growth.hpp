// Reading growth from a dozen sizes. docs/checking.md states the rules and their limits.
//
// The values are count ÷ bound at sizes that double. What matters is their *differences*: a missing
// factor of lg N adds the same at every doubling, while a ratio that has a limit adds less and
// less.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace wordram {

struct Point {
    double x = 0;
    double y = 0;
};

/// Values against N.
using Series = std::vector<Point>;

/// The later ones are the more suspicious.
enum class Trend { level, converging, too_short, unclear, growing };

inline bool is_bounded(Trend trend) { return trend <= Trend::converging; }

/// What a series does from √N to N. Over that stretch even lg lg N grows by 1.
struct Course {
    Trend trend = Trend::too_short;
    Point from = {};
    Point to = {};
    double rise = 0;     ///< Of the line that fits best.
    double to_come = 0;  ///< What it may still rise, if it converges.
    // If it is growing:
    bool is_smooth = false;
    bool refutes = false;  ///< It has done so up to a size that leaves no doubt.
};

/// `is_exact` says that the values are the same on all inputs, so that none of their changes is
/// noise.
Course course_of(const Series& series, bool is_exact);

/// The same as asking `course_of` for `growing`, but quick to say no.
bool is_growing(const Series& series, bool is_exact);

/// The power of lg N that the values follow over their last sizes: 1 for a missing factor of lg N,
/// and towards 0 if they have a limit.
double power_of_lg(const Series& series);

struct Rate {
    const char* name;
    double power_of_n;
    double power_of_lg;

    [[nodiscard]] double at(double n) const;
};

/// The usual rates of growth, the slowest first.
std::span<const Rate> usual_rates();

/// Such as "N lg N / 4", if the last counts follow a usual rate closely. Otherwise it is empty.
std::string formula_for(const Series& counts);

}  // namespace wordram
