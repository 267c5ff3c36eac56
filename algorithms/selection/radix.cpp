// radix: a reconstruction of Chan, Munro and Raman's first algorithm for integers (2013).
//
// O(s) words beside one key, and O(N log_s U) steps for keys of O(1) words. A pass counts the keys
// with the known prefix by their next lg s bits.
//
// Invariant: the answer is the k-th smallest of the keys that have the prefix.
#include <wordram/algorithms/toolbox/prefix.hpp>

namespace wordram::selection {
namespace {

/// s: the counters that fit, up to N.
Value counters_for(const Tape& tape) {
    const Word words = min(words_beyond(divide_up(tape.key_bits(), word_bits()) + 22), tape.size());
    const Word fitting = multiply_divide(words, word_bits(), bits_for(tape.size()));
    return min(parameter("s", fitting), tape.size());
}

/// Appends the digit that holds rank k, and returns how many keys have the longer prefix.
Value next_digit(const Tape& tape, Prefix& prefix, const Word& width, Word& k) {
    const Phase phase{"count digits"};
    Array counts{"counters", 1 << width, bits_for(tape.size())};
    for (Word position = 0; position < tape.size(); ++position) {
        if (prefix.matches(position))
            counts[tape.read_bits(position, prefix.low - width, width)] += 1;
    }
    Word digit = 0;
    for (; k > counts[digit]; ++digit) k -= counts[digit];
    prefix.append(digit, width);
    return counts[digit];
}

}  // namespace

Value radix(const Tape& tape, Word k) {
    const Word digit_bits = max(bits_for(counters_for(tape)) - 1, 1);
    Prefix prefix{tape, "prefix"};
    for (Word candidates = tape.size(); candidates > 1 && prefix.low > 0;) {
        candidates = next_digit(tape, prefix, min(digit_bits, prefix.low), k);
        note_candidates(candidates);
    }
    return prefix.occurrence(k);
}

}  // namespace wordram::selection
