// The sample of Munro and Paterson, with Frederickson's quantiles (paper, sections 2.1 and 2.2).
//
//     cells   | block: s cells | buffer 0: s cells | buffer 1 | … | buffer b - 1 |
//
// Candidates gather in the block. Every g-th of a full block, in sorted order, moves on to a buffer
// and stands for g candidates; g is 1 for Munro and Paterson. When no buffer is free, two of the
// same level are merged and every second entry is kept, which doubles the weight.
//
// Invariant: for any key x, the candidates up to x number between est(x) and est(x) + E, where
// est(x) is the weight of the entries up to x. A block adds g - 1 to E, and a merge the weight of
// one of its inputs.
#pragma once

#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

class Sample {
public:
    /// For up to `at_most` candidates, in `room` elements. It keeps `quantiles` of each block, or
    /// all of it if that would be over a quarter.
    Sample(const Tape& tape, const Word& at_most, const Word& room, const Word& quantiles)
        : tape_(tape),
          shape_(at_most, room, quantiles),
          cells_("sample", (shape_.buffers + 1) * shape_.size),
          levels_("sample levels", shape_.buffers, level_bits) {
        note("b", shape_.buffers);
        note("s", shape_.size);
        note("g", shape_.stride);
    }

    void add(const Element& candidate) {
        if (in_block_ == 0 && in_open_ == shape_.size) open_buffer();
        cells_[in_block_] = candidate;
        ++in_block_;
        if (in_block_ == shape_.size) empty_block();
    }

    /// Ends the sampling, and moves the filters in around the k-th smallest of those added. Returns
    /// a bound on the candidates left, 2E + 1. If E is 0 it puts both filters on the answer, and
    /// returns 0.
    Value narrow(Filters& filters, const Word& k);

private:
    static constexpr int level_bits = 6;

    struct Shape {
        Shape(const Word& at_most, const Word& room, const Word& quantiles);

        Word buffers = 0;  ///< b
        Word size = 0;     ///< s
        Word stride = 1;   ///< g, which divides s.
    };

    Value start_of(const Word& buffer) const { return (buffer + 1) * shape_.size; }
    void empty_block();
    void sort_open_buffer();
    void open_buffer();
    Value merge_two_buffers();
    Value buffer_with_next_entry(const Array& passed) const;

    const Tape& tape_;
    Shape shape_;
    ElementArray cells_;
    Array levels_;
    Word used_ = 1;  ///< Buffers 0 to `used_` - 1 are full, but for the open one.
    Word open_ = 0;
    Word in_open_ = 0;
    Word in_block_ = 0;
    Word error_ = 0;  ///< E
};

}  // namespace wordram
