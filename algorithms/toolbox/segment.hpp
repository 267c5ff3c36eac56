// Consecutive positions of the tape, or cells of an array.
#pragma once

#include <wordram/machine/algorithm.hpp>

namespace wordram {

/// From `first` up to, but not including, `last`.
struct Segment {
    struct Scan {
        const Word& operator*() const { return at; }
        void operator++() { ++at; }
        bool operator!=(const Word& end) const { return at != end; }

        Word at;
    };

    [[nodiscard]] Scan begin() const { return {first}; }
    [[nodiscard]] const Word& end() const { return last; }
    Value size() const { return last - first; }

    /// The part of `length` positions from `start` on, or what is left.
    [[nodiscard]] Segment part(const Word& start, const Word& length) const {
        return {start, start + min(length, last - start)};
    }

    Word first;
    Word last;
};

}  // namespace wordram
