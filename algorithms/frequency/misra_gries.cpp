// misra-gries: the frequent keys, by Misra and Gries (1982). Reconstructed.
//
// Two passes, O(t) words and O(N lg t) steps.
//
// Invariant of the first pass: the keys read so far are the ones kept, each as often as its count
// says, and sets of t different keys that were dropped together. There are at most N/t such sets,
// so a key that occurs more often than that is still kept at the end.
#include <wordram/algorithms/toolbox/counted_keys.hpp>

namespace wordram::frequency {
namespace {

void find_candidates(const Tape& tape, CountedKeys& kept) {
    const Phase phase{"find candidates"};
    tape.rewind();
    for (Word position = 0; position < tape.size(); ++position) {
        const Element key = tape.read(position);
        const Word node = kept.find(key);
        if (node != 0) {
            kept.set_count(node, kept.count(node) + 1);
        } else if (kept.is_full()) {
            kept.decrement_all();
        } else {
            kept.insert(key, 1);
        }
    }
    note_candidates(kept.size());
}

void count_candidates(const Tape& tape, CountedKeys& kept) {
    const Phase phase{"count"};
    for (Word node = 1; node <= kept.size(); ++node) kept.set_count(node, 0);
    tape.rewind();
    for (Word position = 0; position < tape.size(); ++position) {
        const Word node = kept.find(tape.read(position));
        if (node != 0) kept.set_count(node, kept.count(node) + 1);
    }
}

}  // namespace

void misra_gries(const Tape& tape, Word t) {
    CountedKeys kept{tape, min(t - 1, tape.size())};
    find_candidates(tape, kept);
    count_candidates(tape, kept);
    for (Word node = 1; node <= kept.size(); ++node) {
        if (kept.count(node) > tape.size() / t) output(position_of(kept.key(node)));
    }
}

}  // namespace wordram::frequency
