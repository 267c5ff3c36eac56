// sample-and-count: a key of rank near k, from a random sample. Not in the paper.
//
// In a sample of m keys, the one at k's share of the way has a rank within N/(2√m) of k, as one
// standard deviation. So m = (2N/slack)² puts the slack four deviations out, whatever N is. A
// counting pass then finds the key's exact rank, so the answer is always right: N + O(m)
// comparisons. If the key misses, or the slack asks for more sample than S holds or than is worth
// drawing, sample-filter finds rank k itself.
#include <wordram/algorithms/selection/sample_filter.hpp>
#include <wordram/algorithms/toolbox/passes.hpp>
#include <wordram/algorithms/toolbox/reservoir.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram::selection {
namespace {

/// m, or 0 if that is more than the room or an eighth of N.
Value sample_size_for(const Tape& tape, const Word& slack) {
    const Word most = min(room_for_elements(tape), tape.size() / 8);
    const Word half_root = divide_up(tape.size(), max(slack, 1));
    if (half_root > square_root(most) / 2) return 0;
    return 4 * half_root * half_root;
}

Key guess_from_sample(const Tape& tape, const Word& k, const Word& size) {
    const Phase phase{"draw sample"};
    Reservoir sample{{"sample", size, position_bits(tape)}, size};
    draw_from_stretches(tape, sample);
    const Word cell = multiply_divide(k - 1, size, tape.size());
    select_in_place(tape, sample.cells, 0, size, cell);
    return tape.read(sample.cells[cell]);
}

Value exact_rank(const Tape& tape, const Element& key) {
    const Phase phase{"count"};
    Word rank = 1;
    for (Word first = 0; first < tape.size(); first += word_bits())
        rank += popcount(tape.less_in_block(first, low_bits(word_max(), tape.size() - first), key));
    return rank;
}

}  // namespace

Value sample_and_count(const Tape& tape, Word k, Word slack) {
    if (const Word size = sample_size_for(tape, slack); size > 0) {
        const Element guess = guess_from_sample(tape, k, size);
        const Word rank = exact_rank(tape, guess);
        if (max(rank, k) - min(rank, k) <= slack) return position_of(guess);
    }
    return sample_filter(tape, k);
}

}  // namespace wordram::selection
