// Raman and Ramnath's pair of approximate medians (a reconstruction).
#pragma once

#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/algorithms/toolbox/segment.hpp>

namespace wordram {

/// Sets `pair`, which must be empty, to at most two of the segment's n candidates, such that at
/// most ⌊n/2⌋ lie in any gap that they leave. Neither alone need be near the median.
///
/// It takes the best two of the pairs of t parts. None of those lies between the two, so that gap
/// is within one gap of every part. O(t·M) steps a level for a segment of M, and 8 words a level.
void find_median_pair(const Tape& tape, const Segment& segment, const Filters& filters,
                      const Word& t, Filters& pair);

}  // namespace wordram
