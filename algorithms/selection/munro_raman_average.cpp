// munro-raman-average: a reconstruction of Munro and Raman's algorithm for random order (1996).
//
// O(s) words, and O(N lg(lg N / lg s)) steps on average. In random order any n / lg n consecutive
// candidates are a random sample, and a dense window of them is short enough for quickselect to
// take O(N) steps on it. A round mostly leaves O(√(n lg n)) candidates. Sorted input is quadratic.
#include <wordram/algorithms/toolbox/sampled_search.hpp>

namespace wordram::selection {

Value munro_raman_average(const Tape& tape, Word k) {
    const Word s = positions_that_fit(tape);
    const auto first = [](const Word& /*count*/) -> Value { return 1; };
    return search_the_tape(tape, k, [&](Search<Segment>& search) {
        if (search.count <= max(s, fewest_worth_sampling)) return plain_round(search, s, first);
        const Word m = search.count / (bits_for(search.count) - 1);
        const Segment window = dense_window(search, m);
        sampled_round(search, window, m, s, first);
    });
}

}  // namespace wordram::selection
