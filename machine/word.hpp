// Words: the machine's variables, and the operators on them.
//
// A word holds an unsigned integer of w bits. Each operator costs one step, and a result that does
// not fit is an overflow fault.
#pragma once

#include <concepts>
#include <cstdint>
#include <type_traits>

#include <wordram/machine/meter.hpp>

namespace wordram {

namespace detail {

/// The host's way into and out of machine types. The audit keeps algorithms from using it.
struct Raw {
    template <class Result>
    WORDRAM_INLINE static Result make(std::uint64_t bits) {
        return Result{Raw{}, bits};
    }
    template <class Source>
    WORDRAM_INLINE static std::uint64_t bits(const Source& source) {
        return source.bits_;
    }
};

/// The bits of a literal, a named constant or a test's outcome.
template <std::integral Integer>
WORDRAM_INLINE std::uint64_t constant(Integer number, Where where) {
    const auto bits = static_cast<std::uint64_t>(number);
    if constexpr (std::is_signed_v<Integer>) {
        if (failed(number < 0)) does_not_fit(0 - bits, true, meter.word_bits, where);
    }
    // The first test settles small constants at compile time.
    if (failed(bits > low_mask(min_word_bits) && bits > meter.word_max)) {
        does_not_fit(bits, false, meter.word_bits, where);
    }
    return bits;
}

}  // namespace detail

/// The result of an expression. It occupies no workspace, so a function may return one, but no
/// variable, parameter or member may hold one.
class [[nodiscard]] Value {
public:
    template <std::integral Integer>
    WORDRAM_INLINE Value(Integer constant, detail::Where where = detail::Where::current())
        : bits_(detail::constant(constant, where)) {}

    /// Whether it is not zero. One step.
    WORDRAM_INLINE explicit operator bool() const {
        detail::step();
        return bits_ != 0;
    }

private:
    friend detail::Raw;
    friend class Word;
    WORDRAM_INLINE Value(detail::Raw /*key*/, std::uint64_t bits) : bits_(bits) {}

    std::uint64_t bits_;
};

namespace detail {

/// What the machine's operations return. Since it is constant, and a Word is a kind of Value, `?:`
/// has exactly one way to join the two.
using Yield = const Value;

/// A constant, a Value, a Word or an array's cell.
template <class Source>
concept Number = std::convertible_to<const Source&, Value>;

WORDRAM_INLINE Value value(std::uint64_t bits) { return Raw::make<Value>(bits); }

/// One step that yields `bits`.
WORDRAM_INLINE Value computed(std::uint64_t bits) {
    step();
    return value(bits);
}

/// One step that yields a branch's condition.
WORDRAM_INLINE bool tested(bool outcome) {
    step();
    return outcome;
}

template <Number Source>
WORDRAM_INLINE std::uint64_t bits_of(const Source& source, Where where) {
    if constexpr (std::integral<Source>) {
        return constant(source, where);
    } else {
        return Raw::bits<Value>(source);
    }
}

/// An argument of a machine operation. An operator cannot take a default argument, but this
/// conversion can, and so a fault knows its source line.
struct Operand {
    template <Number Source>
    WORDRAM_INLINE Operand(const Source& source, Where where = Where::current())
        : bits(bits_of(source, where)), where(where) {}

    std::uint64_t bits;
    Where where;
};

}  // namespace detail

WORDRAM_INLINE detail::Yield operator+(detail::Operand a, detail::Operand b) {
    detail::step();
    if (detail::failed(a.bits > detail::meter.word_max - b.bits)) {
        detail::overflowed(a.bits, "+", b.bits, b.where);
    }
    return detail::value(a.bits + b.bits);
}

WORDRAM_INLINE detail::Yield operator-(detail::Operand a, detail::Operand b) {
    detail::step();
    if (detail::failed(a.bits < b.bits)) detail::overflowed(a.bits, "-", b.bits, b.where);
    return detail::value(a.bits - b.bits);
}

WORDRAM_INLINE detail::Yield operator*(detail::Operand a, detail::Operand b) {
    detail::step();
    std::uint64_t product = 0;
    const bool wrapped = detail::product_wraps(a.bits, b.bits, product);
    if (detail::failed(wrapped || product > detail::meter.word_max)) {
        detail::overflowed(a.bits, "*", b.bits, b.where);
    }
    return detail::value(product);
}

WORDRAM_INLINE detail::Yield operator/(detail::Operand a, detail::Operand b) {
    detail::step();
    if (detail::failed(b.bits == 0)) detail::divided_by_zero(a.bits, b.where);
    return detail::value(a.bits / b.bits);
}

WORDRAM_INLINE detail::Yield operator%(detail::Operand a, detail::Operand b) {
    detail::step();
    if (detail::failed(b.bits == 0)) detail::divided_by_zero(a.bits, b.where);
    return detail::value(a.bits % b.bits);
}

WORDRAM_INLINE detail::Yield operator>>(detail::Operand a, detail::Operand b) {
    return detail::computed(b.bits < 64 ? a.bits >> b.bits : 0);
}

/// Faults if a one is shifted out of the word.
WORDRAM_INLINE detail::Yield operator<<(detail::Operand a, detail::Operand b) {
    detail::step();
    if (detail::failed(a.bits > (b.bits < 64 ? detail::meter.word_max >> b.bits : 0))) {
        detail::overflowed(a.bits, "<<", b.bits, b.where);
    }
    return detail::value(a.bits << (b.bits % 64));
}

// clang-format off
WORDRAM_INLINE detail::Yield operator&(detail::Operand a, detail::Operand b) { return detail::computed(a.bits & b.bits); }
WORDRAM_INLINE detail::Yield operator|(detail::Operand a, detail::Operand b) { return detail::computed(a.bits | b.bits); }
WORDRAM_INLINE detail::Yield operator^(detail::Operand a, detail::Operand b) { return detail::computed(a.bits ^ b.bits); }
WORDRAM_INLINE detail::Yield operator~(detail::Operand a) { return detail::computed(a.bits ^ detail::meter.word_max); }

WORDRAM_INLINE bool operator==(detail::Operand a, detail::Operand b) { return detail::tested(a.bits == b.bits); }
WORDRAM_INLINE bool operator<(detail::Operand a, detail::Operand b) { return detail::tested(a.bits < b.bits); }
WORDRAM_INLINE bool operator<=(detail::Operand a, detail::Operand b) { return detail::tested(a.bits <= b.bits); }
WORDRAM_INLINE bool operator>(detail::Operand a, detail::Operand b) { return detail::tested(a.bits > b.bits); }
WORDRAM_INLINE bool operator>=(detail::Operand a, detail::Operand b) { return detail::tested(a.bits >= b.bits); }
// clang-format on

/// A variable. It occupies w bits while it lives. Initialising or assigning it is one step, and so
/// is an update in place such as `+=`.
class Word : public Value {
public:
    /// Zero.
    WORDRAM_INLINE Word(detail::Where where = detail::Where::current())
        : Value(detail::Raw{}, 0), space_(where) {}
    template <detail::Number Source>
    WORDRAM_INLINE Word(const Source& source, detail::Where where = detail::Where::current())
        : Value(detail::Raw{}, detail::bits_of(source, where)), space_(where) {}
    WORDRAM_INLINE Word(const Word& other, detail::Where where = detail::Where::current())
        : Value(other), space_(where) {}
    WORDRAM_INLINE ~Word() = default;

    WORDRAM_INLINE Word& operator=(const Word& other) {
        store(detail::computed(other.bits_));
        return *this;
    }
    template <detail::Number Source>
    WORDRAM_INLINE Word& operator=(const Source& source) {
        store(detail::computed(detail::bits_of(source, {})));
        return *this;
    }

    WORDRAM_INLINE void operator+=(detail::Operand other) { store(*this + other); }
    WORDRAM_INLINE void operator-=(detail::Operand other) { store(*this - other); }
    WORDRAM_INLINE void operator*=(detail::Operand other) { store(*this * other); }
    WORDRAM_INLINE void operator/=(detail::Operand other) { store(*this / other); }
    WORDRAM_INLINE void operator%=(detail::Operand other) { store(*this % other); }
    WORDRAM_INLINE void operator&=(detail::Operand other) { store(*this & other); }
    WORDRAM_INLINE void operator|=(detail::Operand other) { store(*this | other); }
    WORDRAM_INLINE void operator^=(detail::Operand other) { store(*this ^ other); }
    WORDRAM_INLINE void operator<<=(detail::Operand other) { store(*this << other); }
    WORDRAM_INLINE void operator>>=(detail::Operand other) { store(*this >> other); }

private:
    WORDRAM_INLINE void store(Value result) { bits_ = detail::Raw::bits(result); }

    [[no_unique_address]] detail::Words<1> space_;
};

namespace detail {

/// The operand of `++` or `--`, with its source line.
struct Counter {
    WORDRAM_INLINE Counter(Word& word, Where where = Where::current())
        : word(word), one(1, where) {}

    Word& word;
    Operand one;
};

/// What `n++` gives: the value from before, which may be left unused.
class Former : public Value {
public:
    WORDRAM_INLINE explicit Former(const Value& before) : Value(before) {}
};

}  // namespace detail

WORDRAM_INLINE void operator++(detail::Counter counter) { counter.word += counter.one; }
WORDRAM_INLINE void operator--(detail::Counter counter) { counter.word -= counter.one; }
WORDRAM_INLINE detail::Former operator++(detail::Counter counter, int) {
    const detail::Former before{counter.word};
    counter.word += counter.one;
    return before;
}
WORDRAM_INLINE detail::Former operator--(detail::Counter counter, int) {
    const detail::Former before{counter.word};
    counter.word -= counter.one;
    return before;
}

/// A variable of one bit, for the outcome of a test. Setting it and testing it are a step each.
class Flag {
public:
    template <std::same_as<bool> Outcome>
    WORDRAM_INLINE Flag(Outcome outcome, detail::Where where = detail::Where::current())
        : set_(detail::tested(outcome)) {
        detail::occupy(1, nullptr, where);
    }
    WORDRAM_INLINE Flag(const Flag& other, detail::Where where = detail::Where::current())
        : Flag(other.set_, where) {}
    WORDRAM_INLINE ~Flag() { detail::vacate(1); }

    WORDRAM_INLINE Flag& operator=(const Flag& other) {
        set_ = detail::tested(other.set_);
        return *this;
    }
    template <std::same_as<bool> Outcome>
    WORDRAM_INLINE Flag& operator=(Outcome outcome) {
        set_ = detail::tested(outcome);
        return *this;
    }
    WORDRAM_INLINE explicit operator bool() const { return detail::tested(set_); }

private:
    bool set_;
};

}  // namespace wordram
