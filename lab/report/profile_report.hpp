// What each line of a program cost.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// The lines that cost anything. A line's `peak_bits` are the most that its arrays held at one
/// time, or on a `def` the function's frames.
std::map<std::uint32_t, Cost> costs_by_line(const std::vector<Site>& sites);

std::string profile_report(const Outcome& outcome);

}  // namespace wordram
