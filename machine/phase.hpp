// What an algorithm tells its reports: phases and notes. All of it is free and write-only.
#pragma once

#include <cstddef>

#include <wordram/machine/element.hpp>
#include <wordram/machine/name.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

namespace detail {
[[gnu::cold]] void begin_round(const char* name, std::uint64_t size);
[[gnu::cold]] void end_round(std::uint64_t left) noexcept;
}  // namespace detail

/// While it lives, costs go to the phase of this name, unless a later Phase is alive too.
class Phase {
public:
    class Round;

    explicit Phase(Name name);
    Phase(const Phase&) = delete;
    Phase& operator=(const Phase&) = delete;
    ~Phase();

private:
    std::size_t outer_;
};

/// A stretch of the run that lemmas can speak of, as they can of a Phase. It has no line in a
/// report and no event in a trace, so it suits an operation of a few steps.
class Phase::Round {
public:
    /// A lemma calls the size n. It is `last - first`, which this works out for free.
    WORDRAM_INLINE Round(Name name, detail::Operand first, detail::Operand last)
        : left_(last.bits - first.bits) {
        if (detail::failed(detail::meter.rounds_are_watched))
            detail::begin_round(detail::text_of(name), left_);
    }
    WORDRAM_INLINE Round(Name name, detail::Operand size) : Round(name, 0, size) {}
    Round(const Round&) = delete;
    Round& operator=(const Round&) = delete;
    WORDRAM_INLINE ~Round() {
        if (detail::failed(detail::meter.rounds_are_watched)) detail::end_round(left_);
    }

    /// Says how much is left after it, if that is not all.
    WORDRAM_INLINE void leaves(detail::Operand first, detail::Operand last) {
        left_ = last.bits - first.bits;
    }

private:
    std::uint64_t left_;
};

/// Records a named number, for observers and lemmas.
void note(Name name, detail::Operand number);

/// Records how many candidates are left. The progress bar follows it.
void note_candidates(detail::Operand count);

/// Records the filters. An empty Element is an absent filter.
void note_filters(const Element& lower, const Element& upper);
/// The same for one of them, which need not be kept afterwards.
void note_lower_filter(const Element& lower);
void note_upper_filter(const Element& upper);

}  // namespace wordram
