#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/merge.hpp>
#include <wordram/algorithms/toolbox/summary.hpp>

namespace wordram {
namespace {

constexpr int band_bits = 6;
/// Five arrays' descriptors, the variables of a sort and of its callers, and the sentinels'
/// entries.
constexpr int words_beside_the_entries = 57;

}  // namespace

/// There are three entries and one more element for each element of a block.
Value Summary::fitting_block(const Tape& tape, const Word& at_most) {
    const Word words = min(words_beyond(words_beside_the_entries), 16 * tape.size());
    Word entry_bits = 2 * bits_for(at_most + 1) + band_bits;
    entry_bits += bits_for(words);
    const Word block = multiply_divide(words, word_bits(), 4 * word_bits() + 3 * entry_bits);
    return min(block, at_most);
}

Summary::Summary(const Tape& tape, const Word& at_most, const Word& block)
    : tape_(tape),
      block_(block),
      precision_(2 * block),
      low_("lowest ranks", 0, 1),
      high_("highest ranks", 0, 1),
      bands_("bands", 3 * block + 2, band_bits),
      links_("links", 0, 1),
      cells_("summary", 4 * block + 2) {
    const Word rank_bits = bits_for(at_most + 1);
    low_.reset(bands_.size(), rank_bits);
    high_.reset(bands_.size(), rank_bits);
    links_.reset(bands_.size(), bits_for(bands_.size() - 1));
    bands_[0] = sentinel_band;
    bands_[1] = sentinel_band;
    high_[1] = 1;
}

/// `smaller` is how many new elements have come below it.
void Summary::move_entry(const Word& from, const Word& to, const Word& smaller) {
    cells_[to] = cells_[from];
    low_[to] = low_[from] + smaller;
    high_[to] = high_[from] + smaller;
    bands_[to] = bands_[from];
}

/// Sorts the block, ages the entries, and merges the two from the back. A new entry knows as much
/// as its old neighbours did, so it splits a gap into two of the same size.
void Summary::absorb_block() {
    const Phase::Round round{"absorb a block", block_};
    merge_sort(tape_, cells_, block_start(), in_block_, 1, 2 * block_ + 2);
    ++blocks_;
    const Word ripe = trailing_zeros(blocks_);
    for (Word entry = 1; entry <= count_; ++entry) {
        if (bands_[entry] <= ripe) bands_[entry] += 1;
    }

    Word old = count_ + 1;
    Word high_above = high_[old];
    count_ += in_block_;
    move_entry(old, count_ + 1, in_block_);
    --old;
    while (in_block_ > 0) {
        const Element next = cells_[block_start() + in_block_ - 1];
        const Word place = old + in_block_;
        if (old > 0 && tape_.less(next, cells_[old])) {
            high_above = high_[old];
            move_entry(old, place, in_block_);
            --old;
            continue;
        }
        const Word low_below = low_[old];
        cells_[place] = next;
        low_[place] = low_below + in_block_;
        high_[place] = high_above - 1 + in_block_;
        bands_[place] = high_above - low_below == 1 ? exact_band : 1;
        --in_block_;
    }
}

void Summary::shrink() {
    while (count_ > 2 * block_) {
        sweep(blocks_ * block_ / precision_);
        if (count_ > 2 * block_) precision_ -= divide_up(precision_, 8);
    }
}

/// The entries kept so far are a stack, up to `top`. The next entry drops the top one, with the run
/// of lower bands before that, if its own band is as high and the gap that this opens is allowed.
/// The least and the greatest entry always stay.
void Summary::sweep(const Word& widest_gap) {
    Phase::Round round{"sweep", count_};
    note("precision", precision_);
    note("blocks", blocks_);
    Word top = 0;
    for (Word next = 1; next <= count_ + 1; ++next) {
        const Word band = bands_[next];
        while (top > 1 && next <= count_ && bands_[top] <= band) {
            const Word before = links_[top];
            if (gap(before, next) > widest_gap) break;
            top = before;
        }
        Word link = top;
        while (bands_[link] < band) link = links_[link];
        ++top;
        move_entry(next, top, 0);
        links_[top] = link;
    }
    count_ = top - 1;
    round.leaves(0, count_);
}

void Summary::narrow(Bracket& bracket, const Word& k, const Word& slack) {
    if (in_block_ > 0) absorb_block();
    note("precision", precision_);
    Word lower = 0;
    Word upper = 1;
    for (; upper <= count_; ++upper) {
        if (k - min(k, low_[upper]) <= slack && high_[upper] - min(k, high_[upper]) <= slack) {
            bracket.filters.lower = bracket.filters.upper = cells_[upper];
            bracket.at_most = 0;
            return;
        }
        if (low_[upper] > k) break;
        if (high_[upper] < k) lower = upper;
    }
    if (lower > 0) bracket.filters.lower = cells_[lower];
    if (upper <= count_) bracket.filters.upper = cells_[upper];
    bracket.at_most = gap(lower, upper);
    bracket.rank_at_most = k - low_[lower];
}

}  // namespace wordram
