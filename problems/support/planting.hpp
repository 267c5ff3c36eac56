// Inputs in which some keys occur a chosen number of times.
#pragma once

#include <cstdint>
#include <vector>

namespace wordram::problems {

/// N keys in random order. The i-th planted key occurs `counts[i]` times, for as long as there are
/// cells left, and every other key occurs once. The values are random too.
std::vector<std::int64_t> planted(std::uint64_t n, const std::vector<std::uint64_t>& counts,
                                  std::uint64_t seed);

}  // namespace wordram::problems
