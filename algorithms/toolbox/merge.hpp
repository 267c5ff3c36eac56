// Merging and sorting within one ElementArray, in O(1) further words.
#pragma once

#include <wordram/algorithms/toolbox/segment.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

inline void copy_cells(ElementArray& cells, const Word& from, const Word& to, const Word& count) {
    for (Word i = 0; i < count; ++i) cells[to + i] = cells[from + i];
}

/// Merges two sorted segments into the cells from `to` on, and uses them up. With `keep_every` 2
/// it thins as well: the 2nd, 4th, 6th, … overwrite the 1st, 3rd, 5th, ….
template <int keep_every>
void merge(const Tape& tape, ElementArray& cells, Segment& left, Segment& right, const Word& to) {
    const Word count = left.size() + right.size();
    for (Word i = 0; i < count; ++i) {
        const Flag from_left =
            right.first == right.last ||
            (left.first < left.last && tape.less(cells[left.first], cells[right.first]));
        Word& next = from_left ? left.first : right.first;
        cells[to + i / keep_every] = cells[next];
        ++next;
    }
}

/// Sorts `count` cells from `first` on, which come in sorted runs of length `run`. It overwrites as
/// many cells from `scratch` on.
inline void merge_sort(const Tape& tape, ElementArray& cells, const Word& first, const Word& count,
                       Word run, const Word& scratch) {
    Word from = first;
    for (; run < count; run *= 2) {
        const Word to = from == first ? scratch : first;
        for (Word done = 0; done < count; done += 2 * run) {
            Segment left{from + done, from + min(done + run, count)};
            Segment right{left.last, from + min(done + 2 * run, count)};
            merge<1>(tape, cells, left, right, to + done);
        }
        from = to;
    }
    if (from != first) copy_cells(cells, from, first, count);
}

}  // namespace wordram
