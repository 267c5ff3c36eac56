// min-max-pairs: both extremes in ⌈3N/2⌉ - 2 comparisons, which Pohl (1972) proved optimal.
//
// One pass and a few words. The keys come in pairs. Only the smaller of a pair can be the minimum
// and only the larger the maximum, so a pair costs three comparisons instead of four.
//
// Invariant: `least` and `greatest` are the extremes of the keys before `next`.
#include <wordram/machine/algorithm.hpp>

namespace wordram::selection {

void min_max_pairs(const Tape& tape) {
    tape.rewind();
    Element least = tape.read(0);
    Element greatest = least;
    Word next = 1;
    if (tape.size() % 2 == 0) {
        const Element second = tape.read(1);
        (tape.less(second, least) ? least : greatest) = second;
        next = 2;
    }
    for (; next < tape.size(); next += 2) {
        const Element first = tape.read(next);
        const Element second = tape.read(next + 1);
        const Flag ascends = tape.less(first, second);
        const Element& smaller = ascends ? first : second;
        const Element& larger = ascends ? second : first;
        if (tape.less(smaller, least)) least = smaller;
        if (tape.less(greatest, larger)) greatest = larger;
    }
    output(position_of(least));
    output(position_of(greatest));
}

}  // namespace wordram::selection
