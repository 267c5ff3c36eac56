// greenwald-khanna: selection by passes that each build a quantile summary. It streams, and is not
// in the paper.
//
// With s words, a pass divides the candidates by Θ(s / lg N), where Munro and Paterson's divides
// them by Θ(s / lg²N). So it takes O(lg N / lg(s / lg N)) passes, and O(N) steps for each and
// O(N lg s) more. That is O(N lg N / lg lg N) steps in lg³N bits, and O(N lg N) in Θ(lg²N) bits.
//
// Invariant: the answer lies strictly between the filters, with at most `at_most` candidates.
#include <wordram/algorithms/toolbox/summary.hpp>

namespace wordram::selection {
namespace {

/// Returns whether it halved the candidates.
bool summary_pass(const Tape& tape, Bracket& bracket, const Word& k, const Word& slack) {
    const Phase phase{"summary pass"};
    const Word before = bracket.at_most;
    Word block = Summary::fitting_block(tape, before);
    block = min(block, parameter("block", block));
    Summary summary{tape, before, block};
    const Word too_small = pass_over_candidates(
        tape, bracket.filters, [&](const Element& candidate) { summary.add(candidate); });
    summary.narrow(bracket, k - too_small, slack);
    note_filters(bracket.filters.lower, bracket.filters.upper);
    note_candidates(bracket.at_most);
    return bracket.at_most <= before / 2 + 1;
}

/// A pass is sure to halve the candidates only from about 100 lg N words. Below that, one that
/// fails hands over to the sampling passes, which the minimum S is enough for.
Value select_within(const Tape& tape, const Word& k, const Word& slack) {
    Bracket bracket{tape};
    Flag summarises = true;
    while (!one_pass_will_do(tape, bracket)) {
        if (summarises)
            summarises = summary_pass(tape, bracket, k, slack);
        else
            sampling_pass(tape, bracket, k, /*quantiles=*/tape.size());
    }
    return last_pass(tape, bracket, k);
}

}  // namespace

Value greenwald_khanna(const Tape& tape, Word k) { return select_within(tape, k, 0); }

/// summary-near-rank: one pass is enough if S holds O(N lg N / slack) words.
Value summary_near_rank(const Tape& tape, Word k, Word slack) {
    return select_within(tape, k, slack);
}

}  // namespace wordram::selection
