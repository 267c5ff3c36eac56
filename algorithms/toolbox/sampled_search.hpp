// The round that munro-raman-average and chan-random share. They differ in how they take a sample,
// and in how `choose` picks a quickselect pivot: it returns a number from 1 to the count given.
#pragma once

#include <wordram/algorithms/toolbox/search.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram {

/// Below this many candidates a sample says too little.
constexpr int fewest_worth_sampling = 64;

/// s: the positions that fit in S beside the variables and the frames of selection among them.
inline Value positions_that_fit(const Tape& tape) {
    const Word words = min(words_beyond(2 * lg(tape.size()) + 64), tape.size());
    const Word fitting = min(multiply_divide(words, word_bits(), position_bits(tape)), tape.size());
    return parameter("s", max(fitting, 1));
}

/// Selects in the workspace if at most s candidates are left, and otherwise cuts as quickselect.
template <class Positions, class Choose>
void plain_round(Search<Positions>& search, const Word& s, const Choose& choose) {
    if (search.count > s || search.count == 1)
        return search.cut(search.candidate(choose(search.count)));
    Array held{"positions", search.count, position_bits(search.tape)};
    Word count = 0;
    for (const Word& position : search.positions) {
        if (!search.admits(position)) continue;
        held[count] = position;
        ++count;
    }
    const Word target = search.k - 1;
    select_in_place(search.tape, held, 0, count, target);
    search.settle(search.tape.read(held[target]), target);
}

/// Cuts by the two elements of a sample of m candidates that stand √m places to either side of
/// where the answer should. If they miss it, the cut is still right.
template <class Positions, class Choose>
void sampled_round(Search<Segment>& search, const Positions& sample, const Word& m, const Word& s,
                   const Choose& choose) {
    const auto at_rank = [&](const Word& rank) -> Key {
        Search<Positions> inner{search.tape, sample, search.filters, m, rank};
        while (!inner.done()) plain_round(inner, s, choose);
        return inner.filters.lower;
    };
    const Word margin = root_up(m, 2);
    const Word expected = multiply_divide(search.k, m, search.count);
    Filters pair;
    pair.lower = at_rank(max(expected, margin + 1) - margin);
    if (m > 1) pair.upper = at_rank(min(expected + margin + 1, m));
    search.cut(pair);
}

}  // namespace wordram
