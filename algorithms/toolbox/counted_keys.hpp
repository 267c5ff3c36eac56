// A set of different keys, each with a count, in Andersson's balanced search tree (1993).
//
// Nodes are numbered from 1 in order of insertion, and 0 is the empty tree. A left child is a level
// below its parent, and a right grandchild is too. So a path has at most 2·lg(size + 1) nodes.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>

namespace wordram {

class CountedKeys {
public:
    /// For each key it takes a word, a count, two links and a level.
    CountedKeys(const Tape& tape, const Word& capacity)
        : tape_(tape),
          keys_("keys", capacity + 1),
          counts_("counts", capacity + 1, bits_for(tape.size())),
          left_("tree", capacity + 1, bits_for(capacity)),
          right_("tree", capacity + 1, bits_for(capacity)),
          levels_("tree", capacity + 1, bits_for(bits_for(capacity))) {}

    Value size() const { return size_; }
    [[nodiscard]] bool is_full() const { return size_ + 1 == keys_.size(); }

    Key key(const Word& node) const { return keys_[node]; }
    Value count(const Word& node) const { return counts_[node]; }
    void set_count(const Word& node, const Word& count) { counts_[node] = count; }

    /// The node whose key equals this one, or 0.
    Value find(const Element& key) const {
        Word node = root_;
        while (node != 0) {
            const Tape::Order order = tape_.compare(key, keys_[node]);
            if (order == 0) break;
            node = order < 0 ? left_[node] : right_[node];
        }
        return node;
    }

    /// The key must be new, and there must be room.
    void insert(const Element& key, const Word& count) {
        ++size_;
        keys_[size_] = key;
        counts_[size_] = count;
        left_[size_] = 0;
        right_[size_] = 0;
        levels_[size_] = 1;
        root_ = with_newest(root_);
    }

    /// Takes 1 from every count, and builds the tree again from the keys that are left.
    void decrement_all() {
        const Word before = size_;
        size_ = root_ = 0;
        for (Word node = 1; node <= before; ++node) {
            if (counts_[node] > 1) insert(keys_[node], counts_[node] - 1);
        }
    }

private:
    /// Hangs the newest node into a subtree, and returns the subtree's new root.
    Value with_newest(Word node) {
        const Frame frame;
        if (node == 0) return size_;
        if (tape_.compare(keys_[size_], keys_[node]) < 0) {
            left_[node] = with_newest(left_[node]);
        } else {
            right_[node] = with_newest(right_[node]);
        }
        if (levels_[left_[node]] == levels_[node]) rotate(node, left_, right_);
        if (levels_[right_[right_[node]]] == levels_[node]) {
            rotate(node, right_, left_);
            levels_[node] = levels_[node] + 1;
        }
        return node;
    }

    /// Lifts a node's child on one side into its place.
    static void rotate(Word& node, Array& side, Array& other_side) {
        const Word child = side[node];
        side[node] = other_side[child];
        other_side[child] = node;
        node = child;
    }

    const Tape& tape_;
    ElementArray keys_;
    Array counts_;
    Array left_;
    Array right_;
    Array levels_;
    Word size_ = 0;
    Word root_ = 0;
};

}  // namespace wordram
