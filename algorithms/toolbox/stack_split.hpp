// Steps 1 and 4 of the paper's section 4, for candidates that a wavelet stack keeps.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// One scan marks the candidates below the pivot. Those marks, or their complement, are pushed as
/// the next level, so no candidate is compared twice.
template <class Candidates>
class StackSplit {
public:
    StackSplit(const Tape& tape, Candidates& candidates, const Element& pivot)
        : candidates_(candidates), marks_("wavelet stack", candidates.size()) {
        const Word pivot_position = position_of(pivot);
        Word mark = 0;
        for (const Word position : candidates) {
            if (position == pivot_position) {
                pivot_mark_ = mark;
            } else {
                marks_[mark] = tape.less(position, pivot);
            }
            ++mark;
        }
        below_ = marks_.count_ones(0, marks_.size());
    }

    Value below() const { return below_; }

    void keep_below() { candidates_.push(marks_); }

    void keep_above() {
        for (Word done = 0; done < marks_.size();) {
            const Word width = min(word_bits(), marks_.size() - done);
            marks_.field(done, width) = low_bits(~marks_.word_at(done), width);
            done += width;
        }
        marks_[pivot_mark_] = 0;
        candidates_.push(marks_);
    }

private:
    Candidates& candidates_;
    BitArray marks_;
    Word pivot_mark_ = 0;
    Word below_ = 0;
};

}  // namespace wordram
