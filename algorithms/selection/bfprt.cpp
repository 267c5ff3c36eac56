// bfprt: the textbook median of medians (Blum, Floyd, Pratt, Rivest and Tarjan, 1973).
//
// Θ(N) steps and Θ(N lg N) bits. The tape cannot be rearranged, so it rearranges the positions.
#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram::selection {
namespace {

void list_positions(const Tape& tape, Array& positions) {
    const Phase phase{"load positions"};
    positions.reset(tape.size(), position_bits(tape));
    for (Word i = 0; i < tape.size(); ++i) positions[i] = i;
}

}  // namespace

Value bfprt(const Tape& tape, Word k) {
    Array positions{"positions", 0, 1};
    list_positions(tape, positions);

    const Phase phase{"select"};
    select_by_medians(tape, positions, 0, tape.size(), k - 1);
    return positions[k - 1];
}

/// array-select: the same array with the inner selection of wavelet-stack, for a fair comparison.
Value array_select(const Tape& tape, Word k) {
    Array positions{"positions", 0, 1};
    list_positions(tape, positions);

    const Phase phase{"select"};
    select_in_place(tape, positions, 0, tape.size(), k - 1);
    return positions[k - 1];
}

}  // namespace wordram::selection
