// Comparing a block of integer keys with one, in whatever vector code the processor has.
#pragma once

#include <cstdint>

namespace wordram::detail {

/// Bit i is set if the key at `first + i` comes before the key at `pivot`, ties going by position.
/// `count` is 1 to 64.
std::uint64_t less_than_pivot(const std::int64_t* keys, std::uint64_t first, std::uint64_t count,
                              std::uint64_t pivot);

}  // namespace wordram::detail
