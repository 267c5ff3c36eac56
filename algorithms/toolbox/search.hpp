// Prune and search in O(1) words: the state that the algorithms for very little space share.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/algorithms/toolbox/segment.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// The search for the k-th smallest candidate among some positions, which a range-for yields.
///
/// Invariant: `count` of the positions hold keys between the filters, and the answer is the k-th
/// smallest of those. Once it is found, both filters are the answer and `count` is 0.
template <class Positions>
struct Search {
    [[nodiscard]] bool done() const { return count == 0; }
    Value answer() const { return position_of(filters.lower); }

    [[nodiscard]] bool admits(const Word& position) const {
        return filters.admit(tape, tape.read(position));
    }

    /// The j-th candidate in the order of the positions, for j from 1.
    Key candidate(Word j) const {
        for (auto at = positions.begin();; ++at) {
            j -= admits(*at);
            if (j == 0) return tape.read(*at);
        }
    }

    /// Moves a filter to a candidate that has `below` candidates below it.
    void settle(const Element& pivot, const Word& below) {
        if (k <= below) {
            filters.upper = pivot;
            count = below;
        } else if (k > below + 1) {
            filters.lower = pivot;
            count -= below + 1;
            k -= below + 1;
        } else {
            filters.lower = filters.upper = pivot;
            count = 0;
        }
    }

    /// Ranks a candidate in one scan, and drops the side of it that does not hold the answer.
    void cut(const Element& pivot) {
        Word below = 0;
        if (count > 1) {
            for (const Word& position : positions) {
                const Element element = tape.read(position);
                if (tape.less(element, pivot) && !filters.too_small(tape, element)) ++below;
            }
        }
        settle(pivot, below);
    }

    /// The same for two candidates at once. Either may be absent.
    void cut(const Filters& pair) {
        if (pair.lower.empty() || pair.upper.empty())
            return cut(pair.lower.empty() ? pair.upper : pair.lower);
        Word below = 0;
        Word up_to_upper = 0;  // From the lower one on.
        for (const Word& position : positions) {
            const Element element = tape.read(position);
            if (!tape.less(element, pair.upper)) continue;
            if (!tape.less(element, pair.lower)) {
                ++up_to_upper;
            } else if (!filters.too_small(tape, element)) {
                ++below;
            }
        }
        const Flag beyond_lower = k > below + 1;
        settle(pair.lower, below);
        if (beyond_lower) settle(pair.upper, up_to_upper - 1);
    }

    void note() const {
        note_filters(filters.lower, filters.upper);
        note_candidates(count);
    }

    const Tape& tape;
    const Positions& positions;
    Filters filters;
    Word count;
    Word k;
};

template <class Positions>
Value count_candidates(const Tape& tape, const Positions& positions, const Filters& filters) {
    Word count = 0;
    for (const Word& position : positions) count += filters.admit(tape, tape.read(position));
    return count;
}

/// The position of the k-th smallest key of the tape, by calling `round` until it is found.
template <class Round>
Value search_the_tape(const Tape& tape, const Word& k, const Round& round) {
    const Segment all{0, tape.size()};
    Search<Segment> search{tape, all, Filters{}, tape.size(), k};
    while (!search.done()) {
        round(search);
        search.note();
    }
    return search.answer();
}

/// Cuts by the median of the `count` candidates in a part of the segment, which `round` finds.
template <class Round>
void cut_by_median(Search<Segment>& search, const Segment& part, const Word& count,
                   const Round& round) {
    Search<Segment> inner{search.tape, part, search.filters, count, median_rank(count)};
    while (!inner.done()) round(inner);
    search.cut(inner.filters.lower);
}

/// The first run of g consecutive candidates that is at least as dense as the whole segment: its
/// length times ⌊count/g⌋ is at most the segment's. One of ⌊count/g⌋ disjoint runs must be.
inline Segment dense_window(const Search<Segment>& search, const Word& g) {
    const Word longest = search.positions.size() / (search.count / g);
    Word first = 0;
    Word taken = 0;
    for (Word position = search.positions.first;; ++position) {
        if (!search.admits(position)) continue;
        if (taken == 0) first = position;
        ++taken;
        if (taken < g) continue;
        if (position - first < longest) return {first, position + 1};
        taken = 0;
    }
}

}  // namespace wordram
