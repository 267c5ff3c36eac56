// raman-ramnath-splitters: a reconstruction of Raman and Ramnath's algorithm for more space (1999).
//
// O(I² lg N / lg I) words and O(N lg N + N lg² N / lg² I) steps. A round cuts by splitters that
// leave at most n/I of the n candidates in a gap.
#include <wordram/algorithms/toolbox/search.hpp>
#include <wordram/algorithms/toolbox/splitters.hpp>

namespace wordram::selection {
namespace {

/// The largest power of two that fits, up to about √N.
Value degree_for(const Tape& tape) {
    const Word room = words_beyond(40);
    Word degree = 2;
    while (degree < tape.size() / degree && Splitters::words_for(tape, 2 * degree) <= room)
        degree *= 2;
    return degree;
}

}  // namespace

Value raman_ramnath_splitters(const Tape& tape, Word k) {
    Splitters splitters{tape, parameter("I", degree_for(tape))};
    return search_the_tape(tape, k, [&](Search<Segment>& search) {
        const Word count = splitters.find(search.filters);
        for (Word j = 0; j < count; ++j) {
            const Word below = splitters.gap_below(j);
            const Flag further = search.k > below + 1;
            search.settle(splitters.splitter(j), below);
            if (!further) return;
        }
    });
}

}  // namespace wordram::selection
