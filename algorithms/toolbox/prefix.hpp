// The leading bits of an integer key, held in the workspace however wide the key is.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// Bits count from 0 at the lowest. The prefix is those from `low` up to, but not including,
/// `high`. Each function reads a key a word at a time, and only as far as it must.
struct Prefix {
    /// How a key's bits in those places compare with the prefix.
    static constexpr int smaller = 0;
    static constexpr int equal = 1;
    static constexpr int larger = 2;

    /// The empty prefix, which every key has.
    Prefix(const Tape& tape, Name name)
        : tape(tape), bits(name, tape.key_bits()), low(bits.size()), high(low) {}

    /// Lengthens it by a digit.
    void append(const Word& digit, const Word& width) {
        low -= width;
        bits.field(low, width) = digit;
    }

    /// Takes the bits of a key in the prefix's places.
    void load(const Word& position) {
        for (Word at = low; at < high; at += word_bits()) {
            const Word width = min(word_bits(), high - at);
            bits.field(at, width) = tape.read_bits(position, at, width);
        }
    }

    /// Becomes `other`, cut off below bit `from`.
    void assign(const Prefix& other, const Word& from) {
        low = from;
        for (Word at = low; at < high; at += word_bits()) {
            const Word width = min(word_bits(), high - at);
            bits.field(at, width) = other.bits.field(at, width);
        }
    }

    /// The lowest place down to which the key agrees with it; `low` if the key has the prefix.
    Value agreement(const Word& position) const {
        for (Word at = high; at > low;) {
            const Word width = min(word_bits(), at - low);
            at -= width;
            const Word difference = tape.read_bits(position, at, width) ^ bits.field(at, width);
            if (difference != 0) return at + bits_for(difference);
        }
        return low;
    }

    [[nodiscard]] bool matches(const Word& position) const { return agreement(position) == low; }

    Value order(const Word& position) const {
        const Word agreed = agreement(position);
        if (agreed == low) return equal;
        return bits[agreed - 1] == 1 ? Value{smaller} : Value{larger};
    }

    /// The position of the j-th key that has the prefix, for j from 1.
    Value occurrence(Word j) const {
        for (Word position = 0;; ++position) {
            j -= matches(position);
            if (j == 0) return position;
        }
    }

    const Tape& tape;
    BitArray bits;
    Word low;
    Word high;
};

}  // namespace wordram
