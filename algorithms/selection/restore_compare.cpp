// restore-compare: comparisons only, in the restore model. A reconstruction with the bounds of
// Katajainen and Pasanen (1994), who undo stable partitions instead.
//
// O(N) steps and 4N + O(lg² N) bits: median of medians on the tape itself, with an undo log.
#include <wordram/algorithms/toolbox/logged_selection.hpp>

namespace wordram::selection {
namespace {

struct TapeCells {
    [[nodiscard]] bool less(const Word& i, const Word& j) const { return tape.less(i, j); }
    void swap(const Word& i, const Word& j) const {
        const Element moving = tape.read(i);
        tape.write(i, tape.read(j));
        tape.write(j, moving);
    }
    void hold(const Word& i) { held = tape.read(i); }
    [[nodiscard]] bool below_held(const Word& i) const { return tape.less(i, held); }
    [[nodiscard]] bool above_held(const Word& i) const { return tape.less(held, i); }

    const Tape& tape;
    Element held{};
};

struct WorkspaceBits {
    Value get(const Word& i) const { return bits[i]; }
    void set(const Word& i, const Word& bit) { bits[i] = bit; }

    BitArray bits;
};

using Selector = LoggedSelection<TapeCells, WorkspaceBits>;

}  // namespace

Value restore_compare(const Tape& tape, Word k) {
    TapeCells cells{tape};
    WorkspaceBits log{{"undo log", Selector::log_bits_for_a_cell * tape.size()}};
    Selector{cells, log}.select(tape.size(), k);

    // The cells did not record where the answer came from, so a scan finds it.
    Word position = 0;
    while (cells.below_held(position) || cells.above_held(position)) ++position;
    return position;
}

}  // namespace wordram::selection
