// restore-integer: a reconstruction of Chan, Munro and Raman's algorithm for the restore model
// (2014).
//
// O(lg N) words beside one key, and O(N) steps for keys of O(1) words. It partitions by one bit
// after another, moving only the lower bits, so that doing it again undoes it. If six bits fail to
// drop a seventh of the keys, they are nearly all alike, and make room for an undo log.
//
// Invariant: the answer has the prefix, and its lower bits are the k-th smallest in the segment.
#include <wordram/algorithms/toolbox/borrowed_bits.hpp>
#include <wordram/algorithms/toolbox/logged_selection.hpp>
#include <wordram/algorithms/toolbox/prefix.hpp>

namespace wordram::selection {
namespace {

void swap_lower_bits(const Tape& tape, const Word& i, const Word& j, const Word& count) {
    for (Word at = 0; at < count; at += word_bits()) {
        const Word width = min(word_bits(), count - at);
        const Word moving = tape.read_bits(i, at, width);
        tape.write_bits(i, at, width, tape.read_bits(j, at, width));
        tape.write_bits(j, at, width, moving);
    }
}

/// The lower bits of a segment's keys: those in the places of `held`.
struct LowerBits {
    [[nodiscard]] bool less(const Word& i, const Word& j) {
        hold(j);
        return below_held(i);
    }
    void swap(const Word& i, const Word& j) const {
        swap_lower_bits(held.tape, first + i, first + j, held.high);
    }
    void hold(const Word& i) { held.load(first + i); }
    [[nodiscard]] bool below_held(const Word& i) const {
        return held.order(first + i) == Prefix::smaller;
    }
    [[nodiscard]] bool above_held(const Word& i) const {
        return held.order(first + i) == Prefix::larger;
    }

    const Word& first;
    Prefix& held;
};

void finish_with_log(const Tape& tape, const Segment& segment, const Word& k, Prefix& prefix) {
    const Phase phase{"borrow and select"};
    BorrowedBits log{tape, segment, prefix.low,
                     prefix.bits.field(prefix.low, BorrowedBits::field_bits)};
    prefix.high = prefix.low;
    prefix.low = 0;
    LowerBits cells{segment.first, prefix};
    LoggedSelection<LowerBits, BorrowedBits>{cells, log}.select(segment.size(), k);
    prefix.high = tape.key_bits();
    log.give_back();
}

/// Pairs the ones before `middle` with the zeros from there on, and swaps the bits below `bit`.
void swap_across(const Tape& tape, const Segment& segment, const Word& middle, const Word& bit) {
    for (Word left = segment.first, right = middle; left < middle; ++left) {
        if (tape.read_bits(left, bit, 1) == 0) continue;
        while (tape.read_bits(right, bit, 1) == 1) ++right;
        swap_lower_bits(tape, left, right, bit);
        ++right;
    }
}

/// Completes the prefix. `earlier_size` is the segment's size at the last multiple of six bits.
void descend(const Tape& tape, const Segment& segment, Word& k, Prefix& prefix,
             Word& earlier_size) {
    const Frame frame;
    if (prefix.low == 0) return;
    if (prefix.low < prefix.high && (prefix.high - prefix.low) % BorrowedBits::field_bits == 0) {
        if (7 * segment.size() > 6 * earlier_size) return finish_with_log(tape, segment, k, prefix);
        earlier_size = segment.size();
    }
    const Word bit = prefix.low - 1;
    Word middle = segment.last;
    for (const Word& position : segment) middle -= tape.read_bits(position, bit, 1);

    swap_across(tape, segment, middle, bit);
    if (k <= middle - segment.first) {
        prefix.append(0, 1);
        descend(tape, {segment.first, middle}, k, prefix, earlier_size);
    } else {
        k -= middle - segment.first;
        prefix.append(1, 1);
        descend(tape, {middle, segment.last}, k, prefix, earlier_size);
    }
    swap_across(tape, segment, middle, bit);
}

}  // namespace

Value restore_integer(const Tape& tape, Word k) {
    Prefix answer{tape, "answer"};
    Word rank = k;
    Word size = tape.size();
    descend(tape, {0, tape.size()}, rank, answer, size);

    const Phase phase{"find the position"};
    for (Word position = 0; position < tape.size(); ++position)
        k -= answer.order(position) == Prefix::smaller;
    return answer.occurrence(k);
}

}  // namespace wordram::selection
