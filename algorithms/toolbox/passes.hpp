// The passes that the algorithms of the paper's sections 2.1, 2.2 and 5 are made of. All stream.
#pragma once

#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// Filters, and a bound on the candidates. Their exact number is known only in the next pass.
struct Bracket {
    explicit Bracket(const Tape& tape) : at_most(tape.size()), rank_at_most(at_most) {}

    Filters filters;
    Word at_most;       ///< 0 once both filters are the answer.
    Word rank_at_most;  ///< A bound on the answer's rank among the candidates.
};

/// The words of S that are left for elements, after 2·lg N + 64 for variables and frames.
///
/// Each sampling pass makes progress if this is at least 2·l², for l = max(lg N - 3, 9): the sample
/// then has b < l buffers of s ≥ 2·l cells, and leaves at most (b - 1)·n/s + 1 of n candidates.
Value room_for_elements(const Tape& tape);

/// The quantiles d that a block can afford if the pass is to take O(N) steps: 2^(2 + ⌈N/n⌉), so
/// that d grows as a tower. Chan stops it at min(s, N/s): at N/s the pass leaves O(s) candidates,
/// and at s it sorts, for which this returns N.
Value affordable_quantiles(const Tape& tape, const Bracket& bracket);

/// Samples the candidates, keeping `quantiles` of each block, and narrows the bracket around the
/// k-th smallest key of the tape. `quantiles` is at least 8.
void sampling_pass(const Tape& tape, Bracket& bracket, const Word& k, const Word& quantiles);

/// Whether the room holds the candidates, or with a sixteenth to spare those up to the answer.
bool one_pass_will_do(const Tape& tape, const Bracket& bracket);

/// Gathers the candidates, dropping the largest if the room is full, and returns the position of
/// the k-th smallest key.
Value last_pass(const Tape& tape, const Bracket& bracket, const Word& k);

}  // namespace wordram
