// bit-vector: the pruning of the paper's section 4 over one flat vector. Not in the paper.
//
// Θ(N) steps for w ≥ lg N, and N + O(√N lg N) bits. Bit i says whether position i is pruned. A
// scan skips pruned positions a word at a time, so a round costs O(n + N/w), and there are O(lg N)
// rounds. Groups of √N candidates leave at most √N medians.
#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/prune_and_search.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram::selection {
namespace {

class FlatCandidates {
public:
    struct End {};

    class Scan {
    public:
        explicit Scan(const FlatCandidates& candidates)
            : candidates_(candidates), rest_(candidates.word_at(offset_)) {
            skip_pruned_words();
        }
        Value operator*() const { return offset_ + trailing_zeros(rest_); }
        void operator++() {
            rest_ &= rest_ - 1;
            skip_pruned_words();
        }
        bool operator!=(End /*end*/) const { return rest_ != 0; }

    private:
        void skip_pruned_words() {
            while (rest_ == 0 && candidates_.pruned_.size() - offset_ > word_bits()) {
                offset_ += word_bits();
                rest_ = candidates_.word_at(offset_);
            }
        }

        const FlatCandidates& candidates_;
        Word offset_ = 0;
        Word rest_;  ///< The candidates of the word at `offset_` that are still to come.
    };

    explicit FlatCandidates(const Tape& tape)
        : pruned_("pruned", tape.size()), size_(tape.size()) {}

    Value size() const { return size_; }
    [[nodiscard]] Scan begin() const { return Scan{*this}; }
    [[nodiscard]] static End end() { return {}; }

    /// Pruning the position that a scan has reached does not disturb the scan.
    template <class Test>
    void keep_if(const Test& survives) {
        for (const Word position : *this) {
            const Word pruned = !survives(position);
            pruned_[position] = pruned;
            size_ -= pruned;
        }
    }

private:
    /// A one for each candidate among the w positions from `offset` on.
    Value word_at(const Word& offset) const {
        return low_bits(~pruned_.word_at(offset), pruned_.size() - offset);
    }

    BitArray pruned_;
    Word size_;
};

/// With no room for marks, it compares each candidate once to count and once more to prune.
class FlatSplit {
public:
    FlatSplit(const Tape& tape, FlatCandidates& candidates, const Element& pivot)
        : tape_(tape), candidates_(candidates), pivot_(pivot) {
        for (const Word position : candidates) below_ += tape.less(position, pivot);
    }

    Value below() const { return below_; }
    void keep_below() {
        candidates_.keep_if([&](const Word& position) { return tape_.less(position, pivot_); });
    }
    void keep_above() {
        candidates_.keep_if([&](const Word& position) { return tape_.less(pivot_, position); });
    }

private:
    const Tape& tape_;
    FlatCandidates& candidates_;
    const Element& pivot_;
    Word below_ = 0;
};

}  // namespace

Value bit_vector(const Tape& tape, Word k) {
    const Word group_limit = square_root(tape.size()) + 1;
    FlatCandidates candidates{tape};
    return prune_and_search<FlatSplit>(tape, candidates, k, group_limit, 2 * group_limit);
}

}  // namespace wordram::selection
