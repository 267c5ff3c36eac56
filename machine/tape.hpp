// The input tape: N opaque keys that an algorithm can read and compare.
#pragma once

#include <cstdint>

#include <wordram/machine/element.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

namespace detail {

/// A position on the tape, or an element already read from it.
template <class Source>
concept Comparable = Number<Source> || Held<Source>;

/// Vector code for keys that are plain numbers.
struct BlockComparer {
    const void* keys = nullptr;
    /// Bit i is set if the key at `first + i` comes before the key at `pivot`, ties going by
    /// position. `count` is 1 to 64, and bits from there on are junk. It may read up to the last of
    /// `size` keys.
    std::uint64_t (*compare)(const void* keys, std::uint64_t size, std::uint64_t first,
                             std::uint64_t count, std::uint64_t pivot) = nullptr;
};

/// What the inline half of the tape needs to know.
struct TapeState {
    std::uint64_t size = 0;
    /// Reads below this position need no second look: N, or 0 when observed or in another model.
    std::uint64_t plain_reads = 0;
    /// The keys, when they are integers and nobody observes.
    const std::int64_t* plain_keys = nullptr;
    BlockComparer blocks;
};

/// The rest of a read: bounds, the model's rules and the observer. Returns the element.
std::uint64_t finish_read(std::uint64_t position, Where where);

/// Faults unless `position` is the next cell of the pass.
void move_head_over(std::uint64_t position, Where where);

/// The rest of a comparison: the keys' own order and the observer.
bool finish_comparison(std::uint64_t left, std::uint64_t right);

}  // namespace detail

/// Equal keys are ordered by position, so any two cells differ. Positions count from 0.
class Tape {
public:
    Tape(const Tape&) = delete;
    Tape& operator=(const Tape&) = delete;

    /// N. A constant of the machine, so it costs nothing.
    WORDRAM_INLINE Value size() const { return detail::value(state_.size); }

    /// The element in a cell: one step, one read. When streaming, the cell must be the next one.
    WORDRAM_INLINE Key read(detail::Operand position) const {
        detail::step();
        if (__builtin_expect(static_cast<long>(position.bits >= state_.plain_reads), 0) != 0) {
            return detail::Raw::make<Key>(detail::finish_read(position.bits, position.where));
        }
        if constexpr (detail::metered) ++detail::meter.reads;
        return detail::Raw::make<Key>(position.bits);
    }

    /// Whether `left` comes before `right` in sorted order: one step, one comparison. Each side is
    /// a held element or a position; a position is read first, the left before the right.
    template <detail::Comparable Left, detail::Comparable Right>
    [[nodiscard]] WORDRAM_INLINE bool less(const Left& left, const Right& right,
                                           detail::Where where = detail::Where::current()) const {
        const std::uint64_t i = fetch(left, where);
        const std::uint64_t j = fetch(right, where);
        detail::step();
        if (detail::metered && detail::failed(--detail::meter.comparisons_left < 0)) {
            detail::comparison_checkpoint(where);
        }
        const std::int64_t* keys = state_.plain_keys;
        if (__builtin_expect(static_cast<long>(keys == nullptr), 0) != 0) {
            return detail::finish_comparison(i, j);
        }
        return keys[i] != keys[j] ? keys[i] < keys[j] : i < j;
    }

    /// Compares the cells that `mask` picks among the w from `first` on with the pivot, and returns
    /// the mask of those that come before it. It costs exactly what this loop costs:
    ///
    ///     Word result = 0;
    ///     for (Word rest = mask; rest != 0; rest &= rest - 1) {
    ///         const Word place = trailing_zeros(rest);
    ///         if (less(first + place, pivot)) result |= 1 << place;
    ///     }
    Value less_in_block(detail::Operand first, detail::Operand mask, const Element& pivot) const;

    /// Begins a pass, the first one too: cell 0 is the next. One step, one pass.
    void rewind(detail::Where where = detail::Where::current()) const;

    /// For an integer algorithm: W, the bits of a key. A constant of the machine.
    Value key_bits(detail::Where where = detail::Where::current()) const;
    /// For an integer algorithm: 1 to w bits of a key, from bit `offset` up. One step, one read.
    Value read_bits(detail::Operand position, detail::Operand offset, detail::Operand width) const;

    /// In the restore model: puts an element into a cell. One step.
    void write(detail::Operand position, Key element) const;
    /// In the restore model, for an integer algorithm: overwrites 1 to w bits of a key. One step.
    void write_bits(detail::Operand position, detail::Operand offset, detail::Operand width,
                    detail::Operand bits) const;

private:
    friend detail::Run;
    explicit Tape(detail::TapeState state) : state_(state) {}

    template <class Source>
    [[nodiscard]] WORDRAM_INLINE std::uint64_t fetch(const Source& source,
                                                     detail::Where where) const {
        if constexpr (detail::Held<Source>) {
            return detail::held_position(source, where);
        } else {
            return detail::Raw::bits(read({source, where}));
        }
    }

    detail::TapeState state_;
};

/// Appends a position to the output tape, which cannot be read and is not workspace. One step.
void output(detail::Operand position);

}  // namespace wordram
