// The rules by which growth is read, on series whose truth is plain.
#include <cmath>

#include <wordram/lab/check/growth.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// `ratio` gets lg N.
Series series_of(const std::function<double(double)>& ratio, int last = 18) {
    Series series;
    for (int lg = 4; lg <= last; ++lg) series.push_back({std::exp2(lg), ratio(lg)});
    return series;
}

Trend trend_of(const std::function<double(double)>& ratio) {
    return course_of(series_of(ratio), true).trend;
}

TEST_CASE("steady rises grow, however large the constant beneath them") {
    CHECK(trend_of([](double lg) { return lg; }) == Trend::growing);
    CHECK(trend_of([](double lg) { return 500 + lg; }) == Trend::growing);
    CHECK(trend_of([](double lg) { return std::floor(lg / 4); }) == Trend::growing);
    CHECK(trend_of([](double lg) { return std::exp2(lg / 2) / 1000; }) == Trend::growing);
}

TEST_CASE("shrinking rises converge, and what repeats is level") {
    CHECK(trend_of([](double lg) { return 1 - 2 / lg; }) == Trend::converging);
    CHECK(trend_of([](double lg) { return std::min(std::exp2(lg), 4096.0); }) == Trend::converging);
    CHECK(trend_of([](double lg) { return std::exp2(std::fmod(lg, 5)); }) == Trend::level);
    CHECK(trend_of([](double lg) { return 5 + 900 / std::exp2(lg); }) == Trend::level);
}

TEST_CASE("what the sizes cannot tell is unclear") {
    CHECK(trend_of([](double lg) { return std::log2(lg); }) == Trend::unclear);
    CHECK(trend_of([](double lg) { return std::ceil(std::log2(lg)); }) == Trend::unclear);
    CHECK(trend_of([](double lg) { return lg < 13 ? 1 : 2; }) == Trend::unclear);
    CHECK(trend_of([](double lg) { return lg + 9000 / std::exp2(lg / 2 + 2); }) != Trend::growing);
    CHECK(trend_of([](double lg) { return lg + 9000 / std::exp2(lg); }) >= Trend::unclear);
    CHECK(course_of(series_of([](double) { return 1; }, 7), true).trend == Trend::too_short);
}

TEST_CASE("a rise refutes only once it has reached a size that leaves no doubt") {
    const auto logarithm = [](double lg) { return lg; };
    const auto noisy = [](double lg) { return lg + (std::fmod(lg, 2) == 0 ? 0.3 : -0.3); };
    CHECK_FALSE(course_of(series_of(logarithm, 12), true).refutes);
    CHECK(course_of(series_of(logarithm, 13), true).refutes);
    CHECK_FALSE(course_of(series_of(noisy, 15), false).refutes);
    CHECK(course_of(series_of(noisy, 18), false).refutes);
}

TEST_CASE("counts get a formula only if they follow it") {
    CHECK(formula_for(series_of([](double lg) { return std::exp2(lg) * lg / 4; })) == "N lg N / 4");
    CHECK(formula_for(series_of([](double lg) { return std::exp2(2 * lg) * 2.5; })) == "2.5 N^2");
    CHECK(formula_for(series_of([](double lg) { return std::exp2(1.75 * lg); })) == "");
}

}  // namespace
}  // namespace wordram::test
