// Comparing a block of plain keys with one, in whatever vector code the processor has.
#pragma once

#include <wordram/machine/plain_keys.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram::detail {

/// Empty if the keys are not plain.
BlockComparer block_comparer_for(const PlainKeys& keys);

}  // namespace wordram::detail
