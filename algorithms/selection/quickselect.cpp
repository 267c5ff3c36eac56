// quickselect: read-only, with the first candidate as pivot. The classroom baseline.
//
// O(1) words. A round is one scan; there are O(lg N) rounds on random order, and up to N otherwise.
#include <wordram/algorithms/toolbox/search.hpp>

namespace wordram::selection {

Value quickselect(const Tape& tape, Word k) {
    return search_the_tape(tape, k,
                           [](Search<Segment>& search) { search.cut(search.candidate(1)); });
}

}  // namespace wordram::selection
