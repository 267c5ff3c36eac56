// Median of medians in place, with a stack of bits from which every move is undone.
//
// `Cells` numbers its cells from 0 and holds one key aside: it has `less(i, j)`, `swap(i, j)`,
// `hold(i)`, `below_held(i)` and `above_held(i)`. Keys may be equal. `Bits` has `get` and `set`.
//
// Invariant: a call leaves its cells and the log's height as it found them. The groups log 9n/5
// bits and the partition n, and the calls within get n/5 and at most 3n/4 cells, so 4n bits
// suffice.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

template <class Cells, class Bits>
class LoggedSelection {
public:
    static constexpr int log_bits_for_a_cell = 4;

    LoggedSelection(Cells& cells, Bits& log) : cells_(cells), log_(log) {}

    /// Leaves the k-th smallest of the first n cells held.
    void select(const Word& n, Word k) {
        const Frame frame;
        if (n < fewest_to_prune) return select_by_counting(n, k);

        gather_medians(n / 5);
        const Word middle = median_rank(n / 5);
        select(n / 5, middle);
        scatter_medians(n / 5);

        Word below = 0;
        Word kept = 0;
        count_around_held(n, below, kept);
        if (k > below && k <= n - kept) return;
        const Flag keep_below = k <= below;
        if (keep_below) {
            kept = below;
        } else {
            k -= n - kept;
        }
        gather_side(n, keep_below);
        select(kept, k);
        scatter_side(n, kept);
    }

private:
    /// From here up, a side holds at most 3n/4 cells.
    static constexpr int fewest_to_prune = 24;

    /// Logs whether the test holds, and returns that.
    bool push(const Word& outcome) {
        log_.set(height_, outcome);
        ++height_;
        return outcome == 1;
    }
    bool pop() {
        --height_;
        return log_.get(height_) == 1;
    }

    void count_around_held(const Word& n, Word& below, Word& above) const {
        for (Word i = 0; i < n; ++i) {
            if (cells_.below_held(i)) {
                ++below;
            } else if (cells_.above_held(i)) {
                ++above;
            }
        }
    }

    void select_by_counting(const Word& n, const Word& k) {
        for (Word i = 0;; ++i) {
            cells_.hold(i);
            Word below = 0;
            Word above = 0;
            count_around_held(n, below, above);
            if (k > below && k <= n - above) return;
        }
    }

    /// Sorts each group by a network of nine comparators, and moves its median to the front.
    void gather_medians(const Word& groups) {
        for (Word group = 0; group < groups; ++group) {
            const auto order = [&](const Word& i, const Word& j) {
                const Word left = 5 * group + i;
                const Word right = 5 * group + j;
                if (push(cells_.less(right, left))) cells_.swap(left, right);
            };
            order(0, 1), order(3, 4), order(2, 4), order(2, 3), order(0, 3);
            order(0, 2), order(1, 4), order(1, 3), order(1, 2);
            cells_.swap(group, 5 * group + 2);
        }
        note("log bits", height_);
    }

    void scatter_medians(Word group) {
        while (group > 0) {
            --group;
            const auto undo = [&](const Word& i, const Word& j) {
                if (pop()) cells_.swap(5 * group + i, 5 * group + j);
            };
            cells_.swap(group, 5 * group + 2);
            undo(1, 2), undo(1, 3), undo(1, 4), undo(0, 2);
            undo(0, 3), undo(2, 3), undo(2, 4), undo(3, 4), undo(0, 1);
        }
    }

    void gather_side(const Word& n, const Flag& keep_below) {
        for (Word i = 0, kept = 0; i < n; ++i) {
            if (!push(keep_below ? cells_.below_held(i) : cells_.above_held(i))) continue;
            cells_.swap(kept, i);
            ++kept;
        }
        note("log bits", height_);
    }

    void scatter_side(Word i, Word& kept) {
        while (i > 0) {
            --i;
            if (!pop()) continue;
            --kept;
            cells_.swap(kept, i);
        }
    }

    Cells& cells_;
    Bits& log_;
    Word height_ = 0;
};

}  // namespace wordram
