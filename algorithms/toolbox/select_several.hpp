// Several ranks at once, among cells held in the workspace (Dobkin and Munro, 1981).
#pragma once

#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram {

/// Does what `select_in_place` does, for each of the cells `target(from)` up to `target(to - 1)`.
/// Those must not decrease. Selecting the middle target halves the rest, so each cell takes part in
/// at most lg(targets) + 1 selections. A level of the recursion takes seven words.
template <class Target>
void select_several(const Tape& tape, Array& cells, Word first, Word last, const Target& target,
                    Word from, Word to) {
    const Frame frame;
    while (from < to) {
        const Word middle = from + (to - from) / 2;
        const Word cell = target(middle);
        // A target that comes twice is outside the range the second time, and in place already.
        if (cell >= first && cell < last) select_in_place(tape, cells, first, last, cell);
        select_several(tape, cells, first, min(cell, last), target, from, middle);
        first = max(first, cell + 1);
        from = middle + 1;
    }
}

}  // namespace wordram
