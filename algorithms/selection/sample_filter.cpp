// sample-filter: filters from a random sample, in the manner of Floyd and Rivest. Not in the paper.
//
// A round takes two filters from a sample of m candidates. One block scan then counts the keys
// below them and samples those between them, about 4/√m of the candidates. Once S holds 6·N^(2/3)
// positions, one round is enough: N + min(k, N - k) + o(N) comparisons.
//
// A round takes O(N) steps whatever its luck. If one misses the answer, or O(lg N / lg S) of them
// do not finish, wavelet-buckets goes on from the last good filters, so Theorem 5.1's bound holds.
#include <wordram/algorithms/selection/sample_filter.hpp>
#include <wordram/algorithms/selection/wavelet_buckets.hpp>
#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/reservoir.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram::selection {
namespace {

/// A power of two near N^(2/3), which balances the sample against the candidates that it leaves.
Value best_sample_size(const Tape& tape) { return 1 << (2 * lg(tape.size()) + 2) / 3; }

Value positions_to_keep(const Tape& tape) {
    const Word words = min(room_for_elements(tape), tape.size());
    const Word wanted = min(6 * best_sample_size(tape), tape.size());
    return min(multiply_divide(words, word_bits(), position_bits(tape)), wanted);
}

void draw_first_sample(const Tape& tape, Reservoir& sample) {
    const Phase phase{"draw sample"};
    sample.seen = tape.size();
    sample.held = sample.cells.size();
    if (sample.held < tape.size()) sample.held = min(sample.held, best_sample_size(tape));
    draw_from_stretches(tape, sample);
}

/// Puts the right position into cell `target`, among the first `count` cells.
void select_in_sample(const Tape& tape, Reservoir& sample, const Word& count, const Word& target) {
    constexpr bool by_blocks = true;
    select_in_place<Array, by_blocks>(tape, sample.cells, 0, count, target);
}

/// The sample's elements 2√m places, or four standard deviations, to either side of the answer's.
void choose_filters(const Tape& tape, Reservoir& sample, const Word& k, Filters& filters) {
    const Phase phase{"choose filters"};
    const Word expected = multiply_divide(k - sample.too_small - 1, sample.held, sample.seen);
    const Word margin = 2 * square_root(sample.held);
    Word end = sample.held;
    if (expected + margin < end) {
        end = expected + margin;
        select_in_sample(tape, sample, sample.held, end);
        filters.upper = tape.read(sample.cells[end]);
    }
    if (expected >= margin) {
        select_in_sample(tape, sample, end, expected - margin);
        filters.lower = tape.read(sample.cells[expected - margin]);
    }
    note_filters(filters.lower, filters.upper);
}

/// Each key meets the filter that rules out more, and only if it passes, the other.
void scan(const Tape& tape, const Filters& filters, const Word& k, Reservoir& sample) {
    const Phase phase{"block scan"};
    sample.seen = sample.held = sample.too_small = 0;
    const Flag upper_first = k <= tape.size() / 2;
    for (Word first = 0; first < tape.size(); first += word_bits()) {
        Word inside = low_bits(word_max(), tape.size() - first);
        const auto apply_upper = [&] {
            if (!filters.upper.empty()) inside = tape.less_in_block(first, inside, filters.upper);
        };
        if (upper_first) apply_upper();
        if (!filters.lower.empty()) {
            Word small = tape.less_in_block(first, inside, filters.lower);
            const Word own_place = wrapping_subtract(position_of(filters.lower), first);
            if (own_place < word_bits()) small |= 1 << own_place;
            sample.too_small += popcount(small);
            inside &= ~small;
        }
        if (!upper_first) apply_upper();
        for (; inside != 0; inside &= inside - 1) sample.offer(first + trailing_zeros(inside));
    }
}

/// Returns the answer's position, or N if its luck or its rounds run out.
Value try_at_random(const Tape& tape, Bracket& bracket, const Word& k) {
    Reservoir sample{{"sample", positions_to_keep(tape), position_bits(tape)}};
    draw_first_sample(tape, sample);
    Word rounds = 4 * lg(tape.size());
    rounds = parameter("rounds", 1 + rounds / bits_for(sample.cells.size()));
    for (; sample.held < sample.seen; --rounds) {
        if (rounds == 0) return tape.size();
        Filters closer = bracket.filters;
        choose_filters(tape, sample, k, closer);
        scan(tape, closer, k, sample);
        if (k <= sample.too_small || k > sample.too_small + sample.seen) return tape.size();
        bracket.filters = closer;
        bracket.at_most = bracket.rank_at_most = sample.seen;
        note_candidates(sample.seen);
    }
    const Phase phase{"finish"};
    const Word target = k - sample.too_small - 1;
    select_in_sample(tape, sample, sample.held, target);
    return sample.cells[target];
}

}  // namespace

Value sample_filter(const Tape& tape, Word k) {
    Bracket bracket{tape};
    const Word answer = try_at_random(tape, bracket, k);
    if (answer < tape.size()) return answer;

    const Phase phase{"fallback"};
    note_filters(bracket.filters.lower, bracket.filters.upper);
    return continue_with_buckets(tape, bracket, k);
}

}  // namespace wordram::selection
