// Worst-case linear selection among cells held in the workspace.
//
// Both functions rearrange the cells from `first` up to, but not including, `last`, so that cell
// `target` stands for the element that sorting would put there, with the smaller ones before it
// and the larger ones after it. `Cells` is an Array of positions or an ElementArray.
//
// Beside the cells they use at most 2·lg n + 32 words, for n = last - first.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// The textbook algorithm of Blum, Floyd, Pratt, Rivest and Tarjan, with groups of five. The
/// pivot stays with the lower part even if it is the answer, so a lucky input costs no less.
template <class Cells>
void select_by_medians(const Tape& tape, Cells& cells, Word first, Word last, const Word& target);

/// Quickselect with pivots from a fixed sample: about 1.6n comparisons for the median of many
/// random keys. After three rounds that keep over 3/4, it hands over to `select_by_medians`.
/// With `by_blocks`, for an Array only, it compares through `less_in_cells`.
template <class Cells, bool by_blocks = false>
void select_in_place(const Tape& tape, Cells& cells, Word first, Word last, const Word& target);

}  // namespace wordram
