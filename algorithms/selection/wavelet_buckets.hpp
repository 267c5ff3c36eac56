// wavelet-buckets, for an algorithm that has narrowed the search itself.
#pragma once

#include <wordram/algorithms/toolbox/passes.hpp>

namespace wordram::selection {

/// The position of the k-th smallest key of the tape, which lies within the bracket.
Value continue_with_buckets(const Tape& tape, Bracket& bracket, Word& k);

}  // namespace wordram::selection
