// A fixed sequence of bits with access and rank in constant time (paper, section 3.1).
//
//     bits       | 8 words         | 8 words         | the rest |
//     landmarks  0                 ones before       ones before  all ones
//
// The paper keeps a landmark for every word. One for every block of eight words is an eighth of
// the space, ⌈lg(n+1)⌉ / 8w of the bits, and a query counts at most four words, from the nearer
// one.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram::detail {

class RankedBits {
public:
    static constexpr int words_in_block = 8;

    /// Takes the contents of `bits` and leaves it empty. O(1 + n/w) steps.
    explicit RankedBits(BitArray& bits);

    [[nodiscard]] const BitArray& bits() const { return bits_; }
    Value size() const { return bits_.size(); }
    Value ones() const { return landmarks_[blocks()]; }

    /// The ones before position `end`, which may be `size()`.
    Value rank(const Word& end) const {
        if (end >= size()) {
            require(end == size(), "rank goes up to the length of the vector");
            return ones();
        }
        const Word block = end / block_bits();
        const Word past = end % block_bits();
        if (past <= block_bits() / 2) return landmarks_[block] + bits_.count_ones(end - past, past);
        return landmarks_[block + 1] -
               bits_.count_ones(end, min(block_bits() - past, size() - end));
    }

    static Value block_bits() { return words_in_block * word_bits(); }
    Value blocks() const { return landmarks_.size() - 1; }
    /// The ones before a block, which may be `blocks()`.
    Value landmark(const Word& block) const { return landmarks_[block]; }

private:
    BitArray bits_{"bits", 0};
    Array landmarks_{"rank directory", 0, 1};
};

}  // namespace wordram::detail
