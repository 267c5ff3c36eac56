// Room for an undo log on the tape itself, won by compressing bits that are nearly all alike.
//
// Each of n cells has a field of six bits, which is clean if it has a given value. Fewer than n/6
// are dirty. Read in a circle from the right cell, the fields are 6n bits that recode in place:
//
//     clean  →  0          dirty  →  its six bits, then 1
//
// That takes under 2n bits and frees the last 4n. The circle starts just after the lowest running
// total of +5 for a clean field and -1 for a dirty one, so the writer never overtakes the reader.
#pragma once

#include <wordram/algorithms/toolbox/segment.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

class BorrowedBits {
public:
    static constexpr int field_bits = 6;

    /// Compresses the fields that begin at bit `offset` of the segment's keys.
    BorrowedBits(const Tape& tape, const Segment& cells, const Word& offset, const Word& clean);

    /// The free bits, from 0 up to 4n.
    Value get(const Word& i) const { return bit(used_ + i); }
    void set(const Word& i, const Word& value) { put_bit(used_ + i, value); }

    /// Puts every field back as it was.
    void give_back();

private:
    Value cell_of(const Word& field) const {
        return cells_.first + (start_ + field) % cells_.size();
    }
    Value field(const Word& i) const { return tape_.read_bits(cell_of(i), offset_, field_bits); }
    Value bit(const Word& i) const {
        return tape_.read_bits(cell_of(i / field_bits), offset_ + i % field_bits, 1);
    }
    void put_bit(const Word& i, const Word& value) const {
        tape_.write_bits(cell_of(i / field_bits), offset_ + i % field_bits, 1, value);
    }
    Value safe_start() const;

    const Tape& tape_;
    const Segment& cells_;
    Word offset_;
    Word clean_;
    Word start_ = 0;
    Word used_ = 0;
};

}  // namespace wordram
