// A built-in problem other than selection: the majority, by trying each key.
#include <wordram/machine/algorithm.hpp>

using namespace wordram;

Value try_each_key(const Tape& tape) {
    // A key that fills over half of the tape occurs in its first half or in the middle.
    for (Word candidate = 0; candidate <= tape.size() / 2; ++candidate) {
        Word copies = 0;
        for (Word i = candidate; i < tape.size(); ++i) {
            if (tape.compare(i, candidate) == 0) ++copies;
        }
        if (copies > tape.size() / 2) return candidate;
    }
    return tape.size();
}
