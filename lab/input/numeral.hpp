// The syntax of a decimal number, for input files and expressions alike.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace wordram {

/// ±whole.fraction × 10^exponent, as written. Always decimal: a leading zero does not mean octal.
struct Numeral {
    bool negative = false;
    bool infinite = false;  ///< Only in a file.
    std::string_view whole = {};
    std::string_view fraction = {};
    std::int64_t exponent = 0;  ///< Held to ±`max_exponent`.
    std::size_t length = 0;     ///< Of its text.
};

inline constexpr std::int64_t max_exponent = 1'000'000'000'000'000;

/// The longest numeral at the start of `text`, if there is one.
std::optional<Numeral> scan_numeral(std::string_view text);

/// The numeral as `units` of 10^-`places`, with the fewest places.
struct FixedPoint {
    std::int64_t units = 0;
    int places = 0;
};

inline constexpr int max_places = 18;

/// Nothing if the units pass 64 bits or the places pass `max_places`.
std::optional<FixedPoint> to_fixed_point(const Numeral& numeral);

/// `units` × 10^`places`, for `places` up to `max_places`; nothing if that passes 64 bits.
inline std::optional<std::int64_t> scaled(std::int64_t units, int places) {
    for (; places > 0; --places) {
        if (__builtin_mul_overflow(units, 10, &units)) return std::nullopt;
    }
    return units;
}

}  // namespace wordram
