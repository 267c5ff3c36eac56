#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram {

namespace detail {
namespace {

[[noreturn]] void read_out_of_order(const Run& state, std::uint64_t position, Where where) {
    const HostWork run;
    const std::string next =
        state.cost().passes == 0
            ? "no pass has begun; a streaming algorithm begins each pass with tape.rewind()"
            : "the next cell is " + grouped(state.head());
    run->raise(
        FaultKind::model,
        "the streaming model reads in order: cell " + grouped(position) + " was read, but " + next,
        where);
}

}  // namespace

void holds_nothing(Where where) {
    const HostWork run;
    run->raise(FaultKind::bounds, "this Element or cell holds no element yet", where);
}

void finish_read(std::uint64_t position, Where where) {
    Run& run = current_run();
    if (position >= run.size()) out_of_bounds("the tape", position, run.size(), where);
    if (run.model() == Model::streaming) {
        if (position != run.head()) read_out_of_order(run, position, where);
        run.move_head(position + 1);
    }
    ++meter.reads;
    emit(EventKind::read, {position});
}

bool finish_comparison(std::uint64_t left, std::uint64_t right) {
    const HostWork run;
    const std::weak_ordering order =
        left == right ? std::weak_ordering::equivalent : run->keys().compare(left, right);
    const bool less = std::is_eq(order) ? left < right : std::is_lt(order);
    emit(EventKind::compare, {left, right, less ? 1U : 0U});
    return less;
}

}  // namespace detail

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it acts on the tape's run.
void Tape::rewind(detail::Where where) const {
    detail::step();
    const detail::HostWork run;
    run->begin_pass(where);
}

}  // namespace wordram
