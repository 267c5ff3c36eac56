// raman-ramnath and raman-ramnath-small: reconstructions of Raman and Ramnath's algorithms (1999).
//
// A round cuts by a pair of approximate medians, which leaves at most half of the candidates. The
// pair comes from a tree over the tape. Of degree 2, that takes O(lg N) words and O(N lg² N) steps
// in all; of depth s, O(s) words and O(s N^(1+1/s) lg N) steps.
#include <wordram/algorithms/toolbox/median_pair.hpp>
#include <wordram/algorithms/toolbox/search.hpp>

namespace wordram::selection {
namespace {

Value select_by_pairs(const Tape& tape, const Word& k, const Word& degree) {
    return search_the_tape(tape, k, [&](Search<Segment>& search) {
        Filters pair;
        find_median_pair(tape, search.positions, search.filters, degree, pair);
        search.cut(pair);
    });
}

}  // namespace

Value raman_ramnath(const Tape& tape, Word k) { return select_by_pairs(tape, k, 2); }

Value raman_ramnath_small(const Tape& tape, Word k) {
    const Word depth = parameter("s", max(words_beyond(24) / 8, 1));
    return select_by_pairs(tape, k, max(root_up(tape.size(), depth), 2));
}

}  // namespace wordram::selection
