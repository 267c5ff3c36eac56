// Raman and Ramnath's splitters (a reconstruction): few candidates that leave only small gaps.
#pragma once

#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/algorithms/toolbox/segment.hpp>

namespace wordram {

/// The splitters of the parts of a segment wait on one stack, a level of the tree above another.
class Splitters {
public:
    /// For a tree of degree I, which is at least 2.
    Splitters(const Tape& tape, const Word& degree);

    /// The words that its arrays and frames take at most.
    static Value words_for(const Tape& tape, const Word& degree);

    /// Finds at most 2I - 2 of the n candidates, such that at most ⌊n/I⌋ lie in any gap that they
    /// leave, and returns how many. O(N + n lg I) steps on each of lg N / lg I levels.
    Value find(const Filters& filters);

    /// The j-th smallest splitter, from 0, and the candidates between it and the one before.
    Key splitter(const Word& j) const { return stack_[j]; }
    Value gap_below(const Word& j) const { return gaps_[j]; }

private:
    void push_splitters_of(const Segment& segment, const Filters& filters);
    Value count_gaps(const Segment& segment, const Filters& filters, const Word& base);
    void keep_those_needed(const Word& base, const Word& widest_gap);

    const Tape& tape_;
    Word degree_;
    ElementArray stack_;
    Array gaps_;
    Word top_ = 0;
};

}  // namespace wordram
