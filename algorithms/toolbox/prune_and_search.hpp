// The pruning loop of the paper's section 4, over any representation of the candidates.
//
// `Candidates` has `size()`, and yields its positions in increasing order to a range-for. Building
// a `Split` compares the candidates with a pivot; it then knows how many are `below()`, and can
// `keep_below()` or `keep_above()`.
//
// Invariant: the answer is the k-th smallest candidate. With m groups of equal size, a round drops
// at least (n - m + 1)/4 of the n candidates. The printed rule, full groups and a short last one,
// has no such bound: two groups may lose only half of the short one.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// Sizes that differ by at most one.
struct EqualGroups {
    static Value size(const Word& n, const Word& groups, const Word& /*limit*/, const Word& g) {
        return n / groups + (g < n % groups);
    }
};

/// The printed rule: full groups, and a short last one.
struct PrintedGroups {
    static Value size(const Word& n, const Word& /*groups*/, const Word& limit, const Word& g) {
        return min(limit, n - g * limit);
    }
};

/// The selection within a group: quickselect on a sample, which falls back on the textbook's.
struct SampledSelection {
    static void select(const Tape& tape, Array& cells, const Word& count, const Word& target) {
        select_in_place(tape, cells, 0, count, target);
    }
};

/// The textbook's median of medians alone, as in bfprt.
struct TextbookSelection {
    static void select(const Tape& tape, Array& cells, const Word& count, const Word& target) {
        select_by_medians(tape, cells, 0, count, target);
    }
};

/// Copies the next `count` positions of a scan into `positions`, and returns the k-th smallest.
template <class Inner = SampledSelection, class Scan>
Value select_from_scan(const Tape& tape, Scan& scan, Array& positions, const Word& count,
                       const Word& k) {
    for (Word i = 0; i < count; ++i) {
        positions[i] = *scan;
        ++scan;
    }
    const Word target = k - 1;
    Inner::select(tape, positions, count, target);
    return positions[target];
}

/// Steps 2 and 3: cuts the candidates into the fewest groups of at most `group_limit`, and returns
/// the position of the median of the groups' medians.
template <class Groups, class Inner = SampledSelection, class Candidates>
Value median_of_medians(const Tape& tape, const Candidates& candidates, const Word& group_limit) {
    const Phase phase{"median of medians"};
    const Word groups = divide_up(candidates.size(), group_limit);
    note("groups", groups);
    Array medians{"medians", groups, position_bits(tape)};
    Array group{"group", Groups::size(candidates.size(), groups, group_limit, 0), medians.width()};
    auto scan = candidates.begin();
    for (Word g = 0; g < groups; ++g) {
        const Word size = Groups::size(candidates.size(), groups, group_limit, g);
        medians[g] = select_from_scan<Inner>(tape, scan, group, size, median_rank(size));
    }
    const Word middle = median_rank(groups) - 1;
    Inner::select(tape, medians, groups, middle);
    return medians[middle];
}

/// Step 5: the k-th smallest of candidates that are few enough to list.
template <class Inner = SampledSelection, class Candidates>
Value select_among_few(const Tape& tape, const Candidates& candidates, const Word& k) {
    const Phase phase{"finish"};
    Array positions{"positions", candidates.size(), position_bits(tape)};
    auto scan = candidates.begin();
    return select_from_scan<Inner>(tape, scan, positions, candidates.size(), k);
}

/// The position of the k-th smallest candidate. It prunes until at most `few` are left.
template <class Split, class Groups = EqualGroups, class Inner = SampledSelection, class Candidates>
Value prune_and_search(const Tape& tape, Candidates& candidates, Word& k, const Word& group_limit,
                       const Word& few) {
    note_candidates(candidates.size());
    while (candidates.size() > few) {
        const Element pivot =
            tape.read(median_of_medians<Groups, Inner>(tape, candidates, group_limit));

        const Phase phase{"prune"};
        Split split{tape, candidates, pivot};
        if (k == split.below() + 1) {
            note_candidates(1);
            return position_of(pivot);
        }
        if (k <= split.below()) {
            split.keep_below();
            note_upper_filter(pivot);
        } else {
            k -= split.below() + 1;
            split.keep_above();
            note_lower_filter(pivot);
        }
        note_candidates(candidates.size());
    }
    return select_among_few<Inner>(tape, candidates, k);
}

}  // namespace wordram
