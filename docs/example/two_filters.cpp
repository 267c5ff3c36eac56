// two-filters: selection in O(1) words. The answer lies strictly between two filters, and each
// round moves one of them to the first key in between.
#include <wordram/machine/algorithm.hpp>

using namespace wordram;

namespace {

Value rank_of(const Tape& tape, const Element& pivot) {
    Word rank = 1;
    for (Word i = 0; i < tape.size(); ++i) {
        if (tape.less(i, pivot)) ++rank;
    }
    return rank;
}

}  // namespace

Value two_filters(const Tape& tape, Word k) {
    Element lower;
    Element upper;
    for (Word i = 0;; ++i) {
        const Element pivot = tape.read(i);
        if (!lower.empty() && tape.less(pivot, lower)) continue;
        if (!upper.empty() && tape.less(upper, pivot)) continue;

        const Phase phase{"rank the pivot"};
        const Word rank = rank_of(tape, pivot);
        if (rank == k) return i;
        (rank < k ? lower : upper) = pivot;
    }
}
