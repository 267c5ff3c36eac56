// munro-raman: a reconstruction of Munro and Raman's worst-case algorithm (1996).
//
// O(s) words and O(2^s s! N^(1+1/s)) steps. Level j cuts by the median of a dense window of
// n^(1-1/j) candidates, which level j - 1 finds. Level 1 is quickselect.
//
// A round drops half a window or more, so level j takes about 2j·n^(1/j) rounds.
#include <wordram/algorithms/toolbox/search.hpp>

namespace wordram::selection {
namespace {

constexpr int words_in_a_level = 10;

void cut_at_level(Search<Segment>& search, const Word& level) {
    const Frame frame;
    if (level == 1 || search.count == 1) return search.cut(search.candidate(1));
    const Word g = search.count / root_up(search.count, level);
    const Segment window = dense_window(search, g);
    cut_by_median(search, window, g,
                  [&](Search<Segment>& inner) { cut_at_level(inner, level - 1); });
}

/// As many levels as fit, up to √(lg N). Beyond that, 2^s s! grows faster than N^(1/s) falls.
Value levels_for(const Tape& tape) {
    const Word useful = max(square_root(lg(tape.size())), 2);
    return min(1 + words_beyond(18) / words_in_a_level, useful);
}

}  // namespace

Value munro_raman(const Tape& tape, Word k) {
    const Word levels = parameter("s", levels_for(tape));
    return search_the_tape(tape, k, [&](Search<Segment>& search) { cut_at_level(search, levels); });
}

}  // namespace wordram::selection
