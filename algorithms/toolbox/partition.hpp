// Rearranging cells that stand for elements: an Array of positions, or an ElementArray.
// A range is the cells from `first` up to, but not including, `last`.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// The element that a cell stands for.
inline Key element_at(const Tape& tape, const Array& positions, const Word& cell) {
    return tape.read(positions[cell]);
}
inline Key element_at(const Tape& /*tape*/, const ElementArray& elements, const Word& cell) {
    return elements[cell];
}

/// Sorts a short range.
template <class Cells>
void insertion_sort(const Tape& tape, Cells& cells, const Word& first, const Word& last) {
    for (Word next = first + 1; next < last; ++next) {
        const Element moving = element_at(tape, cells, next);
        for (Word at = next; at > first && tape.less(moving, cells[at - 1]); --at) {
            cells.swap(at - 1, at);
        }
    }
}

/// Moves the elements smaller than the one in `pivot_cell` before it and the larger ones after it,
/// and returns its new cell. Each other element is compared once.
template <class Cells>
Value partition(const Tape& tape, Cells& cells, const Word& first, const Word& last,
                const Word& pivot_cell) {
    cells.swap(first, pivot_cell);
    const Element pivot = element_at(tape, cells, first);
    Word low = first + 1;  // Cells before `low` are not larger; those from `high` on are.
    Word high = last;
    for (; low < high; ++low) {
        if (tape.less(cells[low], pivot)) continue;
        --high;
        while (low < high && tape.less(pivot, cells[high])) --high;
        if (low == high) break;
        cells.swap(low, high);
    }
    cells.swap(first, low - 1);
    return low - 1;
}

/// The same, w positions at a time. It takes a few more steps, but far less of the host's time if
/// the positions lie all over a long tape.
inline Value partition_by_blocks(const Tape& tape, Array& positions, const Word& first,
                                 const Word& last, const Word& pivot_cell) {
    positions.swap(first, pivot_cell);
    const Element pivot = element_at(tape, positions, first);
    Word low = first;  // Cells up to `low` are not larger.
    for (Word block = first + 1; block < last; block += min(last - block, word_bits())) {
        Word smaller = tape.less_in_cells(positions, block, min(last - block, word_bits()), pivot);
        for (; smaller != 0; smaller &= smaller - 1) {
            ++low;
            positions.swap(low, block + trailing_zeros(smaller));
        }
    }
    positions.swap(first, low);
    return low;
}

}  // namespace wordram
