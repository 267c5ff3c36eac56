// Comparing a block of plain keys with one, in whatever vector code the processor has.
#pragma once

#include <wordram/machine/plain_keys.hpp>

namespace wordram::detail {

/// Bit i is set if the key at `first + i` comes before the key at `pivot`, ties going by position.
/// `count` is 1 to 64, and bits from there on are junk. It may read up to the last of `size` keys.
using BlockComparison = std::uint64_t (*)(const void* keys, std::uint64_t size, std::uint64_t first,
                                          std::uint64_t count, std::uint64_t pivot);

struct BlockComparer {
    const void* keys = nullptr;
    BlockComparison compare = nullptr;
};

/// Empty if the keys are not plain.
BlockComparer block_comparer_for(const PlainKeys& keys);

}  // namespace wordram::detail
