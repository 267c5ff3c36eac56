// navigation-pile: a reconstruction of Asano, Elmasry and Katajainen's sorting (2013).
//
// O(S) bits and O(N²/S + N lg S) steps: it empties a navigation pile onto the output tape.
#include <wordram/algorithms/toolbox/navigation_pile.hpp>

namespace wordram::sorting {

void navigation_pile(const Tape& tape) {
    NavigationPile pile{tape, pile_height<1>(tape)};
    const Phase phase{"extract"};
    for (Word left = tape.size(); left > 0; --left) {
        output(pile.extract());
        note_candidates(left - 1);
    }
}

}  // namespace wordram::sorting
