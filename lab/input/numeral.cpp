#include <algorithm>

#include <wordram/lab/input/numeral.hpp>

namespace wordram {
namespace {

/// Removes and returns the digits that `text` begins with.
std::string_view take_digits(std::string_view& text) {
    std::size_t count = 0;
    while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

/// Removes a sign, and says whether it was a minus.
bool take_sign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    return negative;
}

}  // namespace

std::optional<Numeral> scan_numeral(std::string_view text) {
    std::string_view rest = text;
    Numeral numeral;
    numeral.negative = take_sign(rest);
    numeral.whole = take_digits(rest);
    if (rest.starts_with('.')) {
        rest.remove_prefix(1);
        numeral.fraction = take_digits(rest);
    }
    if (numeral.whole.empty() && numeral.fraction.empty()) return std::nullopt;

    if (rest.starts_with('e') || rest.starts_with('E')) {
        std::string_view after = rest.substr(1);
        const bool negative = take_sign(after);
        const std::string_view digits = take_digits(after);
        for (const char digit : digits) {
            numeral.exponent = std::min(numeral.exponent * 10 + (digit - '0'), max_exponent);
        }
        if (negative) numeral.exponent = -numeral.exponent;
        if (!digits.empty()) rest = after;
    }
    numeral.length = text.size() - rest.size();
    return numeral;
}

std::optional<FixedPoint> to_fixed_point(const Numeral& numeral) {
    std::string_view fraction = numeral.fraction;
    while (fraction.ends_with('0')) fraction.remove_suffix(1);
    // The sign goes on each digit, so that the most negative integer is in reach too.
    const int sign = numeral.negative ? -1 : 1;
    std::int64_t units = 0;
    for (const std::string_view digits : {numeral.whole, fraction}) {
        for (const char digit : digits) {
            if (__builtin_mul_overflow(units, 10, &units) ||
                __builtin_add_overflow(units, sign * (digit - '0'), &units)) {
                return std::nullopt;
            }
        }
    }
    if (units == 0) return FixedPoint{};
    const std::int64_t places = static_cast<std::int64_t>(fraction.size()) - numeral.exponent;
    if (places > max_places || places < -max_places) return std::nullopt;
    if (places >= 0) return FixedPoint{units, static_cast<int>(places)};
    const auto whole = scaled(units, static_cast<int>(-places));
    return whole ? std::optional(FixedPoint{*whole, 0}) : std::nullopt;
}

}  // namespace wordram
