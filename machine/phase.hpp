// What an algorithm tells its reports: phases and notes. All of it is free and write-only.
#pragma once

#include <cstddef>

#include <wordram/machine/element.hpp>
#include <wordram/machine/name.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

/// While it lives, costs go to the phase of this name, unless a later Phase is alive too.
class Phase {
public:
    explicit Phase(Name name);
    Phase(const Phase&) = delete;
    Phase& operator=(const Phase&) = delete;
    ~Phase();

private:
    std::size_t outer_;
};

/// Records a named number for observers.
void note(Name name, detail::Operand number);

/// Records how many candidates are left. The progress bar follows it.
void note_candidates(detail::Operand count);

/// Records the filters. An empty Element is an absent filter.
void note_filters(const Element& lower, const Element& upper);
/// The same for one of them, which need not be kept afterwards.
void note_lower_filter(const Element& lower);
void note_upper_filter(const Element& upper);

}  // namespace wordram
