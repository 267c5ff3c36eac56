// compressed-stack: all nearest smaller values, with the compressed stack of Barba, Korman,
// Langerman, Sadakane and Silveira (2015), reconstructed.
//
// O(p log_p N) words and O(N log_p N) steps, for the largest power of two p that S allows.
//
// The plain algorithm keeps a stack of the positions whose keys are smaller than all later ones.
// Here a *record* at level j stands for all of the stack's members in one aligned block of p^j
// cells, and holds only the last of them. The others are the running minima to its left, so a scan
// of the block finds them again.
//
// Invariant: from the highest level down to level 0, and within a level from first to last, the
// records stand for the whole stack, bottom first.
//
// The source compresses a block as soon as two later ones have begun. This waits until a level is
// full, so a shallow stack is never compressed. A block that was expanded is compressed again only
// after half its length of new cells, so each level scans at most 3N cells.
#include <wordram/algorithms/toolbox/arithmetic.hpp>

namespace wordram::neighbours {
namespace {

/// Three arrays' descriptors, the stack's own words, and the variables of its deepest call.
constexpr int reserved_words = 22;

/// The fewest levels such that the 2p blocks of the highest cover the tape.
Value levels_for(const Tape& tape, const Word& lg_p) {
    return max(divide_up(lg(tape.size()) - 1, lg_p), 1);
}

/// A level is 2p records and two counters, which is at most 3p words.
Value fitting_lg_p(const Tape& tape) {
    const Word words = words_beyond(reserved_words) / 3;
    Word lg_p = 1;
    while (lg_p + 1 < lg(tape.size()) && (words / levels_for(tape, lg_p + 1) >> (lg_p + 1)) > 0)
        ++lg_p;
    return lg_p;
}

Value chosen_lg_p(const Tape& tape) {
    const Word fitting = fitting_lg_p(tape);
    const Word asked = bits_for(parameter("p", 1 << fitting)) - 1;
    return max(min(asked, lg(tape.size()) - 1), 1);
}

/// Each level is a ring of 2p records.
class CompressedStack {
public:
    CompressedStack(const Tape& tape, const Word& lg_p, const Word& levels)
        : tape_(tape),
          lg_p_(lg_p),
          lowest_(levels),
          first_("first record of a level", levels, lg_p + 1),
          count_("records in a level", levels, lg_p + 2),
          records_("records", levels << (lg_p + 1), position_bits(tape)) {}

    [[nodiscard]] bool empty() const { return lowest_ == count_.size(); }
    Value top() const { return records_[cell_of(lowest_, count_[lowest_] - 1)]; }

    void push(const Word& position) {
        Word level = 0;
        while (count_[level] == 2 << lg_p_) ++level;
        for (; level > 0; --level) compress_first_block(level - 1);
        append(0, position);
        lowest_ = 0;
    }

    void pop() {
        const Word popped = top();
        count_[lowest_] -= 1;
        if (lowest_ > 0) {
            --lowest_;
            expand(lowest_, popped);
        }
        while (!empty() && count_[lowest_] == 0) ++lowest_;
    }

private:
    Value cell_of(const Word& level, const Word& index) const {
        return level << (lg_p_ + 1) | low_bits(first_[level] + index, lg_p_ + 1);
    }

    /// The number of the block at that level in which a position lies.
    Value block_of(const Word& level, const Word& position) const {
        return position >> level * lg_p_;
    }

    void append(const Word& level, const Word& position) {
        const Word cell = cell_of(level, count_[level]);
        records_[cell] = position;
        count_[level] += 1;
    }

    void prepend(const Word& level, const Word& position) {
        first_[level] = low_bits(first_[level] + (2 << lg_p_) - 1, lg_p_ + 1);
        records_[cell_of(level, 0)] = position;
        count_[level] += 1;
    }

    /// Replaces the records that share the first one's block of the next level by one record there.
    void compress_first_block(const Word& level) {
        const Phase phase{"compress"};
        Word last = records_[cell_of(level, 0)];
        const Word block = block_of(level + 1, last);
        while (block_of(level + 1, records_[cell_of(level, 0)]) == block) {
            last = records_[cell_of(level, 0)];
            first_[level] = low_bits(first_[level] + 1, lg_p_ + 1);
            count_[level] -= 1;
        }
        append(level + 1, last);
    }

    /// Fills an empty level with records for the members that stood before `popped` in its block
    /// of the next level.
    void expand(const Word& level, const Word& popped) {
        const Phase phase{"expand"};
        const Word start = block_of(level + 1, popped) << (level + 1) * lg_p_;
        Element least = tape_.read(popped);
        Word recorded = tape_.size();  // The last block to get a record. At first, there is none.
        for (Word position = popped; position > start;) {
            --position;
            if (tape_.compare(position, least) >= 0) continue;
            least = tape_.read(position);
            if (block_of(level, position) == recorded) continue;
            recorded = block_of(level, position);
            prepend(level, position);
        }
    }

    const Tape& tape_;
    Word lg_p_;
    Word lowest_;  ///< The lowest level that has a record, or the number of levels.
    Array first_;
    Array count_;
    Array records_;
};

}  // namespace

void compressed_stack(const Tape& tape) {
    const Word lg_p = chosen_lg_p(tape);
    CompressedStack stack{tape, lg_p, levels_for(tape, lg_p)};
    for (Word position = 0; position < tape.size(); ++position) {
        const Element key = tape.read(position);
        while (!stack.empty() && tape.compare(stack.top(), key) >= 0) stack.pop();
        output(stack.empty() ? tape.size() : stack.top());
        stack.push(position);
    }
}

}  // namespace wordram::neighbours
