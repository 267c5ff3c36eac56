#include <wordram/machine/phase.hpp>
#include <wordram/machine/run.hpp>

namespace wordram {

Phase::Phase(Name name) : outer_(detail::HostWork()->enter_phase(detail::text_of(name))) {}

Phase::~Phase() {
    if (detail::Run* run = detail::meter.run) run->leave_phase(outer_);
}

void detail::begin_round(const char* name, std::uint64_t size) {
    HostWork()->begin_round(name, size);
}

void detail::end_round(std::uint64_t left) noexcept { meter.run->end_round(left); }

void note(Name name, detail::Operand number) {
    if (detail::meter.rounds_are_watched)
        detail::HostWork()->rounds()->note(detail::text_of(name), number.bits);
    detail::emit(EventKind::note, {number.bits}, detail::text_of(name));
}

void note_candidates(detail::Operand count) {
    detail::current_run().set_candidates(count.bits);
    detail::emit(EventKind::candidates, {count.bits});
}

void note_filters(const Element& lower, const Element& upper) {
    detail::current_run().filters()[0] = detail::Raw::bits<Key>(lower);
    note_upper_filter(upper);
}

void note_lower_filter(const Element& lower) {
    auto& filters = detail::current_run().filters();
    filters[0] = detail::Raw::bits<Key>(lower);
    detail::emit(EventKind::filters, {filters[0], filters[1]});
}

void note_upper_filter(const Element& upper) {
    auto& filters = detail::current_run().filters();
    filters[1] = detail::Raw::bits<Key>(upper);
    detail::emit(EventKind::filters, {filters[0], filters[1]});
}

}  // namespace wordram
