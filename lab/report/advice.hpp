// What to try after a fault.
#pragma once

#include <cstdint>
#include <string>

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// A sentence or two on what would work instead, or nothing.
std::string advice_after(const Outcome& outcome, const Catalogue& catalogue);

/// amount / n to about three digits, such as "2.64".
std::string per_key(std::uint64_t amount, std::uint64_t n);

}  // namespace wordram
