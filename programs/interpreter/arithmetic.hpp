// Python's integer operators on signed words, for 64-bit integers and for Boost's alike.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <type_traits>

#include <wordram/machine/fault.hpp>
#include <wordram/programs/instruction.hpp>

namespace wordram::program {

/// Why an operation has no result.
struct NoResult {
    FaultKind kind;
    std::string message;
};

template <class Number>
class Arithmetic {
public:
    static constexpr bool narrow = std::is_integral_v<Number>;

    explicit Arithmetic(unsigned bits)
        : bits_(bits), most_(((Number{1} << (bits - 2)) - 1) * 2 + 1), least_(-most_ - 1) {}

    [[nodiscard]] unsigned bits() const { return bits_; }
    [[nodiscard]] const Number& most() const { return most_; }
    [[nodiscard]] bool fits(const Number& x) const { return x >= least_ && x <= most_; }

    static std::string text(const Number& x) {
        if constexpr (narrow)
            return std::to_string(x);
        else
            return x.str();
    }
    /// Of a number that is not negative.
    static unsigned length(const Number& x) {
        if constexpr (narrow)
            return static_cast<unsigned>(std::bit_width(static_cast<std::uint64_t>(x)));
        else
            return x == 0 ? 0 : static_cast<unsigned>(msb(x)) + 1;
    }

    /// Throws NoResult.
    template <Op op>
    [[nodiscard, gnu::always_inline]] Number apply(const Number& a, const Number& b) const {
        if constexpr (op == Op::bit_and)
            return a & b;
        else if constexpr (op == Op::bit_or)
            return a | b;
        else if constexpr (op == Op::bit_xor)
            return a ^ b;
        else if constexpr (op == Op::divide || op == Op::remainder)
            return divided<op>(a, b);
        else if constexpr (op == Op::shift_left || op == Op::shift_right)
            return shifted<op>(a, b);
        else if constexpr (op == Op::power)
            return power(a, b);
        else {
            Number result = 0;
            if (!exact<op>(a, b, result) || !fits(result)) [[unlikely]]
                overflow(a, op, b);
            return result;
        }
    }

    /// Throws NoResult.
    [[nodiscard]] Number absolute(const Number& a) const {
        if (a == least_) overflow("abs of " + text(a));
        return a < 0 ? -a : a;
    }

    /// Returns false if even 64 bits do not hold the result.
    template <Op op>
    [[gnu::always_inline]] static bool exact(const Number& a, const Number& b, Number& result) {
        if constexpr (narrow) {
            if constexpr (op == Op::add) return !__builtin_add_overflow(a, b, &result);
            if constexpr (op == Op::subtract) return !__builtin_sub_overflow(a, b, &result);
            if constexpr (op == Op::multiply) return !detail::product_wraps(a, b, result);
        } else {
            if constexpr (op == Op::add) result = a + b;
            if constexpr (op == Op::subtract) result = a - b;
            if constexpr (op == Op::multiply) result = a * b;
            return true;
        }
    }

private:
    [[noreturn, gnu::cold, gnu::noinline]] void overflow(const std::string& what) const {
        throw NoResult{FaultKind::overflow,
                       what + " does not fit a signed word of " + std::to_string(bits_) + " bits"};
    }
    [[noreturn, gnu::cold, gnu::noinline]] void overflow(Number a, Op op, Number b) const {
        overflow(std::string(text_of(op).name) + " of " + text(a) + " and " + text(b));
    }
    [[noreturn, gnu::cold, gnu::noinline]] static void undefined(FaultKind kind,
                                                                 const char* message) {
        throw NoResult{kind, message};
    }

    /// The quotient rounds down, so the remainder has the divisor's sign.
    template <Op op>
    [[nodiscard, gnu::always_inline]] Number divided(const Number& a, const Number& b) const {
        if (b == 0) undefined(FaultKind::division, "a number is divided by zero");
        if (b == -1) {
            if (op == Op::divide && a == least_) overflow(a, op, b);
            return op == Op::divide ? -a : Number{0};
        }
        const Number rest = a % b;
        const bool rounded_up = rest != 0 && (rest < 0) != (b < 0);
        if constexpr (op == Op::remainder)
            return rounded_up ? rest + b : rest;
        else
            return a / b - (rounded_up ? 1 : 0);
    }

    template <Op op>
    [[nodiscard, gnu::always_inline]] Number shifted(const Number& a, const Number& b) const {
        if (b < 0) undefined(FaultKind::overflow, "a shift count is negative");
        const unsigned count = b < bits_ ? static_cast<unsigned>(b) : bits_ - 1;
        if constexpr (op == Op::shift_right) return a < 0 ? -((-(a + 1)) >> count) - 1 : a >> count;
        if (a != 0 && (b >= bits_ || length(a < 0 ? -(a + 1) : a) + count >= bits_))
            overflow(a, op, b);
        if constexpr (narrow)
            return a << count;
        else
            return a * (Number{1} << count);
    }

    [[nodiscard]] Number power(const Number& base, const Number& exponent) const {
        if (exponent < 0) undefined(FaultKind::overflow, "a negative power is a float");
        Number result = 1;
        for (unsigned bit = length(exponent); bit-- > 0;) {
            bool fine = exact<Op::multiply>(Number{result}, Number{result}, result) && fits(result);
            if ((exponent >> bit & 1) != 0)
                fine = fine && exact<Op::multiply>(Number{result}, base, result) && fits(result);
            if (!fine) overflow(base, Op::power, exponent);
        }
        return result;
    }

    unsigned bits_;
    Number most_;
    Number least_;
};

}  // namespace wordram::program
