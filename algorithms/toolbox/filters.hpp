// Filters: two elements with the answer between them. The keys strictly between are the candidates.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// An empty Element is an absent filter, which rules nothing out.
struct Filters {
    [[nodiscard]] bool too_small(const Tape& tape, const Element& element) const {
        return !lower.empty() && !tape.less(lower, element);
    }
    [[nodiscard]] bool too_large(const Tape& tape, const Element& element) const {
        return !upper.empty() && !tape.less(element, upper);
    }
    [[nodiscard]] bool admit(const Tape& tape, const Element& element) const {
        return !too_small(tape, element) && !too_large(tape, element);
    }

    Element lower{};
    Element upper{};
};

/// One pass, which hands each candidate to `visit`. Returns how many keys are too small.
template <class Visit>
Value pass_over_candidates(const Tape& tape, const Filters& filters, const Visit& visit) {
    tape.rewind();
    Word too_small = 0;
    for (Word position = 0; position < tape.size(); ++position) {
        const Element element = tape.read(position);
        if (filters.too_small(tape, element)) {
            ++too_small;
        } else if (!filters.too_large(tape, element)) {
            visit(element);
        }
    }
    return too_small;
}

}  // namespace wordram
