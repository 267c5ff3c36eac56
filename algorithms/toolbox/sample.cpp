#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/merge.hpp>
#include <wordram/algorithms/toolbox/sample.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram {
namespace {

/// With a shorter stride, sorting costs no more and is exact.
constexpr int least_stride = 4;

/// Puts the g-th, 2g-th, … smallest of the first `count` cells in their sorted places, by halving.
void place_quantiles(const Tape& tape, ElementArray& cells, const Word& count, const Word& g) {
    for (Word span = g << (bits_for(count / g) - 1); span >= g; span /= 2) {
        for (Word end = span; end <= count; end += 2 * span) {
            select_in_place(tape, cells, end - span, min(end + span - 1, count), end - 1);
        }
    }
}

}  // namespace

/// The fewest buffers, and so the longest: b buffers take up to 2^b - 1 buffers' worth of entries.
Sample::Shape::Shape(const Word& at_most, const Word& room, const Word& quantiles) {
    do {
        ++buffers;
        size = room / (buffers + 1);
        stride = size / quantiles;
        if (stride < least_stride) {
            stride = 1;
        } else {
            size = stride * quantiles;
        }
    } while ((divide_up(at_most, stride * size) >> buffers) != 0);
}

void Sample::empty_block() {
    if (shape_.stride > 1) place_quantiles(tape_, cells_, in_block_, shape_.stride);
    for (Word end = shape_.stride; end <= in_block_; end += shape_.stride) {
        cells_[start_of(open_) + in_open_] = cells_[end - 1];
        ++in_open_;
    }
    error_ += shape_.stride - 1;
    in_block_ = 0;
    if (in_open_ == shape_.size) sort_open_buffer();
}

/// The quantiles of each block are in order already, so they are merged, and not thinned.
void Sample::sort_open_buffer() {
    const Word run = shape_.stride == 1 ? Value{1} : shape_.size / shape_.stride;
    merge_sort(tape_, cells_, start_of(open_), in_open_, run, 0);
}

void Sample::open_buffer() {
    if (used_ < shape_.buffers) {
        open_ = used_;
        ++used_;
    } else {
        open_ = merge_two_buffers();
    }
    levels_[open_] = 0;
    in_open_ = 0;
}

/// Merges two buffers of the lowest level that has two, and returns the one that this frees.
Value Sample::merge_two_buffers() {
    Word seen = 0;
    Word seen_twice = 0;
    for (Word buffer = 0; buffer < used_; ++buffer) {
        const Word bit = 1 << levels_[buffer];
        seen_twice |= seen & bit;
        seen |= bit;
    }
    const Word level = trailing_zeros(seen_twice);
    Word kept = 0;
    while (levels_[kept] != level) ++kept;
    Word freed = kept + 1;
    while (levels_[freed] != level) ++freed;

    Segment left{start_of(kept), start_of(kept + 1)};
    Segment right{start_of(freed), start_of(freed + 1)};
    merge<2>(tape_, cells_, left, right, 0);
    copy_cells(cells_, 0, start_of(kept), shape_.size);
    levels_[kept] = level + 1;
    error_ += shape_.stride << level;
    return freed;
}

/// The buffer whose next entry is the smallest, or `used_` if all entries are passed.
Value Sample::buffer_with_next_entry(const Array& passed) const {
    Word best = used_;
    Element smallest;
    for (Word buffer = 0; buffer < used_; ++buffer) {
        if (passed[buffer] == (buffer == open_ ? in_open_ : shape_.size)) continue;
        const Element entry = cells_[start_of(buffer) + passed[buffer]];
        if (smallest.empty() || tape_.less(entry, smallest)) {
            smallest = entry;
            best = buffer;
        }
    }
    return best;
}

Value Sample::narrow(Filters& filters, const Word& k) {
    if (in_block_ > 0) empty_block();
    if (in_open_ < shape_.size) sort_open_buffer();

    // Through the entries in sorted order. A filter moves only to an entry that is surely on its
    // side of the answer, and stays where it is if there is none.
    Array passed{"sample cursors", used_, bits_for(shape_.size)};
    for (Word weight = 0; weight <= k;) {
        const Word buffer = buffer_with_next_entry(passed);
        if (buffer == used_) break;
        const Element entry = cells_[start_of(buffer) + passed[buffer]];
        passed[buffer] += 1;
        if (weight + error_ + 1 < k) filters.lower = entry;
        weight += shape_.stride << levels_[buffer];
        if (weight > k) filters.upper = entry;
        if (weight == k && error_ == 0) {
            filters.lower = filters.upper = entry;
            return 0;
        }
    }
    return 2 * error_ + 1;
}

}  // namespace wordram
