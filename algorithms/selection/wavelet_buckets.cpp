// wavelet-buckets: the paper's section 5 (Theorem 5.1).
//
// O(N lg*(N/S) + N lg N / lg S) steps in S ≥ lg^(3+ε) N bits. Frederickson's passes stop at T =
// Θ(S) candidates. The pruning of section 4 then takes O(N) steps in all, because round i visits at
// most (3/4)^i·T buckets of ⌈N/T⌉ cells.
//
// Of the bits that variables leave, the stack takes up to 4T and the count vector 2T, or 8.4T with
// their directories, and a group takes an eighth. So T is a tenth of those bits, or of N if S is
// more.
#include <wordram/algorithms/selection/wavelet_buckets.hpp>
#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/bucket_candidates.hpp>
#include <wordram/algorithms/toolbox/prune_and_search.hpp>
#include <wordram/algorithms/toolbox/stack_split.hpp>

namespace wordram::selection {
namespace {

/// The bits of S beside the words of the stack's levels and of selection in the workspace.
Value bits_for_buckets(const Tape& tape) {
    const Word lg_n = lg(tape.size());
    const Word words = words_beyond(2 * lg_n + 35 * lg(lg_n) + 130);
    return min(words, tape.size()) * word_bits();
}

/// T, or 0 where S ≤ √(N lg N) and the theorem uses Frederickson's algorithm all the way.
Value handover(const Tape& tape) {
    const Word bits = bits_for_buckets(tape);
    if (bits <= square_root(tape.size() * lg(tape.size()))) return 0;
    return min(bits, tape.size()) / 10;
}

/// A pass with d quantiles leaves up to about 2n/d candidates. If a d that just reaches T costs at
/// most twice what the schedule allows, it is taken, so that the pass does not overshoot.
Value aimed_quantiles(const Tape& tape, const Bracket& bracket, const Word& target) {
    const Word affordable = affordable_quantiles(tape, bracket);
    if (target <= room_for_elements(tape)) return affordable;
    const Word aimed = max(divide_up(9 * bracket.at_most, 4 * target), 8);
    return aimed / affordable <= affordable ? aimed : affordable;
}

/// Writes each bucket's candidates in unary, and returns how many keys are too small.
Value count_by_bucket(const Tape& tape, const Filters& filters, const Word& length,
                      BitArray& counts) {
    const Phase phase{"count vector"};
    Word ones = 0;
    return pass_over_candidates(tape, filters, [&](const Element& candidate) {
        counts[ones + position_of(candidate) / length] = 1;
        ++ones;
    });
}

Value bucket_stage(const Tape& tape, const Bracket& bracket, Word& k, const Word& target) {
    const Phase phase{"bucket stage"};
    const Word length = divide_up(tape.size(), target);
    note("length", length);
    BitArray counts{"count vector", bracket.at_most + divide_up(tape.size(), length)};
    k -= count_by_bucket(tape, bracket.filters, length, counts);

    BucketCandidates candidates{tape, bracket.filters, length, counts};
    const Word group_limit = bits_for_buckets(tape) / 8 / position_bits(tape);
    return prune_and_search<StackSplit<BucketCandidates>>(tape, candidates, k, group_limit,
                                                          group_limit);
}

}  // namespace

Value continue_with_buckets(const Tape& tape, Bracket& bracket, Word& k) {
    const Word target = handover(tape);
    while (!one_pass_will_do(tape, bracket)) {
        if (bracket.at_most <= target) return bucket_stage(tape, bracket, k, target);
        sampling_pass(tape, bracket, k, aimed_quantiles(tape, bracket, target));
    }
    return last_pass(tape, bracket, k);
}

Value wavelet_buckets(const Tape& tape, Word k) {
    Bracket bracket{tape};
    return continue_with_buckets(tape, bracket, k);
}

}  // namespace wordram::selection
