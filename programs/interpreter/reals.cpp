#include <charconv>
#include <cmath>

#include <wordram/programs/interpreter/interpreter.hpp>
#include <wordram/programs/interpreter/reals.hpp>

namespace wordram::program {
namespace {

/// It has the divisor's sign.
double rest_of(double a, double b) {
    const double rest = std::fmod(a, b);
    if (rest == 0) return std::copysign(0.0, b);
    return (rest < 0) != (b < 0) ? rest + b : rest;
}

double rounded_down_quotient(double a, double b) {
    const double rest = std::fmod(a, b);
    const double whole = std::round((a - rest) / b) - (rest != 0 && (rest < 0) != (b < 0) ? 1 : 0);
    return whole == 0 ? std::copysign(0.0, a / b) : whole;
}

double finite(double result, double a, double b = 0) {
    if (std::isinf(result) && !std::isinf(a) && !std::isinf(b))
        fault(FaultKind::overflow, "this is too large for a float");
    return result;
}

}  // namespace

double apply_to_reals(Op op, double a, double b) {
    const bool divides = op == Op::quotient || op == Op::divide || op == Op::remainder;
    if ((divides && b == 0) || (op == Op::power && a == 0 && b < 0 && !std::isinf(b)))
        raise_division_by_zero();
    // clang-format off
    switch (op) {
        case Op::add: return a + b;
        case Op::subtract: return a - b;
        case Op::multiply: return a * b;
        case Op::quotient: return a / b;
        case Op::divide: return rounded_down_quotient(a, b);
        case Op::remainder: return rest_of(a, b);
        case Op::power: return finite(std::pow(a, b), a, b);
        case Op::absolute: return std::fabs(a);
        default: fault(FaultKind::bounds, "`" + std::string(text_of(op).name) + "` needs integers, not floats; divide with // to get one");
    }
    // clang-format on
}

double apply_to_real(RealFunction function, double a) {
    using enum RealFunction;
    const bool is_logarithm = function == log || function == log2 || function == log10;
    if ((is_logarithm && a <= 0) || (function == sqrt && a < 0))
        raise_value_error(shortest_text(a) + " has no " +
                          std::string(real_function_names.at(static_cast<std::size_t>(function))));
    // clang-format off
    switch (function) {
        case floor: return std::floor(a);
        case ceil: return std::ceil(a);
        case round: return std::nearbyint(a);
        case sqrt: return std::sqrt(a);
        case log: return std::log(a);
        case log2: return std::log2(a);
        case log10: return std::log10(a);
        case exp: return finite(std::exp(a), a);
        default: return a;
    }
    // clang-format on
}

std::string shortest_text(double real) {
    const double size = std::fabs(real);
    const bool is_fixed = size == 0 || (size >= 1e-4 && size < 1e16);
    std::array<char, 32> letters{};
    std::string text{
        letters.data(),
        std::to_chars(letters.data(), letters.data() + letters.size(), real,
                      is_fixed ? std::chars_format::fixed : std::chars_format::scientific)
            .ptr};
    if (is_fixed && text.find('.') == std::string::npos) text += ".0";
    return text;
}

}  // namespace wordram::program
