#include <algorithm>
#include <array>

#include <wordram/machine/array.hpp>
#include <wordram/machine/block_compare.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram {

namespace detail {
namespace {

[[noreturn]] void read_out_of_order(const Run& state, std::uint64_t position, Where where) {
    const HostWork run;
    const std::string next =
        state.cost().passes == 0
            ? "no pass has begun; a streaming algorithm begins each pass with rewind()"
            : "the next cell is " + grouped(state.head());
    run->raise(
        FaultKind::model,
        "the streaming model reads in order: cell " + grouped(position) + " was read, but " + next,
        where);
}

/// What a loop that compares some cells with a pivot costs.
struct LoopPrices {
    static constexpr std::uint64_t steps_to_enter = 3;
    static constexpr std::uint64_t steps_for_a_smaller_cell = 2;

    /// Whether the loop could meet no limit, no new peak and no progress report.
    [[nodiscard]] bool is_uneventful_for(std::uint64_t cells) const {
        const std::uint64_t most =
            steps_to_enter + cells * (steps_for_a_cell + steps_for_a_smaller_cell);
        return is_uneventful(most, words) &&
               (!metered || std::cmp_greater_equal(meter.comparisons_left, cells));
    }

    void charge(std::uint64_t cells, std::uint64_t smaller) const {
        step(steps_to_enter + cells * steps_for_a_cell +
             static_cast<std::uint64_t>(std::popcount(smaller)) * steps_for_a_smaller_cell);
        if constexpr (metered) {
            meter.comparisons_left -= static_cast<std::int64_t>(cells);
            meter.reads += cells;
        }
    }

    std::uint64_t steps_for_a_cell;
    std::uint64_t words;
};
constexpr LoopPrices over_a_block{.steps_for_a_cell = 8, .words = 3};
constexpr LoopPrices over_cells{.steps_for_a_cell = 6, .words = 2};

/// Kept apart, so that the short cut past it saves no registers.
[[gnu::noinline]] Value less_in_block_by_loop(const Tape& tape, const Operand& first,
                                              const Operand& mask, const Element& pivot) {
    Word result{0, first.where};
    for (Word rest{value(mask.bits), first.where}; rest != 0; rest &= rest - 1) {
        const Word place{trailing_zeros(rest), first.where};
        if (tape.less(place + first, pivot, first.where)) result |= 1 << place;
    }
    return result;
}

}  // namespace

void holds_nothing(Where where) {
    const HostWork run;
    run->raise(FaultKind::bounds, "this variable or cell holds no element yet", where);
}

void move_head_over(std::uint64_t position, Where where) {
    Run& run = current_run();
    if (position != run.head()) read_out_of_order(run, position, where);
    run.move_head(position + 1);
}

std::uint64_t finish_read(std::uint64_t position, Where where) {
    Run& run = current_run();
    if (position >= run.size()) out_of_bounds("the tape", position, run.size(), where);
    if (run.model() == Model::streaming) move_head_over(position, where);
    if (run.copy().has_written_bits()) {
        const HostWork host_work;
        run.raise(FaultKind::model, "once bits are written, the tape holds no elements to read",
                  where);
    }
    ++meter.reads;
    emit(EventKind::read, {position});
    return run.copy().element(position);
}

bool finish_comparison(std::uint64_t left, std::uint64_t right, Where where) {
    const HostWork run;
    if (run->profile() != nullptr) run->profile()->compare(where, run->steps());
    const bool less = run->precedes(left, right);
    emit(EventKind::compare, {left, right, less ? 1U : 0U});
    return less;
}

int finish_three_way(std::uint64_t left, std::uint64_t right, Where where) {
    const HostWork run;
    if (run->profile() != nullptr) run->profile()->compare(where, run->steps());
    const std::weak_ordering order = run->compare(left, right);
    const bool is_equal = std::is_eq(order);
    const bool less = is_equal ? left < right : std::is_lt(order);
    emit(EventKind::compare,
         {left, right, less ? 1U : 0U, is_equal ? Event::keys_are_equal : Event::keys_differ});
    if (is_equal) return 0;
    return less ? -1 : 1;
}

}  // namespace detail

Value Tape::less_in_block(detail::Operand first, detail::Operand mask, const Element& pivot) const {
    using namespace detail;
    const auto cells = static_cast<std::uint64_t>(std::popcount(mask.bits));
    const auto span = static_cast<std::uint64_t>(std::bit_width(mask.bits));
    const std::uint64_t pivot_position = Raw::bits<Key>(pivot);
    if (state_.blocks.compare != nullptr && cells > 0 && first.bits < state_.plain_reads &&
        span <= state_.plain_reads - first.bits && pivot_position != no_position &&
        over_a_block.is_uneventful_for(cells)) {
        const std::uint64_t smaller =
            mask.bits & state_.blocks.compare(state_.blocks.keys, state_.size, first.bits, span,
                                              pivot_position);
        over_a_block.charge(cells, smaller);
        return value(smaller);
    }
    return less_in_block_by_loop(*this, first, mask, pivot);
}

Value Tape::less_in_cells(const Array& positions, detail::Operand first, detail::Operand count,
                          const Element& pivot) const {
    using namespace detail;
    const Storage& cells = positions.cells_;
    const std::uint64_t pivot_position = Raw::bits<Key>(pivot);
    if (state_.blocks.compare != nullptr && count.bits > 0 && count.bits <= meter.word_bits &&
        first.bits < cells.count() && count.bits <= cells.count() - first.bits &&
        pivot_position != no_position && over_cells.is_uneventful_for(count.bits)) {
        std::array<std::uint64_t, 64> gathered{};
        std::uint64_t last = 0;
        for (std::uint64_t place = 0; place < count.bits; ++place) {
            gathered[place] = cells.cell(first.bits + place, first.where).peek();
            last = std::max(last, gathered[place]);
        }
        if (last < state_.plain_reads) {
            const std::uint64_t smaller = state_.blocks.compare_scattered(
                state_.blocks.keys, gathered.data(), count.bits, pivot_position);
            over_cells.charge(count.bits, smaller);
            return value(smaller);
        }
    }

    Word result{0, first.where};
    for (Word place{0, first.where}; place < count; ++place) {
        if (less(positions[{place + first, first.where}], pivot, first.where)) result |= 1 << place;
    }
    return result;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it acts on the tape's run.
void Tape::rewind(detail::Where where) const {
    detail::step();
    const detail::HostWork run;
    run->begin_pass(where);
}

}  // namespace wordram
