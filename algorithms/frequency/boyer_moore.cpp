// boyer-moore: the majority vote of Boyer and Moore (1981), with the pass that confirms it.
//
// Two passes, under 2N comparisons and a few words.
//
// Invariant of the vote: the keys read so far are `lead` copies of the candidate, and pairs of keys
// that differ. A pair holds a key at most once, so only the candidate can have a majority.
#include <wordram/machine/algorithm.hpp>

namespace wordram::frequency {
namespace {

Key vote(const Tape& tape) {
    const Phase phase{"vote"};
    tape.rewind();
    Element candidate;
    for (Word position = 0, lead = 0; position < tape.size(); ++position) {
        if (lead == 0) {
            candidate = tape.read(position);
            lead = 1;
        } else if (tape.compare(position, candidate) == 0) {
            ++lead;
        } else {
            --lead;
        }
    }
    return candidate;
}

Value count_copies(const Tape& tape, const Element& candidate) {
    const Phase phase{"count"};
    tape.rewind();
    Word copies = 0;
    for (Word position = 0; position < tape.size(); ++position) {
        if (tape.compare(position, candidate) == 0) ++copies;
    }
    return copies;
}

}  // namespace

Value boyer_moore(const Tape& tape) {
    const Element candidate = vote(tape);
    const Word copies = count_copies(tape, candidate);
    if (copies > tape.size() / 2) return position_of(candidate);
    return tape.size();
}

}  // namespace wordram::frequency
