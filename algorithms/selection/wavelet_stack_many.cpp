// wavelet-stack-many: Q ranks at once in O(N) bits. Not in the paper.
//
// It is section 4's pruning, but goes on to both sides of the pivot if both hold a rank. Popping
// the wavelet stack undoes one side before the other is pushed, so the stack stays within 4N bits.
// Depth d has at most min(N, Q·(3/4)^d·N) candidates in all, which makes O(N lg Q) comparisons. A
// scan costs the stack's height for each candidate, so the steps are O(N lg² Q) at worst.
//
// Invariant: `below` keys are smaller than every candidate, and the ranks from `from` up to `to`
// are those of candidates.
#include <wordram/algorithms/toolbox/prune_and_search.hpp>
#include <wordram/algorithms/toolbox/select_several.hpp>
#include <wordram/algorithms/toolbox/stack_split.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>

namespace wordram::selection {
namespace {

class ManyRanks {
public:
    ManyRanks(const Tape& tape, const Tape::List& ranks)
        : tape_(tape), ranks_(ranks), few_(lg(tape.size())), candidates_(tape.size()) {
        few_ = divide_up(tape.size(), few_);
    }

    void solve(Word from, Word to, Word below) {
        const Frame frame;
        if (candidates_.size() <= few_) return solve_among_few(from, to, below);

        const Element pivot = tape_.read(median_of_medians<EqualGroups>(tape_, candidates_, few_));
        const Word pivot_rank = below + push_smaller(pivot) + 1;
        Word rest = from;
        while (rest < to && ranks_[rest] < pivot_rank) ++rest;
        if (from < rest) solve(from, rest, below);
        candidates_.pop();

        if (rest < to && ranks_[rest] == pivot_rank) {
            output(position_of(pivot));
            ++rest;
        }
        if (rest == to) return;
        push_larger(pivot);
        solve(rest, to, pivot_rank);
        candidates_.pop();
    }

private:
    /// Returns how many there are.
    Value push_smaller(const Element& pivot) {
        const Phase phase{"prune"};
        StackSplit<WaveletStack>{tape_, candidates_, pivot}.keep_below();
        note_candidates(candidates_.size());
        return candidates_.size();
    }

    /// It compares the candidates again, because keeping their marks would double the stack.
    void push_larger(const Element& pivot) {
        const Phase phase{"prune"};
        StackSplit<WaveletStack>{tape_, candidates_, pivot}.keep_above();
        note_candidates(candidates_.size());
    }

    void solve_among_few(const Word& from, const Word& to, const Word& below) {
        const Phase phase{"finish"};
        Array positions{"positions", candidates_.size(), position_bits(tape_)};
        Word listed = 0;
        for (const Word position : candidates_) {
            positions[listed] = position;
            ++listed;
        }
        const auto cell_of = [&](const Word& i) { return ranks_[i] - below - 1; };
        select_several(tape_, positions, 0, listed, cell_of, from, to);
        for (Word i = from; i < to; ++i) output(positions[cell_of(i)]);
    }

    const Tape& tape_;
    const Tape::List& ranks_;
    Word few_;  ///< ⌈N / lg N⌉, whose positions fit in about N bits.
    WaveletStack candidates_;
};

}  // namespace

void wavelet_stack_many(const Tape& tape, const Tape::List& ranks) {
    ManyRanks{tape, ranks}.solve(0, ranks.size(), 0);
}

}  // namespace wordram::selection
