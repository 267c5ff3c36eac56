#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/partition.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram {
namespace {

constexpr int group_size = 5;
constexpr int small_enough_to_sort = 8;
constexpr int poor_rounds_allowed = 3;

/// Moves the lower median of each group, a short last one included, to the front of the range.
template <class Cells>
void gather_medians(const Tape& tape, Cells& cells, const Word& first, const Word& last) {
    Word end = first;
    for (Word group = first; group < last; ++end) {
        const Word size = min(last - group, group_size);
        insertion_sort(tape, cells, group, group + size);
        cells.swap(end, group + (size - 1) / 2);
        group += size;
    }
}

/// Moves one cell from each of about √n equal stretches to the front of the range, and returns the
/// cell after them. The offset within a stretch varies, so that periodic input cannot fall in step.
template <class Cells>
Value gather_sample(Cells& cells, const Word& first, const Word& last) {
    const Word count = (1 << (bits_for(last - first) / 2)) - 1;
    const Word stretch = (last - first) / count;
    for (Word i = 0; i < count; ++i) {
        cells.swap(first + i, first + i * stretch + wrapping_multiply(i, i) % stretch);
    }
    return first + count;
}

/// The cell of the sorted sample to use as pivot: the target's own share of the way along it, moved
/// a standard deviation or two towards the middle, so that the target falls on the smaller side.
Value aim(const Word& first, const Word& sample_end, const Word& last, const Word& target) {
    const Word count = sample_end - first;
    const Word share = multiply_divide(target - first, count, last - first);
    const Word margin = (1 << (bits_for(count) / 2)) / 2;
    if (share < count / 2) return first + min(share + margin, count / 2);
    return first + max(share - margin, count / 2);
}

template <bool by_blocks, class Cells>
Value split_at(const Tape& tape, Cells& cells, const Word& first, const Word& last,
               const Word& pivot_cell) {
    if constexpr (by_blocks) {
        return partition_by_blocks(tape, cells, first, last, pivot_cell);
    } else {
        return partition(tape, cells, first, last, pivot_cell);
    }
}

}  // namespace

template <class Cells>
void select_by_medians(const Tape& tape, Cells& cells, Word first, Word last, const Word& target) {
    const Frame frame;
    while (last - first > group_size) {
        Phase::Round round{"groups of five", first, last};
        const Word middle = first + (last - first - 1) / group_size / 2;
        gather_medians(tape, cells, first, last);
        select_by_medians(tape, cells, first, first + divide_up(last - first, group_size), middle);
        const Word split = partition(tape, cells, first, last, middle) + 1;
        (target < split ? last : first) = split;
        round.leaves(first, last);
    }
    const Phase::Round round{"short sort", first, last};
    insertion_sort(tape, cells, first, last);
}

template <class Cells, bool by_blocks>
void select_in_place(const Tape& tape, Cells& cells, Word first, Word last, const Word& target) {
    const Frame frame;
    for (Word poor_rounds = 0; last - first > small_enough_to_sort;) {
        if (poor_rounds == poor_rounds_allowed) {
            select_by_medians(tape, cells, first, last, target);
            return;
        }
        const Phase::Round round{"sampled split", first, last};
        const Word size = last - first;
        const Word sample_end = gather_sample(cells, first, last);
        const Word pivot_cell = aim(first, sample_end, last, target);
        select_in_place(tape, cells, first, sample_end, pivot_cell);
        const Word split = split_at<by_blocks>(tape, cells, first, last, pivot_cell);
        if (target == split) return;
        if (target < split) {
            last = split;
        } else {
            first = split + 1;
        }
        poor_rounds += last - first > size - size / 4;
    }
    const Phase::Round round{"short sort", first, last};
    insertion_sort(tape, cells, first, last);
}

template void select_by_medians(const Tape&, Array&, Word, Word, const Word&);
template void select_by_medians(const Tape&, ElementArray&, Word, Word, const Word&);
template void select_in_place(const Tape&, Array&, Word, Word, const Word&);
template void select_in_place<Array, true>(const Tape&, Array&, Word, Word, const Word&);
template void select_in_place(const Tape&, ElementArray&, Word, Word, const Word&);

}  // namespace wordram
