// What to try after a fault.
#pragma once

#include <cstdint>
#include <string>

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// A sentence or two on what would work instead, or nothing.
std::string advice_after(const Outcome& outcome, const Catalogue& catalogue);

/// An amount as a multiple of N, such as "3.25 N" or "0.0312 N".
std::string per_element(std::uint64_t amount, std::uint64_t n);

}  // namespace wordram
