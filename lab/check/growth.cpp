#include <algorithm>
#include <array>
#include <cmath>

#include <wordram/lab/check/growth.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

using Points = std::span<const Point>;

/// From 16 to 256.
constexpr std::size_t fewest_sizes = 5;
constexpr std::size_t most_doublings = 12;

// The later rise of a stretch, as a share of its earlier rise. From 2^9 to 2^18 that is 1 for lg N,
// 0.77 for lg lg N, and 0.59 for 1 - 1/lg N. The worst case of the median of medians has 0.68.
constexpr double steady_from = 0.9;
constexpr double straight_steady_from = 0.85;
constexpr double exact_converges_up_to = 0.68;
constexpr double noisy_converges_up_to = 0.8;

// A rise from √N to N, as a share of the last value. lg N gives 1/2, and lg lg N about 1/4.
constexpr double rounding_error = 0.004;
constexpr double exact_level_up_to = 0.04;
constexpr double noisy_level_up_to = 0.12;
constexpr double noisy_converges_below = 0.36;

/// From √N to N, a rise by this factor is more than lg N gives.
constexpr double polynomial_from = 2.5;
/// A series is straight if its differences are all this close to their mean.
constexpr double straight_within = 0.4;

// The sizes that a rise must reach to refute a bound. On small inputs a linear recursion is still
// filling its levels, which looks like a factor of lg N, and the more so with noise.
constexpr double least_size_for_a_polynomial = 1 << 10;
constexpr double least_size_for_a_logarithm = 1 << 13;
constexpr double least_size_for_a_noisy_logarithm = 1 << 17;

/// A slope counts if it is this many standard errors above 0.
constexpr double significant_from = 2.5;
/// How much of the variance a line must explain for a rise to be steady.
constexpr double least_fit = 0.9;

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

struct Line {
    double slope = 0;
    double explained = 0;
    double significance = 0;
};

/// Least squares of `v` on `u`.
template <class U, class V>
Line fit(Points points, const U& u_of, const V& v_of) {
    const auto count = static_cast<double>(points.size());
    const double origin = v_of(points[0]);
    auto [x, y, xx, xy, yy] = std::array<double, 5>{};
    for (const Point& point : points) {
        const double u = u_of(point);
        const double v = v_of(point) - origin;
        x += u;
        y += v;
        xx += u * u;
        xy += u * v;
        yy += v * v;
    }
    const double covariance = xy - x * y / count;
    const double slope = covariance / (xx - x * x / count);
    const double variance = yy - y * y / count;
    const double explained = variance > 0 ? std::min(slope * covariance / variance, 1 - 1e-9) : 0;
    return {slope, explained,
            std::copysign(std::sqrt(explained * (count - 2) / (1 - explained)), slope)};
}

double doublings_of(const Point& point) { return std::log2(point.x); }
double value_of(const Point& point) { return point.y; }
double logarithm_of(const Point& point) { return std::log(std::max(point.y, 1e-30)); }

double mean_of(Points points) {
    double sum = 0;
    for (const Point& point : points) sum += point.y;
    return sum / static_cast<double>(points.size());
}

double highest_of(Points points) {
    double highest = 0;
    for (const Point& point : points) highest = std::max(highest, point.y);
    return highest;
}

/// The points from N to the power `share` on.
Points from_power(Points points, double share) {
    const double least = std::pow(points.back().x, share) * 0.999;
    while (points[0].x < least) points = points.subspan(1);
    return points;
}

/// A stretch of a series, with its rises from the first third to the middle one, and on to the
/// last.
struct Stretch {
    explicit Stretch(Points given) : points(given), top(highest_of(given.last(2))) {
        std::size_t third = (points.size() + 1) / 3;
        const double first = mean_of(points.first(third));
        const double last = mean_of(points.last(third));
        third += (points.size() - third) % 2;
        const double middle = mean_of(points.subspan((points.size() - third) / 2, third));
        earlier_rise = middle - first;
        later_rise = last - middle;
    }

    [[nodiscard]] double step(std::size_t to) const {
        return to == 0 || to >= points.size() ? 0 : points[to].y - points[to - 1].y;
    }
    [[nodiscard]] bool never_falls(double by_more_than = 0) const {
        for (std::size_t to = 1; to < points.size(); ++to) {
            if (-step(to) > std::max(by_more_than, rounding_error * top)) return false;
        }
        return true;
    }
    /// How often it climbs clearly above all that came before.
    [[nodiscard]] int records() const {
        const double margin = (top - points[0].y) / static_cast<double>(4 * points.size());
        int count = 0;
        for (std::size_t i = 1; i < points.size(); ++i)
            count += points[i].y > highest_of(points.first(i)) + margin ? 1 : 0;
        return count;
    }
    /// The standard error of a third's mean, from how far points lie off their neighbours' line.
    [[nodiscard]] double noise() const {
        double squares = 0;
        for (std::size_t to = 2; to < points.size(); ++to)
            squares += std::pow(step(to) - step(to - 1), 2);
        return std::sqrt(squares / static_cast<double>(points.size() - 2) / 6 / 3);
    }

    Points points;
    double top;
    double earlier_rise = 0;
    double later_rise = 0;
};

/// Whether no difference is further from their mean than that share of it.
bool is_straight(const Stretch& stretch, double tolerance) {
    const std::size_t last = stretch.points.size() - 1;
    const double mean = (stretch.points[last].y - stretch.points[0].y) / static_cast<double>(last);
    for (std::size_t to = 1; to <= last; ++to) {
        if (std::abs(stretch.step(to) - mean) > tolerance * mean) return false;
    }
    return true;
}

bool is_steady(const Stretch& stretch, int least_records, bool is_exact) {
    const double rise = stretch.earlier_rise + stretch.later_rise;
    const double least_rise = !is_exact                    ? noisy_level_up_to
                              : is_straight(stretch, 0.03) ? rounding_error
                                                           : exact_level_up_to;
    const double least_share =
        is_straight(stretch, straight_within) ? straight_steady_from : steady_from;
    return stretch.earlier_rise > 0 && rise >= least_rise * stretch.top &&
           stretch.later_rise >= least_share * stretch.earlier_rise &&
           stretch.records() >= least_records &&
           fit(stretch.points, doublings_of, value_of).explained >=
               (stretch.never_falls(rise / 10) ? least_fit - 0.1 : least_fit);
}

/// Equal steps at equal distances, as lg N / 4 gives when it is rounded. Those of lg lg N come ever
/// further apart.
bool is_a_staircase(const Stretch& stretch) {
    double highest = 0;
    for (std::size_t to = 1; to < stretch.points.size(); ++to)
        highest = std::max(highest, stretch.step(to));
    std::vector<std::size_t> stairs;
    for (std::size_t to = 1; to < stretch.points.size(); ++to) {
        if (stretch.step(to) >= 0.8 * highest)
            stairs.push_back(to);
        else if (std::abs(stretch.step(to)) > 0.15 * highest)
            return false;
    }
    if (stairs.size() < 3 || highest < noisy_level_up_to * stretch.top) return false;
    const std::size_t distance = stairs[1] - stairs[0];
    for (std::size_t i = 2; i < stairs.size(); ++i) {
        if (stairs[i] - stairs[i - 1] != distance) return false;
    }
    return stretch.points.size() - stairs.back() <= distance;
}

/// A power of N, which has not stopped in the last doubling.
bool is_polynomial(const Stretch& stretch) {
    const Points points = stretch.points;
    return points[0].y > 0 && points.back().y >= polynomial_from * points[0].y &&
           stretch.later_rise >= 1.25 * stretch.earlier_rise &&
           stretch.step(points.size() - 1) >= stretch.step(points.size() - 2) / 2 &&
           fit(points, doublings_of, logarithm_of).explained >= least_fit;
}

/// Whether one difference from `from` on dwarfs those beside it. A threshold does that once, and
/// lg lg N does it once between √N and N, so nothing can be told from it.
bool has_a_jump(const Stretch& whole, double from) {
    for (std::size_t to = 1; to < whole.points.size(); ++to) {
        const double beside = std::max(std::abs(whole.step(to - 1)), std::abs(whole.step(to + 1)));
        if (whole.points[to].x > from && whole.step(to) > 0.03 * whole.top &&
            whole.step(to) > 3 * beside)
            return true;
    }
    return false;
}

/// Such as a growing term that has only just overtaken a shrinking one.
bool ends_in_a_rise(const Stretch& stretch) {
    const std::size_t last = stretch.points.size() - 1;
    const double earlier = stretch.step(last - 3) + stretch.step(last - 2);
    const double later = stretch.step(last - 1) + stretch.step(last);
    return stretch.step(last) > 0 && stretch.step(last - 1) > 0 && stretch.step(last - 2) > 0 &&
           later > rounding_error * stretch.top && later >= steady_from * earlier;
}

Trend trend_of_exact(const Stretch& recent, const Stretch& whole, double highest_before) {
    const double highest = highest_of(recent.points);
    const Stretch last{recent.points.last(5)};
    if (ends_in_a_rise(recent) && last.never_falls() &&
        last.top > last.points[0].y * (1 + exact_level_up_to / 2))
        return Trend::unclear;
    if (highest <= highest_before * (1 + rounding_error)) return Trend::level;
    if (recent.never_falls() && has_a_jump(whole, recent.points[0].x)) return Trend::unclear;
    if (highest <=
        highest_before * (1 + (recent.never_falls() ? exact_level_up_to : noisy_level_up_to)))
        return Trend::level;
    const bool is_slight = highest <= highest_before * (1 + noisy_level_up_to);
    const double most_share = is_slight ? noisy_converges_up_to : exact_converges_up_to;
    return recent.earlier_rise > 0 && recent.later_rise <= most_share * recent.earlier_rise
               ? Trend::converging
               : Trend::unclear;
}

Trend trend_of_noisy(const Stretch& recent, const Stretch& whole, double highest_before,
                     const Line& line, double rise) {
    if (highest_of(recent.points) <= highest_before * (1 + 2 * rounding_error) &&
        !ends_in_a_rise(recent))
        return Trend::level;
    if (recent.never_falls() && has_a_jump(whole, recent.points[0].x) &&
        rise > noisy_level_up_to * recent.top)
        return Trend::unclear;
    if (rise <= noisy_level_up_to * recent.top) return Trend::level;
    if (rise >= noisy_converges_below * recent.top)
        return recent.later_rise + 2 * recent.noise() <= recent.earlier_rise / 2 ? Trend::converging
                                                                                 : Trend::unclear;
    if (line.significance < significant_from) return Trend::level;
    return recent.later_rise + recent.noise() <= noisy_converges_up_to * recent.earlier_rise
               ? Trend::converging
               : Trend::unclear;
}

Points last_doublings(const Series& series) {
    return Points{series}.last(std::min(series.size(), most_doublings + 1));
}

}  // namespace

bool is_growing(const Series& series, bool is_exact) {
    if (series.size() < fewest_sizes) return false;
    const Points recent = from_power(series, 0.5);
    if (recent.back().y <= recent[0].y) return false;
    return is_polynomial(Stretch{recent}) || is_a_staircase(Stretch{last_doublings(series)}) ||
           (is_steady(Stretch{recent}, 2, is_exact) &&
            is_steady(Stretch{last_doublings(series)}, 3, is_exact));
}

Course course_of(const Series& series, bool is_exact) {
    if (series.size() < fewest_sizes) return {};
    const Stretch recent{from_power(series, 0.5)};
    const Line line = fit(recent.points, doublings_of, value_of);
    Course course{Trend::growing, recent.points[0], recent.points.back(),
                  line.slope * static_cast<double>(recent.points.size() - 1)};
    if (is_growing(series, is_exact)) {
        const bool is_steep =
            is_polynomial(recent) && course.to.y >= 2 * polynomial_from * course.from.y;
        course.is_smooth =
            is_exact || is_polynomial(recent) || is_straight(recent, straight_within);
        course.refutes = course.to.x >= (is_steep           ? least_size_for_a_polynomial
                                         : course.is_smooth ? least_size_for_a_logarithm
                                                            : least_size_for_a_noisy_logarithm);
    } else {
        const Points quarter_on = from_power(series, 0.25);
        const double highest_before =
            highest_of(quarter_on.first(quarter_on.size() - recent.points.size() + 1));
        const Stretch whole{series};
        course.trend = is_exact ? trend_of_exact(recent, whole, highest_before)
                                : trend_of_noisy(recent, whole, highest_before, line, course.rise);
    }
    if (recent.later_rise > 0 && line.significance >= significant_from) {
        const double shrinking =
            std::clamp(recent.later_rise / std::max(recent.earlier_rise, 1e-30), 0.1, 0.85);
        course.to_come = recent.later_rise * shrinking / (1 - shrinking);
    }
    return course;
}

double power_of_lg(const Series& series) {
    const auto lg_lg = [](const Point& point) { return std::log(std::log2(point.x)); };
    if (series.back().y <= 0) return 0;
    const Points recent = from_power(series, 0.5);
    const Points last = recent.last(std::max<std::size_t>(recent.size() / 2 + 1, 3));
    return std::min(fit(recent, lg_lg, logarithm_of).slope, fit(last, lg_lg, logarithm_of).slope);
}

double Rate::at(double n) const {
    return std::pow(n, power_of_n) * std::pow(std::log2(n), power_of_lg);
}

std::span<const Rate> usual_rates() { return rates; }

std::string formula_for(const Series& counts) {
    constexpr double most_spread = 1.08;
    const Points last = Points{counts}.last(std::min<std::size_t>(counts.size(), 5));
    for (const Rate& rate : rates) {
        const auto share = [&](const Point& point) { return point.y / rate.at(point.x); };
        const auto [least, most] = std::minmax_element(
            last.begin(), last.end(),
            [&](const Point& a, const Point& b) { return share(a) < share(b); });
        if (share(*least) <= 0 || share(*most) > most_spread * share(*least)) continue;
        const double factor = share(last.back());
        const double shown = factor < 1 ? 1 / factor : factor;
        const auto tenths = static_cast<std::uint64_t>(std::llround(10 * shown));
        if (tenths == 10) return rate.name;
        const std::string number = tenths >= 95 || tenths % 10 == 0
                                       ? grouped((tenths + 5) / 10)
                                       : grouped(tenths / 10) + "." + grouped(tenths % 10);
        return factor < 1 ? rate.name + (" / " + number) : number + " " + rate.name;
    }
    return {};
}

}  // namespace wordram
