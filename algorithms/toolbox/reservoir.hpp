// A random sample of positions, drawn from the tape or gathered during a scan.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>

namespace wordram {

/// Positions: a uniform sample of the candidates, or all of them if they fit.
struct Reservoir {
    void offer(const Word& position) {
        const Word cell = seen < cells.size() ? Value{seen} : random_below(seen + 1);
        if (cell < cells.size()) cells[cell] = position;
        ++seen;
        held = min(seen, cells.size());
    }

    Array cells;
    Word held = 0;
    Word seen = 0;
    Word too_small = 0;  ///< The keys below the candidates.
};

/// Fills the `held` cells with one position from each of as many equal stretches of the tape, so
/// that none comes twice.
inline void draw_from_stretches(const Tape& tape, Reservoir& sample) {
    for (Word i = 0, start = 0; i < sample.held; ++i) {
        const Word end = multiply_divide(i + 1, tape.size(), sample.held);
        sample.cells[i] = start + random_below(end - start);
        start = end;
    }
}

}  // namespace wordram
