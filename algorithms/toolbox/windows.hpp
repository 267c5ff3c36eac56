// A pair of filters for each of several ranks, and one block scan that serves them all.
//
// A rank's *window* is the keys from its lower filter up to, but not including, its upper one. A
// key goes down a search tree of the windows, and ends inside one or in a gap between two. Where
// windows overlap, the one nearer the root takes the key. So the scan cuts the sorted order into
//
//     gap 0 | window 0 | gap 1 | window 1 | … | gap g
//
// and counts each part exactly, whatever the filters are. The candidates are the windows' keys.
#pragma once

#include <wordram/algorithms/toolbox/reservoir.hpp>

namespace wordram {

class Windows {
public:
    /// For the `count` ranks from `ranks[first]` on, at first without filters. Five words each.
    Windows(const Tape& tape, const Tape::List& ranks, const Word& first, const Word& count)
        : tape_(tape),
          ranks_(ranks),
          first_(first),
          lower_("filters", count),
          upper_("filters", count),
          parts_("counts", 2 * count + 1, bits_for(tape.size())),
          preorder_("tree", count, bits_for(count)) {
        plant_tree(0, count, 0);
    }

    Value size() const { return lower_.size(); }
    Value rank(const Word& window) const { return ranks_[first_ + window]; }

    /// A filter only ever moves inwards.
    void raise_lower(const Word& window, const Element& filter) {
        if (Element{lower_[window]}.empty() || tape_.less(lower_[window], filter))
            lower_[window] = filter;
    }
    void drop_upper(const Word& window, const Element& filter) {
        if (Element{upper_[window]}.empty() || tape_.less(filter, upper_[window]))
            upper_[window] = filter;
    }

    /// Counts the parts, and offers every candidate to the sample.
    void scan(Reservoir& sample) {
        const Phase phase{"block scan"};
        for (Word part = 0; part < parts_.size(); ++part) parts_[part] = 0;
        sample.seen = sample.held = 0;
        for (Word block = 0; block < tape_.size(); block += word_bits()) {
            Word inside = sift(block, low_bits(word_max(), tape_.size() - block), 0, size(), 0);
            for (; inside != 0; inside &= inside - 1) sample.offer(block + trailing_zeros(inside));
        }
    }

    /// After a scan: writes each rank's place among the candidates, from 0. Returns false if some
    /// rank has fallen into a gap.
    [[nodiscard]] bool locate_ranks(Array& places) const {
        Word part = 0;
        Word passed = 0;   // The keys in the parts before this one,
        Word in_gaps = 0;  // and those of them that are no candidates.
        for (Word window = 0; window < size(); ++window) {
            for (; passed + parts_[part] < rank(window); ++part) {
                passed += parts_[part];
                if (part % 2 == 0) in_gaps += parts_[part];
            }
            if (part % 2 == 0) return false;
            places[window] = rank(window) - in_gaps - 1;
        }
        return true;
    }

private:
    /// The rank between this window's and the next one's.
    Value halfway_after(const Word& window) const {
        const Word half = rank(window) / 2;
        return half + rank(window + 1) / 2;
    }

    /// The root of a subtree is the window nearest to the middle of the keys that reach it, so
    /// that most keys meet few filters.
    void plant_tree(Word from, Word to, Word node) {
        const Frame frame;
        if (from == to) return;
        Word middle = (to == size() ? tape_.size() : rank(to)) / 2;
        if (from > 0) middle += rank(from - 1) / 2;
        Word root = from;
        while (root + 1 < to && halfway_after(root) < middle) ++root;
        preorder_[node] = root;
        plant_tree(from, root, node + 1);
        plant_tree(root + 1, to, node + 1 + (root - from));
    }

    /// Sends some keys of a block down a subtree, and returns the mask of those that are
    /// candidates.
    Value sift(const Word& block, Word keys, Word from, Word to, Word node) {
        const Frame frame;
        if (keys == 0) return 0;
        if (from == to) {
            add_to(2 * from, keys);
            return 0;
        }
        const Word window = preorder_[node];
        const Word small = before(block, keys, lower_[window], 0);
        keys ^= small;
        Word inside = before(block, keys, upper_[window], keys);
        keys ^= inside;
        add_to(2 * window + 1, inside);
        inside |= sift(block, small, from, window, node + 1);
        inside |= sift(block, keys, window + 1, to, node + 1 + (window - from));
        return inside;
    }

    Value before(const Word& block, const Word& keys, const Element& filter,
                 const Word& if_absent) const {
        if (filter.empty() || keys == 0) return if_absent;
        return tape_.less_in_block(block, keys, filter);
    }
    void add_to(const Word& part, const Word& keys) {
        parts_[part] = parts_[part] + popcount(keys);
    }

    const Tape& tape_;
    const Tape::List& ranks_;
    Word first_;
    ElementArray lower_;
    ElementArray upper_;
    Array parts_;
    Array preorder_;
};

}  // namespace wordram
