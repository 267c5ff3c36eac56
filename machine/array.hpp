// Arrays in the workspace: bit-packed, named, bounds-checked, zeroed and released by scope.
#pragma once

#include <cstdint>

#include <wordram/machine/name.hpp>
#include <wordram/machine/storage.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

namespace detail {

[[noreturn, gnu::cold]] void bad_width(const char* name, std::uint64_t width, Where where);

/// What `array[i]` gives: reading it is one step, and so is assigning to it.
class [[nodiscard]] Cell {
public:
    WORDRAM_INLINE explicit Cell(Field field) : field_(field) {}
    Cell(const Cell&) = delete;

    WORDRAM_INLINE operator Value() const { return value(field_.read()); }

    // NOLINTBEGIN(misc-unconventional-assign-operator): a chained assignment would read again.
    WORDRAM_INLINE void operator=(Operand source) const {
        if (failed(source.bits > field_.mask)) {
            does_not_fit(source.bits, false, field_.width, source.where);
        }
        field_.write(source.bits);
    }
    WORDRAM_INLINE void operator=(const Cell& source) const { *this = Operand{source, {}}; }
    // NOLINTEND(misc-unconventional-assign-operator)

    /// Three steps: read, add, write.
    WORDRAM_INLINE void operator+=(Operand other) const { *this = {*this + other, other.where}; }
    WORDRAM_INLINE void operator-=(Operand other) const { *this = {*this - other, other.where}; }
    WORDRAM_INLINE void operator*=(Operand other) const { *this = {*this * other, other.where}; }
    WORDRAM_INLINE void operator/=(Operand other) const { *this = {*this / other, other.where}; }
    WORDRAM_INLINE void operator%=(Operand other) const { *this = {*this % other, other.where}; }
    WORDRAM_INLINE void operator&=(Operand other) const { *this = {*this & other, other.where}; }
    WORDRAM_INLINE void operator|=(Operand other) const { *this = {*this | other, other.where}; }
    WORDRAM_INLINE void operator^=(Operand other) const { *this = {*this ^ other, other.where}; }
    WORDRAM_INLINE void operator<<=(Operand other) const { *this = {*this << other, other.where}; }
    WORDRAM_INLINE void operator>>=(Operand other) const { *this = {*this >> other, other.where}; }
    WORDRAM_INLINE void operator++() const { *this += {1, {}}; }
    WORDRAM_INLINE void operator--() const { *this -= {1, {}}; }
    WORDRAM_INLINE void operator++(int) const { ++*this; }
    WORDRAM_INLINE void operator--(int) const { --*this; }

    /// Two steps: read, and test for not zero.
    WORDRAM_INLINE explicit operator bool() const { return tested(field_.read() != 0); }

private:
    Field field_;
};

}  // namespace detail

/// `count` unsigned cells of `width` bits, 1 to w. It occupies `count · width` bits and three
/// words: its address, count and width.
class Array {
public:
    Array(Name name, detail::Operand count, detail::Operand width)
        : descriptor_(count.where), cells_(detail::text_of(name)) {
        reset(count, width);
    }

    WORDRAM_NEVER_MOVED Array(Array&&) noexcept;

    /// Releases the cells, then takes new, zeroed ones.
    void reset(detail::Operand count, detail::Operand width) {
        if (detail::failed(width.bits == 0 || width.bits > detail::meter.word_bits)) {
            detail::bad_width(cells_.name(), width.bits, width.where);
        }
        cells_.reset(count.bits, width.bits, count.where);
    }

    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const {
        return detail::value(cells_.count());
    }
    [[nodiscard]] WORDRAM_INLINE detail::Yield width() const {
        return detail::value(cells_.width());
    }

    WORDRAM_INLINE detail::Cell operator[](detail::Operand index) {
        return detail::Cell{cells_.cell(index.bits, index.where)};
    }
    WORDRAM_INLINE detail::Yield operator[](detail::Operand index) const {
        return detail::value(cells_.cell(index.bits, index.where).read());
    }

    /// Exchanges two cells. Four steps.
    // NOLINTNEXTLINE(bugprone-exception-escape): like every operation, it may fault.
    WORDRAM_INLINE void swap(detail::Operand i, detail::Operand j) {
        cells_.swap_cells(i.bits, j.bits, i.where);
    }

private:
    friend class Tape;

    detail::Words<3> descriptor_;
    detail::Storage cells_;
};

/// `count` bits, of which up to w adjacent ones move in a step. Bit `offset` is the lowest of a
/// field. It occupies `count` bits and two words: its address and count.
class BitArray {
public:
    BitArray(Name name, detail::Operand count)
        : descriptor_(count.where), bits_(detail::text_of(name)) {
        reset(count);
    }

    WORDRAM_NEVER_MOVED BitArray(BitArray&&) noexcept;

    /// Releases the bits, then takes new, zeroed ones.
    void reset(detail::Operand count) { bits_.reset(count.bits, 1, count.where); }

    /// Trades contents and names with `other`. Six steps, to swap two descriptors.
    void exchange(BitArray& other) {
        detail::step(6);
        bits_.exchange(other.bits_);
    }

    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const { return detail::value(bits_.count()); }

    WORDRAM_INLINE detail::Cell operator[](detail::Operand index) {
        return detail::Cell{bit(index)};
    }
    WORDRAM_INLINE detail::Yield operator[](detail::Operand index) const {
        return detail::value(bit(index).read());
    }

    /// The `width` bits from `offset` on; `width` is 1 to w.
    WORDRAM_INLINE detail::Cell field(detail::Operand offset, detail::Operand width) {
        return detail::Cell{checked_field(offset, width)};
    }
    [[nodiscard]] WORDRAM_INLINE detail::Yield field(detail::Operand offset,
                                                     detail::Operand width) const {
        return detail::value(checked_field(offset, width).read());
    }

    /// The w bits from `offset` on, with zeros for those past the end. One step.
    [[nodiscard]] WORDRAM_INLINE detail::Yield word_at(detail::Operand offset) const {
        bits_.check(offset.bits, offset.where);
        return detail::value(
            bits_.field(offset.bits, detail::meter.word_bits, detail::meter.word_max).read());
    }

    /// The ones among `count` bits from `offset` on. It costs exactly what this loop costs:
    ///
    ///     Word from = offset, left = count, ones = 0;
    ///     for (; left > word_bits(); left -= word_bits(), from += word_bits())
    ///         ones += popcount(word_at(from));
    ///     return ones + popcount(low_bits(word_at(from), left));
    [[nodiscard]] WORDRAM_INLINE detail::Yield count_ones(detail::Operand offset,
                                                          detail::Operand count) const {
        using detail::meter;
        constexpr std::uint64_t words_in_the_loop = 3;
        constexpr std::uint64_t steps_for_a_turn = 6;
        constexpr std::uint64_t steps_around_the_loop = 10;
        const std::uint64_t turns = (count.bits - (count.bits > 0 ? 1 : 0)) / meter.word_bits;
        const std::uint64_t steps = steps_around_the_loop + turns * steps_for_a_turn;
        if (detail::failed(offset.bits >= bits_.count() ||
                           count.bits > bits_.count() - offset.bits ||
                           !detail::is_uneventful(steps, words_in_the_loop))) {
            return count_ones_by_loop(offset.bits, count.bits, offset.where);
        }
        detail::step(steps);
        return detail::value(bits_.ones(offset.bits, count.bits));
    }

private:
    [[gnu::cold]] Value count_ones_by_loop(std::uint64_t offset, std::uint64_t count,
                                           detail::Where where) const;
    [[nodiscard]] WORDRAM_INLINE detail::Field bit(detail::Operand index) const {
        bits_.check(index.bits, index.where);
        return bits_.field(index.bits, 1, 1);
    }

    [[nodiscard]] WORDRAM_INLINE detail::Field checked_field(detail::Operand offset,
                                                             detail::Operand width) const {
        if (detail::failed(width.bits == 0 || width.bits > detail::meter.word_bits)) {
            detail::bad_width(bits_.name(), width.bits, width.where);
        }
        bits_.check(offset.bits, offset.where);
        bits_.check(offset.bits + width.bits - 1, offset.where);
        return bits_.field(offset.bits, width.bits, detail::low_mask(width.bits));
    }

    detail::Words<2> descriptor_;
    detail::Storage bits_;
};

}  // namespace wordram
