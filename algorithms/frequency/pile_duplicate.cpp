// pile-duplicate: element distinctness by sorting with a navigation pile.
//
// O(S) bits and O(N²/S + N lg S) steps, which is nearly optimal for comparisons (Yao, 1994).
//
// Invariant: the keys extracted so far all differ.
#include <wordram/algorithms/toolbox/navigation_pile.hpp>

namespace wordram::frequency {

Value pile_duplicate(const Tape& tape) {
    NavigationPile pile{tape, pile_height<2>(tape)};
    const Phase phase{"extract"};
    Word last = pile.extract();
    for (Word left = tape.size() - 1; left > 0; --left) {
        const Word next = pile.extract();
        if (tape.compare(last, next) == 0) return last;
        last = next;
        note_candidates(left - 1);
    }
    return tape.size();
}

}  // namespace wordram::frequency
