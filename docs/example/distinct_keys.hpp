// A problem of your own: how many different keys are there? This is host code, and is not metered.
#pragma once

#include <algorithm>
#include <numeric>

#include <wordram/problems/problem.hpp>

inline std::string judge_distinct_keys(const wordram::Instance& keys,
                                       const wordram::Answer& answer) {
    std::vector<std::uint64_t> sorted(keys.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::sort(sorted.begin(), sorted.end(), [&](auto i, auto j) { return keys.precedes(i, j); });
    const auto are_equal = [&](auto i, auto j) { return std::is_eq(keys.compare(i, j)); };
    sorted.erase(std::unique(sorted.begin(), sorted.end(), are_equal), sorted.end());
    if (answer[0] == sorted.size()) return "";
    return "there are " + std::to_string(sorted.size()) + " different keys, not " +
           std::to_string(answer[0]);
}

inline wordram::ProblemOf<wordram::Value(const wordram::Tape&)> distinct_keys() {
    return {{.name = "distinct-keys",
             .summary = "how many different keys there are",
             .shape = wordram::Problem::Shape::number,
             .judge = judge_distinct_keys}};
}
