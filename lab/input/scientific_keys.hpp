// Decimals of up to 17 digits as 64-bit integers in the same order, so that floats as programs
// print them are exact and still compare in vectors.
//
// A positive number is 0.DIGITS × 10^magnitude, with 17 digits of which the first is not 0. Its
// code is (magnitude + 20) · 10^17 + DIGITS. Zero's is 0, and a negative number's is minus that of
// its size.
#pragma once

#include <array>
#include <bit>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/mapping.hpp>

namespace wordram {

/// ±digits × 10^exponent.
struct ShortDecimal {
    bool negative = false;
    std::uint64_t digits = 0;
    std::int64_t exponent = 0;
};

inline constexpr auto powers_of_ten = [] {
    std::array<std::uint64_t, 20> powers{1};
    for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = 10 * powers[i - 1];
    return powers;
}();

inline constexpr int digits_in_a_code = 17;
/// Within this, a number is shown without an exponent however it was written.
inline constexpr int largest_magnitude = 20;

/// Nothing if it has too many digits or is out of range.
inline std::optional<std::int64_t> code_of(ShortDecimal number) {
    if (number.digits == 0) return 0;
    for (; number.digits >= powers_of_ten[digits_in_a_code];
         number.digits /= 10, ++number.exponent) {
        if (number.digits % 10 != 0) return std::nullopt;
    }
    // 1233 / 4096 is just below the logarithm of 2.
    int count = static_cast<int>(std::bit_width(number.digits)) * 1233 >> 12;
    count += number.digits >= powers_of_ten[count] ? 1 : 0;
    const std::int64_t magnitude = number.exponent + count;
    if (magnitude < -largest_magnitude || magnitude > largest_magnitude) return std::nullopt;
    const auto code = static_cast<std::int64_t>(
        (magnitude + largest_magnitude) * powers_of_ten[digits_in_a_code] +
        number.digits * powers_of_ten[digits_in_a_code - count]);
    return number.negative ? -code : code;
}

std::string text_of_code(std::int64_t code);

std::unique_ptr<Input> scientific_keys(std::shared_ptr<const Mapping> codes);

}  // namespace wordram
