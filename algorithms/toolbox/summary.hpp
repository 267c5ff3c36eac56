// A quantile summary of Greenwald and Khanna (2001), with the bands of Assadi, Joshi, Prabhu and
// Shah (2023), reconstructed. It takes its input in blocks, and finds its own precision.
//
//     cells   | 0 | entries 1 to count, sorted | sentinel | free … | block of B |
//
// An entry has bounds `low` ≤ rank ≤ `high` among the elements absorbed. Entry 0 and the one after
// the last are sentinels, below and above all. The *gap* between entries p and q is
// high[q] - low[p] - 1, which bounds the elements strictly between them.
//
// Invariant: after T blocks, no gap between neighbours is above ⌊TB/ℓ⌋. The precision ℓ starts at
// m = 2B, and falls only when more than m entries are left.
//
// Lemma: a sweep leaves fewer than (6H + 2)ℓ + 2 entries, for H = ⌊lg T⌋ + 1. So ℓ stays near
// m/(6H + 2) at worst. docs/algorithms.md has the argument.
#pragma once

#include <wordram/algorithms/toolbox/passes.hpp>

namespace wordram {

class Summary {
public:
    /// The largest block for up to `at_most` elements that fits S.
    static Value fitting_block(const Tape& tape, const Word& at_most);

    Summary(const Tape& tape, const Word& at_most, const Word& block);

    void add(const Element& element) {
        cells_[block_start() + in_block_] = element;
        ++in_block_;
        if (in_block_ < block_) return;
        absorb_block();
        shrink();
    }

    /// Ends the input. If an entry's rank is surely within `slack` of k, it puts both filters on it
    /// and says that no candidates are left. Otherwise it moves the filters in around rank k.
    void narrow(Bracket& bracket, const Word& k, const Word& slack);

    // What it knows, for those who check the invariant.
    Value count() const { return count_; }
    Value precision() const { return precision_; }
    Key element(const Word& entry) const { return cells_[entry]; }
    Value low(const Word& entry) const { return low_[entry]; }
    Value high(const Word& entry) const { return high_[entry]; }

private:
    /// An entry's band grows with the logarithm of its age. These two never change.
    static constexpr int exact_band = 62;
    static constexpr int sentinel_band = 63;

    Value block_start() const { return low_.size(); }
    Value gap(const Word& before, const Word& after) const {
        return high_[after] - low_[before] - 1;
    }
    void move_entry(const Word& from, const Word& to, const Word& smaller);
    void absorb_block();
    void shrink();
    void sweep(const Word& widest_gap);

    const Tape& tape_;
    Word block_;
    Word precision_;
    Array low_;
    Array high_;
    Array bands_;
    Array links_;  ///< During a sweep: the nearest entry to the left with a band as high.
    ElementArray cells_;
    Word count_ = 0;
    Word blocks_ = 0;
    Word in_block_ = 0;
};

}  // namespace wordram
