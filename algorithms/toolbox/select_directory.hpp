// Select in a worst-case constant number of steps, for the ones or for the zeros of RankedBits.
//
// Call the chosen bits targets, and cut them into intervals of K = 8w targets. A query needs only
// the target's block, where it then scans at most eight words. Each interval has one sample:
//
//     dense, within 16 blocks   sample = its first block;    walk at most 16 landmarks from there
//     sparse, over more         sample = offset of a table;  count at most eight words of marks
//
//     table   | K marks: 1 for a target that is the first in its block | those blocks' numbers |
//
// A table takes K bits and a number for each block spanned. Its interval spans over 15 whole blocks
// of K bits each, so all tables together are at most n/15 bits and about a number a block.
//
// The paper cites a tree of branching factor √(lg N) for the dense case. The landmarks do that job
// here, and the tables list blocks instead of positions, which is what keeps them small.
#pragma once

#include <wordram/algorithms/toolbox/ranked_bits.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram::detail {

/// `target` is 1 or 0. The directory must be queried with the vector that it was built from.
template <int target>
class SelectDirectory {
public:
    /// O(1 + n/w) steps.
    explicit SelectDirectory(const RankedBits& vector);

    /// The position of the j-th target, for j from 1.
    Value select(const RankedBits& vector, const Word& j) const;

private:
    Value block_of(const RankedBits& vector, const Word& earlier) const;

    Array samples_{"select samples", 0, 1};  ///< Twice the block or offset, plus 1 if sparse.
    BitArray tables_{"select tables", 0};
};

extern template class SelectDirectory<0>;
extern template class SelectDirectory<1>;

}  // namespace wordram::detail
