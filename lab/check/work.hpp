// A check shares out its effort by *work*, which is reckoned from exact counts. A unit is about a
// nanosecond of one core, but no clock is read, so the verdicts are the same on every host.
#pragma once

#include <wordram/algorithms/description.hpp>

namespace wordram {

/// The work of a profiled step.
inline std::uint64_t work_of_a_step(const Algorithm& algorithm) {
    return algorithm.program ? 4 : 1;
}

/// Of a profiled run on N keys, with making the keys and judging the answer.
inline std::uint64_t work_of(const Algorithm& algorithm, const Cost& cost, std::uint64_t n) {
    const std::uint64_t of_a_comparison = algorithm.program ? 4 : 14;
    return cost.steps * work_of_a_step(algorithm) + cost.comparisons * of_a_comparison + 20 * n +
           20'000;
}

/// Of holding one round to one lemma.
inline constexpr std::uint64_t work_of_a_lemma = 70;

/// What it adds when each comparison is steered, or kept for a certificate.
inline std::uint64_t work_of_watching(const Cost& cost, std::uint64_t n) {
    return 50 * cost.comparisons + 100 * n;
}

/// Of `OpenOrder`'s effort, which is slower once its elements no longer fit the cache.
inline std::uint64_t work_of_ordering(std::uint64_t effort, std::uint64_t n) {
    return effort * (n < 1 << 14 ? 10 : 35);
}

/// Of a judge in a Python file, with setting up its run.
inline std::uint64_t work_of_judging(std::uint64_t steps) { return 10'000 + 4 * steps; }

}  // namespace wordram
