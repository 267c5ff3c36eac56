// sample-filter, for an algorithm that falls back on an exact answer.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram::selection {

/// The position of the k-th smallest key. It sizes itself from S, with a few words to spare.
Value sample_filter(const Tape& tape, Word k);

}  // namespace wordram::selection
