#include <wordram/algorithms/toolbox/borrowed_bits.hpp>

namespace wordram {

BorrowedBits::BorrowedBits(const Tape& tape, const Segment& cells, const Word& offset,
                           const Word& clean)
    : tape_(tape), cells_(cells), offset_(offset), clean_(clean) {
    start_ = safe_start();
    for (Word i = 0; i < cells.size(); ++i) {
        const Word value = field(i);
        if (value != clean) {
            for (Word place = 0; place < field_bits; ++place, ++used_)
                put_bit(used_, value >> place & 1);
        }
        put_bit(used_, value != clean);
        ++used_;
    }
}

Value BorrowedBits::safe_start() const {
    Word start = 0;
    Word above_lowest = 0;
    for (Word i = 0; i < cells_.size(); ++i) {
        if (field(i) == clean_) {
            above_lowest += field_bits - 1;
        } else if (above_lowest > 0) {
            --above_lowest;
        } else {
            start = i + 1;
        }
    }
    return start;
}

void BorrowedBits::give_back() {
    for (Word i = cells_.size(); i > 0; --i) {
        Word value = clean_;
        --used_;
        if (bit(used_) == 1) {
            used_ -= field_bits;
            value = 0;
            for (Word place = 0; place < field_bits; ++place) value |= bit(used_ + place) << place;
        }
        tape_.write_bits(cell_of(i - 1), offset_, field_bits, value);
    }
}

}  // namespace wordram
