#include <wordram/machine/phase.hpp>
#include <wordram/machine/run.hpp>

namespace wordram {

Phase::Phase(Name name) : outer_(detail::HostWork()->enter_phase(detail::text_of(name))) {}

Phase::~Phase() {
    if (detail::Run* run = detail::meter.run) run->leave_phase(outer_);
}

void note(Name name, detail::Operand number) {
    detail::emit(EventKind::note, {number.bits}, detail::text_of(name));
}

void note_candidates(detail::Operand count) {
    detail::current_run().set_candidates(count.bits);
    detail::emit(EventKind::candidates, {count.bits});
}

void note_filters(const Element& lower, const Element& upper) {
    detail::emit(EventKind::filters,
                 {detail::Raw::bits<Key>(lower), detail::Raw::bits<Key>(upper)});
}

}  // namespace wordram
