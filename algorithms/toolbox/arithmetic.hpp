// Integer arithmetic built from the machine's instructions.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// The bits that hold any number up to `largest`: ⌈lg(largest + 1)⌉, and at least 1.
inline Value bits_for(const Word& largest) { return max(word_bits() - leading_zeros(largest), 1); }

/// ⌈lg x⌉, and at least 1. x must be positive.
inline Value lg(const Word& x) { return bits_for(x - 1); }

/// ⌈a / b⌉.
inline Value divide_up(const Word& a, const Word& b) { return a / b + (a % b != 0); }

/// The rank of the lower median, ⌈n/2⌉.
inline Value median_rank(const Word& n) { return n - n / 2; }

/// ⌊√x⌋, by Newton's iteration from above. O(lg w) steps.
inline Value square_root(const Word& x) {
    if (x < 2) return x;
    Word root = 1 << (bits_for(x) + 1) / 2;
    while (x / root < root) root = (root + x / root) / 2;
    return root;
}

/// ⌈x^(1/degree)⌉ for a positive x, bit by bit. O(lg x) steps.
inline Value root_up(const Word& x, const Word& degree) {
    Word below = 0;  // The largest number whose power is less than x.
    for (Word bit = 1 << ((bits_for(x) - 1) / degree); bit > 0; bit /= 2) {
        Word rest = x - 1;
        for (Word times = 0; times < degree && rest > 0 && below + bit > 1; ++times)
            rest /= below + bit;
        if (rest > 0) below += bit;
    }
    return below + 1;
}

/// A number below `bound`. Its bias is at most bound / 2^w, and it never draws twice.
inline Value random_below(const Word& bound) { return multiply_high(random_word(), bound); }

/// The words of S beyond `reserved`, or 0.
inline Value words_beyond(const Word& reserved) {
    return space_words() - min(space_words(), reserved);
}

/// The bits of a position on this tape.
inline Value position_bits(const Tape& tape) { return bits_for(tape.size() - 1); }

}  // namespace wordram
