// The wavelet stack of the paper's section 3.2: which of N elements survive a series of prunings.
//
//     level 2        1   0     1          one bit for each 1 of the level below
//     level 1      0 1   1 0   1
//     level 0    0 1 1 0 1 1 0 1          one bit for each element; 2 and 7 are active
//
// Theorem 3.1: if each level drops a constant share, the stack takes O(N) bits and O(N) steps to
// build, and `active` and `index` take O(height) steps.
#pragma once

#include <wordram/algorithms/toolbox/ranked_bits.hpp>
#include <wordram/algorithms/toolbox/select_directory.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

class WaveletStack {
public:
    class Scan;
    struct End {};

    /// A stack of height 0, where all `n` elements are active.
    explicit WaveletStack(const Word& n) : elements_(n), active_(n) {}

    Value height() const { return levels_.size(); }
    /// How many elements are active.
    Value size() const { return active_; }

    /// Prunes. `survivors` has a bit for each active element, in order, and is left empty.
    void push(BitArray& survivors);
    /// Undoes the last push.
    void pop();

    [[nodiscard]] bool active(Word position) const;
    /// The position of the j-th active element, for j from 1.
    Value index(Word j) const;

    /// The active positions in increasing order. The stack must not change meanwhile.
    [[nodiscard]] Scan begin() const;
    [[nodiscard]] static End end() { return {}; }

private:
    /// A bit vector without select of zeros, which the stack never asks for.
    struct Level {
        explicit Level(BitArray& bits) : vector(bits), ones(vector) {}

        detail::RankedBits vector;
        detail::SelectDirectory<1> ones;
    };

    Stack<Level> levels_{"wavelet stack"};
    Word elements_;
    Word active_;
};

/// `index(1)`, `index(2)` and so on, in O(height) steps each. A finger on each level marks the last
/// one found there; the next is mostly within a word of it, which saves the full select.
class WaveletStack::Scan {
public:
    explicit Scan(const WaveletStack& stack) : stack_(stack) {
        while (fingers_.size() < stack.height()) fingers_.push();
    }

    Value operator*() {
        Word at = passed_;
        for (Word level = stack_.height(); level > 0;) {
            --level;
            at = fingers_[level].move_to(stack_.levels_[level], at);
        }
        return at;
    }
    void operator++() { ++passed_; }
    bool operator!=(End /*end*/) const { return passed_ < stack_.size(); }

private:
    struct Finger {
        /// The position of the one that has `earlier` ones before it.
        Value move_to(const Level& level, const Word& earlier) {
            const Word ahead =
                select_in_word(level.vector.bits().word_at(position), earlier - ones_before);
            if (ahead < word_bits()) {
                position += ahead;
            } else {
                position = level.ones.select(level.vector, earlier + 1);
            }
            ones_before = earlier;
            return position;
        }

        Word position = 0;
        Word ones_before = 0;
    };

    const WaveletStack& stack_;
    Stack<Finger> fingers_{"fingers"};
    Word passed_ = 0;
};

inline WaveletStack::Scan WaveletStack::begin() const { return Scan{*this}; }

}  // namespace wordram
