// A navigation pile: the tape's keys in increasing order, from O(S) bits. It is a reconstruction of
// Asano, Elmasry and Katajainen's structure (2013).
//
// The tape is cut into buckets, the leaves of a complete binary tree. A node at height h takes 2h
// bits to say where its smallest live key is: in which of its 2^h buckets, and in which of that
// bucket's 2^h slices. Slices halve on the way up, so a path costs O(N/S + lg S) steps. A key is
// live if it is larger than the last one extracted.
//
// Invariant: a node with live keys points at the slice of their minimum.
#pragma once

#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/filters.hpp>

namespace wordram {

class NavigationPile {
public:
    NavigationPile(const Tape& tape, const Word& height)
        : tape_(tape),
          height_(height),
          bucket_(divide_up(tape.size(), 1 << height)),
          nodes_("navigation pile", 4 << height) {
        const Phase phase{"build"};
        for (Word h = 1; h <= height; ++h) {
            for (Word node = 0; node < 1 << (height - h); ++node) {
                smallest_ = Element{};
                look_under(h - 1, 2 * node);
                look_under(h - 1, 2 * node + 1);
                point_at_smallest(h, node);
            }
        }
    }

    /// Returns the position of the smallest live key, and mends the path above it.
    Value extract() {
        const Word position = position_of(smallest_);
        live_.lower = smallest_;
        smallest_ = Element{};
        Word node = position / bucket_;
        look_under(0, node);
        for (Word h = 0; h < height_; ++h) {
            look_under(h, node ^ 1);
            node /= 2;
            point_at_smallest(h + 1, node);
        }
        return position;
    }

private:
    /// The levels below h take 2 + 4 + … bits a node on halving numbers of nodes, which sums to
    /// this.
    Value offset_of(const Word& h, const Word& node) const {
        return nodes_.size() - (nodes_.size() >> h) * (h + 1) + 2 * h * node;
    }
    Value slice_length(const Word& h) const { return ((bucket_ - 1) >> h) + 1; }

    /// Scans the slice that a node points at, or at height 0 the bucket, for a smaller live key.
    void look_under(const Word& h, const Word& node) {
        Word bucket = node;
        Word skipped = 0;
        if (h > 0) {
            const Word offset = offset_of(h, node);
            bucket = node << h | nodes_.field(offset, h);
            skipped = nodes_.field(offset + h, h) * slice_length(h);
        }
        const Word end =
            min(bucket * bucket_ + min(skipped + slice_length(h), bucket_), tape_.size());
        for (Word position = bucket * bucket_ + skipped; position < end; ++position) {
            const Element element = tape_.read(position);
            if (live_.too_small(tape_, element)) continue;
            if (smallest_.empty() || tape_.less(element, smallest_)) smallest_ = element;
        }
    }

    /// A node without live keys may point anywhere, since no slice of it has one.
    void point_at_smallest(const Word& h, const Word& node) {
        if (smallest_.empty()) return;
        const Word position = position_of(smallest_);
        const Word offset = offset_of(h, node);
        nodes_.field(offset, h) = low_bits(position / bucket_, h);
        nodes_.field(offset + h, h) = position % bucket_ / slice_length(h);
    }

    const Tape& tape_;
    Word height_;
    Word bucket_;  ///< The positions in one.
    BitArray nodes_;
    Filters live_;
    Element smallest_;
};

/// The words that a pile takes beside its nodes, with those of an extraction.
inline constexpr int words_of_a_pile = 21;

/// lg of the buckets: a power of two from 2 to N, at four bits each. The caller keeps
/// `words_of_caller` while it extracts.
template <int words_of_caller>
Value pile_height(const Tape& tape) {
    constexpr int reserved = words_of_a_pile + words_of_caller;
    const Word fitting = min(words_beyond(reserved), tape.size()) * word_bits() / 4;
    return max(bits_for(min(parameter("buckets", fitting), tape.size())) - 1, 1);
}

}  // namespace wordram
