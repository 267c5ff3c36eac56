// Evaluates an expression's terms in rational arithmetic.
#include <limits>
#include <stdexcept>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <wordram/lab/run/expression.hpp>
#include <wordram/lab/run/expression/big_integer.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

namespace mp = boost::multiprecision;
using Rational = mp::number<mp::cpp_rational_backend, mp::et_off>;
using Real = mp::cpp_bin_float_100;  // In software, so the same on every processor.

constexpr unsigned max_bits = 1 << 14;
constexpr int real_bits = std::numeric_limits<Real>::digits;
constexpr unsigned trusted_bits = 256;  ///< Of the `real_bits` of an approximation.

struct Number {
    Rational value;
    bool approximate = false;
};

[[noreturn]] void too_large() { throw std::domain_error("a number in it has too many digits"); }

unsigned bit_length(const BigInteger& x) { return x == 0 ? 0 : mp::msb(mp::abs(x)) + 1; }

unsigned bit_length(const Rational& x) {
    return std::max(bit_length(BigInteger{mp::numerator(x)}),
                    bit_length(BigInteger{mp::denominator(x)}));
}

/// Towards zero.
BigInteger truncated(const Rational& x) { return mp::numerator(x) / mp::denominator(x); }

/// An approximation that is an integer but for rounding becomes one, so that sqrt(N)^2 is N.
Number settled(Number x) {
    if (bit_length(x.value) > max_bits) too_large();
    if (!x.approximate) return x;
    const Rational nearest{truncated(x.value + Rational{x.value < 0 ? -1 : 1, 2})};
    const Rational error = mp::abs(x.value - nearest) * Rational{BigInteger{1} << trusted_bits};
    return error <= mp::abs(nearest) ? Number{nearest} : x;
}

Rational whole_power(const Rational& base, const BigInteger& exponent) {
    if (mp::abs(exponent) * bit_length(base) > 2 * max_bits) too_large();
    const auto times = mp::abs(exponent).convert_to<unsigned>();
    const Rational up{mp::pow(BigInteger{mp::numerator(base)}, times)};
    const Rational down{mp::pow(BigInteger{mp::denominator(base)}, times)};
    return exponent < 0 ? down / up : up / down;
}

Real to_real(const Rational& x) {
    return Real{BigInteger{mp::numerator(x)}} / Real{BigInteger{mp::denominator(x)}};
}

Number power(const Rational& base, const Rational& exponent) {
    if (base == 0 && exponent < 0) throw std::domain_error("it divides by zero");
    if (mp::denominator(exponent) == 1) return {whole_power(base, truncated(exponent))};
    if (base < 0) throw std::domain_error("it takes a root of a negative number");
    if (base == 0) return {};
    if (mp::abs(truncated(exponent)) * bit_length(base) > max_bits) too_large();
    int scale = 0;
    const Real fraction = mp::frexp(mp::pow(to_real(base), to_real(exponent)), &scale);
    const Rational digits{mp::ldexp(fraction, real_bits).convert_to<BigInteger>()};
    return {digits * whole_power(2, scale - real_bits), true};
}

/// ⌈lg x⌉, and at least 1.
Rational lg(const Rational& x) {
    if (x <= 2) return 1;
    const BigInteger below = truncated(x);
    return bit_length(Rational{below} == x ? BigInteger{below - 1} : below);
}

Rational lgstar(Rational x) {
    Rational count = 1;
    for (; x > 2; x = lg(x)) ++count;
    return count;
}

Number leaf(const std::string& text, const Variables& variables) {
    if (const auto numeral = scan_numeral(text)) {
        const std::string digits = significant_digits(*numeral);
        if (digits.empty()) return {};
        const auto places = static_cast<std::int64_t>(numeral->fraction.size());
        return {Rational{BigInteger{digits}} * whole_power(10, numeral->exponent - places)};
    }
    if (const auto argument = variables.arguments.find(text); argument != variables.arguments.end())
        return {Rational{argument->second}};
    if (text == "N" && variables.n) return {Rational{*variables.n}};
    if (text == "w" && variables.word_bits) return {Rational{*variables.word_bits}};
    if (text == "S" && variables.space_bits) return {Rational{*variables.space_bits}};
    if (text == "W" && variables.key_bits) return {Rational{*variables.key_bits}};
    throw std::domain_error(text + " has no value here");
}

Number operate(const std::string& name, const Rational& x) {
    if (name == "sqrt") return power(x, Rational{1, 2});
    if (name == "floor")
        return {Rational{truncated(x) - (x < 0 && mp::denominator(x) != 1 ? 1 : 0)}};
    if (name == "lg") return {lg(x)};
    if (name == "lgstar") return {lgstar(x)};
    return {-x};
}

Number operate(const std::string& name, const Rational& a, const Rational& b) {
    if (name == "+") return {a + b};
    if (name == "-") return {a - b};
    if (name == "*") return {a * b};
    if (name == "^") return power(a, b);
    if (name == "min") return {std::min(a, b)};
    if (name == "max") return {std::max(a, b)};
    if (b == 0) throw std::domain_error("it divides by zero");
    return {a / b};
}

Rational value_of(const std::vector<Expression::Term>& terms, const Variables& variables) {
    std::vector<Number> stack;
    for (const auto& [text, arguments] : terms) {
        const std::size_t first = stack.size() - arguments;
        Number result;
        if (arguments == 0) result = leaf(text, variables);
        if (arguments == 1) result = operate(text, stack[first].value);
        if (arguments == 2) result = operate(text, stack[first].value, stack[first + 1].value);
        for (; stack.size() > first; stack.pop_back())
            result.approximate |= stack.back().approximate;
        stack.push_back(settled(result));
    }
    return stack.back().value;
}

}  // namespace

Amount Expression::evaluate(const Variables& variables) const {
    try {
        const Rational value = value_of(terms_, variables);
        const BigInteger most{std::numeric_limits<std::uint64_t>::max()};
        return {
            .floor = std::clamp(truncated(value), BigInteger{0}, most).convert_to<std::uint64_t>(),
            .negative = value < 0,
            .whole = mp::denominator(value) == 1,
            .value = to_real(value).convert_to<double>()};
    } catch (const std::domain_error& error) {
        throw std::invalid_argument("bad expression " + in_quotes(text_) + ": " + error.what());
    }
}

}  // namespace wordram
