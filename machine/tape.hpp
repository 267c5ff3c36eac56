// The input tape: N opaque keys that an algorithm can read and compare.
#pragma once

#include <cstdint>

#include <wordram/machine/element.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

class Array;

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
    /// The same for the keys at `count` positions, with no junk.
    std::uint64_t (*compare_scattered)(const void* keys, const std::uint64_t* positions,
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
bool finish_comparison(std::uint64_t left, std::uint64_t right, Where where);
/// The same for a three-way comparison. Returns -1, 0 or 1.
int finish_three_way(std::uint64_t left, std::uint64_t right, Where where);

/// The literal 0, which is all that the outcome of a three-way comparison can be held against.
struct Zero {
    // NOLINTNEXTLINE(bugprone-exception-escape): it throws at compile time or never.
    consteval Zero(int literal) {
        if (literal != 0) throw "compare the outcome with 0";  // NOLINT(hicpp-exception-baseclass)
    }
};

/// What `tape.compare` gives. Its one test is part of the comparison, as a branch on `less` is.
class [[nodiscard]] Ordering {
public:
    WORDRAM_INLINE bool operator==(Zero /*zero*/) const { return bits_ == 1; }
    WORDRAM_INLINE bool operator<(Zero /*zero*/) const { return bits_ < 1; }
    WORDRAM_INLINE bool operator<=(Zero /*zero*/) const { return bits_ <= 1; }
    WORDRAM_INLINE bool operator>(Zero /*zero*/) const { return bits_ > 1; }
    WORDRAM_INLINE bool operator>=(Zero /*zero*/) const { return bits_ >= 1; }

private:
    friend Raw;
    WORDRAM_INLINE Ordering(Raw /*key*/, std::uint64_t bits) : bits_(bits) {}

    std::uint64_t bits_;  ///< The sign, plus 1.
};

struct ListMaker;

}  // namespace detail

/// Equal keys are ordered by position, so any two cells differ. Positions count from 0.
class Tape {
public:
    class Order;
    class List;

    Tape(const Tape&) = delete;
    Tape& operator=(const Tape&) = delete;

    /// N. A constant of the machine, so it costs nothing.
    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const { return detail::value(state_.size); }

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
        charge_comparison(where);
        const std::int64_t* keys = state_.plain_keys;
        if (__builtin_expect(static_cast<long>(keys == nullptr), 0) != 0) {
            return detail::finish_comparison(i, j, where);
        }
        return keys[i] != keys[j] ? keys[i] < keys[j] : i < j;
    }

    /// The order of two keys alone, so that equal keys are equal: `tape.compare(a, b) == 0`, or
    /// `< 0` if the left is the smaller. It takes the same operands as `less`, and costs the same.
    template <detail::Comparable Left, detail::Comparable Right>
    WORDRAM_INLINE detail::Ordering compare(const Left& left, const Right& right,
                                            detail::Where where = detail::Where::current()) const {
        const std::uint64_t i = fetch(left, where);
        const std::uint64_t j = fetch(right, where);
        charge_comparison(where);
        const std::int64_t* keys = state_.plain_keys;
        const int sign =
            __builtin_expect(static_cast<long>(keys == nullptr), 0) != 0
                ? detail::finish_three_way(i, j, where)
                : static_cast<int>(keys[i] > keys[j]) - static_cast<int>(keys[i] < keys[j]);
        return detail::Raw::make<detail::Ordering>(static_cast<std::uint64_t>(sign) + 1);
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

    /// The same for up to w positions that an array holds, from its cell `first` on. The host can
    /// then wait for all their keys at once. It costs exactly what this loop costs:
    ///
    ///     Word result = 0;
    ///     for (Word place = 0; place < count; ++place)
    ///         if (less(positions[first + place], pivot)) result |= 1 << place;
    Value less_in_cells(const Array& positions, detail::Operand first, detail::Operand count,
                        const Element& pivot) const;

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

    WORDRAM_INLINE static void charge_comparison(detail::Where where) {
        detail::step();
        if (detail::metered && detail::failed(--detail::meter.comparisons_left < 0)) {
            detail::comparison_checkpoint(where);
        }
    }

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

/// A variable of two bits, for an outcome of `compare` that is tested more than once. Setting it
/// and testing it are a step each.
class Tape::Order {
public:
    WORDRAM_INLINE Order(detail::Ordering outcome, detail::Where where = detail::Where::current())
        : outcome_(outcome) {
        detail::step();
        detail::occupy(2, nullptr, where);
    }
    WORDRAM_INLINE Order(const Order& other, detail::Where where = detail::Where::current())
        : Order(other.outcome_, where) {}
    WORDRAM_INLINE ~Order() { detail::vacate(2); }

    WORDRAM_INLINE Order& operator=(detail::Ordering outcome) {
        detail::step();
        outcome_ = outcome;
        return *this;
    }
    WORDRAM_INLINE Order& operator=(const Order& other) {
        detail::step();
        outcome_ = other.outcome_;
        return *this;
    }

    // clang-format off
    WORDRAM_INLINE bool operator==(detail::Zero zero) const { return detail::tested(outcome_.operator==(zero)); }
    WORDRAM_INLINE bool operator<(detail::Zero zero) const { return detail::tested(outcome_ < zero); }
    WORDRAM_INLINE bool operator<=(detail::Zero zero) const { return detail::tested(outcome_ <= zero); }
    WORDRAM_INLINE bool operator>(detail::Zero zero) const { return detail::tested(outcome_ > zero); }
    WORDRAM_INLINE bool operator>=(detail::Zero zero) const { return detail::tested(outcome_ >= zero); }
    // clang-format on

private:
    detail::Ordering outcome_;
};

/// An argument that is a list of numbers, such as the ranks asked for. Like the tape it is given
/// and read-only, so it is not workspace.
class Tape::List {
public:
    List(const List&) = delete;
    List& operator=(const List&) = delete;

    /// A constant of the machine.
    [[nodiscard]] WORDRAM_INLINE detail::Yield size() const { return detail::value(size_); }

    /// One step.
    WORDRAM_INLINE detail::Yield operator[](detail::Operand index) const {
        detail::step();
        if (detail::failed(index.bits >= size_))
            detail::out_of_bounds("the list", index.bits, size_, index.where);
        return {numbers_[index.bits], index.where};
    }

private:
    friend detail::ListMaker;
    List(const std::uint64_t* numbers, std::uint64_t size) : numbers_(numbers), size_(size) {}

    const std::uint64_t* numbers_;
    std::uint64_t size_;
};

/// The host's way to make a list. The numbers must outlive it.
struct detail::ListMaker {
    static Tape::List make(const std::uint64_t* numbers, std::uint64_t size) {
        return {numbers, size};
    }
};

/// Appends a position to the output tape, which cannot be read and is not workspace. One step.
/// Where the problem allows the answer "none", `tape.size()` stands for it.
void output(detail::Operand position);

}  // namespace wordram
