// The bit vector of the paper's section 3.1.
//
// Every query takes a worst-case constant number of steps, and building takes O(1 + n/w). With
// w ≥ 2 lg n the directories add at most 25% from 2^16 bits up, whatever the bits are.
#pragma once

#include <wordram/algorithms/toolbox/ranked_bits.hpp>
#include <wordram/algorithms/toolbox/select_directory.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// Positions count from 0 and ranks from 1, so `rank(select_one(j) + 1)` is j.
class BitVector {
public:
    /// Takes the contents of `bits` and leaves it empty.
    explicit BitVector(BitArray& bits) : vector_(bits), ones_(vector_), zeros_(vector_) {}

    Value size() const { return vector_.size(); }
    Value ones() const { return vector_.ones(); }

    Value access(const Word& position) const { return vector_.bits()[position]; }
    /// The ones before position `end`, which may be `size()`.
    Value rank(const Word& end) const { return vector_.rank(end); }
    /// The position of the j-th one.
    Value select_one(const Word& j) const { return ones_.select(vector_, j); }
    /// The position of the j-th zero.
    Value select_zero(const Word& j) const { return zeros_.select(vector_, j); }

private:
    detail::RankedBits vector_;
    detail::SelectDirectory<1> ones_;
    detail::SelectDirectory<0> zeros_;
};

}  // namespace wordram
