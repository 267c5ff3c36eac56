#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/merge.hpp>
#include <wordram/algorithms/toolbox/splitters.hpp>

namespace wordram {
namespace {

constexpr int words_in_a_frame = 5;

Value levels_for(const Tape& tape, const Word& degree) {
    Word levels = 0;
    for (Word length = tape.size(); length > 1; length = divide_up(length, degree)) ++levels;
    return levels;
}

/// What a node gathers from its I parts.
Value gathered_at_most(const Tape& tape, const Word& degree) {
    if (degree > tape.size() / degree) return tape.size();
    return min(degree * (2 * degree - 2), tape.size());
}

/// The nodes on a path gather at once, and sorting takes as much again as one of them.
Value stack_cells(const Tape& tape, const Word& degree) {
    const Word gathered = gathered_at_most(tape, degree);
    return min(levels_for(tape, degree) * gathered, tape.size()) + gathered;
}

}  // namespace

Splitters::Splitters(const Tape& tape, const Word& degree)
    : tape_(tape),
      degree_(degree),
      stack_("splitters", stack_cells(tape, degree)),
      gaps_("gaps", 0, 1) {
    const Word gaps = gathered_at_most(tape, degree) + 1;
    gaps_.reset(gaps, bits_for(tape.size()));
}

Value Splitters::words_for(const Tape& tape, const Word& degree) {
    const Word cells = stack_cells(tape, degree);
    const Word frames = levels_for(tape, degree) + 1;
    return cells + gathered_at_most(tape, degree) + 1 + frames * words_in_a_frame;
}

Value Splitters::find(const Filters& filters) {
    top_ = 0;
    gaps_[0] = 0;
    push_splitters_of({0, tape_.size()}, filters);
    return top_;
}

void Splitters::push_splitters_of(const Segment& segment, const Filters& filters) {
    const Frame frame;
    if (segment.size() == 1) {
        const Element only = tape_.read(segment.first);
        if (!filters.admit(tape_, only)) return;
        stack_[top_] = only;
        ++top_;
        return;
    }
    const Word base = top_;
    const Word length = divide_up(segment.size(), degree_);
    for (Segment part{0, segment.first}; part.last < segment.last;) {
        part = segment.part(part.last, length);
        push_splitters_of(part, filters);
    }
    if (top_ == base) return;
    merge_sort(tape_, stack_, base, top_ - base, 1, top_);
    keep_those_needed(base, count_gaps(segment, filters, base) / degree_);
}

/// Counts the other candidates in each gap by binary search, and returns how many there are in all.
Value Splitters::count_gaps(const Segment& segment, const Filters& filters, const Word& base) {
    for (Word gap = 0; gap <= top_ - base; ++gap) gaps_[gap] = 0;
    Word n = 0;
    for (const Word& position : segment) {
        const Element element = tape_.read(position);
        if (!filters.admit(tape_, element)) continue;
        ++n;
        Word low = base;
        for (Word high = top_; low < high;) {
            const Word middle = low + (high - low) / 2;
            if (tape_.less(stack_[middle], element)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == top_ || position_of(stack_[low]) != position) gaps_[low - base] += 1;
    }
    return n;
}

/// A splitter stays only if the two gaps beside it would be too wide as one.
void Splitters::keep_those_needed(const Word& base, const Word& widest_gap) {
    Word kept = 0;
    Word run = gaps_[0];
    for (Word j = 0; j < top_ - base; ++j) {
        const Word above = gaps_[j + 1];
        if (run + 1 + above <= widest_gap) {
            run += 1 + above;
        } else {
            stack_[base + kept] = stack_[base + j];
            gaps_[kept] = run;
            ++kept;
            run = above;
        }
    }
    top_ = base + kept;
}

}  // namespace wordram
