// The tape's rarer operations: the bits of integer keys, writing, and the output tape.
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram {
namespace {

using detail::HostWork;
using detail::Operand;

constexpr std::uint64_t reads_between_reports = 1 << 22;

void check_position(const HostWork& run, Operand position) {
    if (position.bits >= run->size())
        detail::out_of_bounds("the tape", position.bits, run->size(), position.where);
}

std::uint64_t width_of_keys(const HostWork& run, detail::Where where) {
    if (run->integers() == nullptr) {
        run->raise(FaultKind::model,
                   "keys are opaque: only an integer algorithm can use their bits", where);
    }
    return run->integers()->width();
}

void check_field(const HostWork& run, Operand position, Operand offset, Operand width) {
    const std::uint64_t key_width = width_of_keys(run, position.where);
    check_position(run, position);
    if (width.bits == 0 || width.bits > detail::meter.word_bits || offset.bits >= key_width ||
        width.bits > key_width - offset.bits) {
        run->raise(FaultKind::bounds,
                   counted(width.bits, "bit") + " from bit " + grouped(offset.bits) +
                       " are not 1 to w bits of a key of " + grouped(key_width),
                   position.where);
    }
}

void check_writable(const HostWork& run, detail::Where where) {
    if (run->model() == Model::restore) return;
    run->raise(FaultKind::model,
               "the tape is read-only in the " + std::string(name_of(run->model())) + " model",
               where);
}

}  // namespace

// NOLINTBEGIN(readability-convert-member-functions-to-static): they act on the tape's run.

Value Tape::key_bits(detail::Where where) const {
    return {width_of_keys(HostWork{}, where), where};
}

Value Tape::read_bits(Operand position, Operand offset, Operand width) const {
    detail::step();
    const HostWork run;
    check_field(run, position, offset, width);
    // A key may take several reads, so the cell under the head can be read again.
    if (run->model() == Model::streaming &&
        (position.bits + 1 != run->head() || run->cost().passes == 0)) {
        detail::move_head_over(position.bits, position.where);
    }
    const std::uint64_t bits = run->copy().bits(position.bits, offset.bits, width.bits);
    if (++detail::meter.reads % reads_between_reports == 0) run->report_progress();
    detail::emit(EventKind::read_bits, {position.bits, offset.bits, width.bits, bits});
    return detail::value(bits);
}

void Tape::write_bits(Operand position, Operand offset, Operand width, Operand bits) const {
    detail::step();
    const HostWork run;
    check_writable(run, position.where);
    check_field(run, position, offset, width);
    if (bits.bits > detail::low_mask(width.bits))
        detail::does_not_fit(bits.bits, false, width.bits, bits.where);
    run->copy().put_bits(position.bits, offset.bits, width.bits, bits.bits);
    detail::emit(EventKind::write_bits, {position.bits, offset.bits, width.bits, bits.bits});
}

void Tape::write(Operand position, Key element) const {
    detail::step();
    const HostWork run;
    check_writable(run, position.where);
    check_position(run, position);
    if (run->integers() != nullptr) {
        run->raise(FaultKind::model, "an integer algorithm writes bits, not elements",
                   position.where);
    }
    const std::uint64_t origin = detail::held_position(element, position.where);
    run->copy().put_element(position.bits, origin);
    detail::meter.elements_are_moved = run->copy().has_moved_elements();
    detail::emit(EventKind::write_element, {position.bits, origin});
}

// NOLINTEND(readability-convert-member-functions-to-static)

void detail::origin_is_unknown(Where where) {
    const HostWork run;
    run->raise(
        FaultKind::model,
        "a cell does not record where its key came from, so position_of needs the tape restored",
        where);
}

void output(Operand position) {
    detail::step();
    const HostWork run;
    const bool is_none = run->may_output_none() && position.bits == run->size();
    if (!is_none) check_position(run, position);
    detail::emit(EventKind::output, {is_none ? detail::no_position : position.bits});
    run->output(position.bits);
}

}  // namespace wordram
