#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/passes.hpp>
#include <wordram/algorithms/toolbox/sample.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

namespace wordram {

namespace {

/// The variables of a pass that only sorts and merges, with those of its callers.
constexpr int words_for_sorting = 48;

}  // namespace

Value room_for_elements(const Tape& tape) {
    const Word most_elements = min(tape.size(), max(space_words(), 1));
    return words_beyond(2 * lg(most_elements) + 64);
}

Value affordable_quantiles(const Tape& tape, const Bracket& bracket) {
    // A block is the room shared among about lg(N/room) buffers.
    const Word room = room_for_elements(tape);
    const Word block = divide_up(room, bits_for(tape.size() / room) + 1);
    const Word exponent = 2 + divide_up(tape.size(), bracket.at_most);
    const Word tower = 1 << min(exponent, word_bits() - 1);
    const Word quantiles = min(tower, max(tape.size() / block, 8));
    return quantiles < block ? Value{quantiles} : tape.size();
}

void sampling_pass(const Tape& tape, Bracket& bracket, const Word& k, const Word& quantiles) {
    const Phase phase{"sampling pass"};
    Sample sample{
        tape, bracket.at_most,
        quantiles < tape.size() ? room_for_elements(tape) : words_beyond(words_for_sorting),
        quantiles};
    const Word too_small = pass_over_candidates(
        tape, bracket.filters, [&](const Element& candidate) { sample.add(candidate); });
    const Word left = sample.narrow(bracket.filters, k - too_small);
    require(left < bracket.at_most, "S is too small for a pass to be sure of progress");
    bracket.at_most = left;
    bracket.rank_at_most = left / 2 + 1;
    note_filters(bracket.filters.lower, bracket.filters.upper);
    note_candidates(left);
}

bool one_pass_will_do(const Tape& tape, const Bracket& bracket) {
    const Word room = room_for_elements(tape);
    return bracket.at_most <= room || bracket.rank_at_most < room - room / 16;
}

Value last_pass(const Tape& tape, const Bracket& bracket, const Word& k) {
    if (bracket.at_most == 0) return position_of(bracket.filters.lower);
    const Phase phase{"last pass"};
    ElementArray candidates{"candidates", min(room_for_elements(tape), bracket.at_most)};
    Word count = 0;
    const Word too_small =
        pass_over_candidates(tape, bracket.filters, [&](const Element& candidate) {
            if (count == candidates.size()) {
                select_in_place(tape, candidates, 0, count, bracket.rank_at_most);
                count = bracket.rank_at_most;
            }
            candidates[count] = candidate;
            ++count;
        });
    const Word target = k - too_small - 1;
    select_in_place(tape, candidates, 0, count, target);
    return position_of(candidates[target]);
}

}  // namespace wordram
