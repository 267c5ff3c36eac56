// The common case at full speed: plain numbers and plain cells, eight bytes at a time.
//
// Each function needs a line end somewhere after its start, and eight more bytes that can be read.
#pragma once

#include <wordram/lab/input/scientific_keys.hpp>

namespace wordram::quick {

static_assert(std::endian::native == std::endian::little);

inline constexpr std::uint64_t each_byte = 0x0101010101010101;

inline std::uint64_t eight_at(const char* at) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

/// The first byte from `at` on that is `wanted` or a line end.
inline const char* find(const char* at, char wanted) {
    for (;; at += 8) {
        std::uint64_t found = 0;
        for (const char letter : {wanted, '\n', '\r'}) {
            const std::uint64_t others =
                eight_at(at) ^ each_byte * static_cast<unsigned char>(letter);
            found |= (others - each_byte) & ~others;
        }
        found &= 0x80 * each_byte;
        if (found != 0) return at + std::countr_zero(found) / 8;
    }
}

/// Appends the digits at `at` to `number`, and returns their end. It may wrap.
inline const char* take_digits(const char* at, std::uint64_t& number) {
    for (;; at += 8) {
        std::uint64_t digits = eight_at(at) ^ '0' * each_byte;
        const std::uint64_t others = (digits | (digits + 0x76 * each_byte)) & 0x80 * each_byte;
        const int count = std::countr_zero(others) / 8;
        if (count == 0) return at;
        // Neighbours are joined to twos, fours and eights.
        digits <<= 64 - 8 * count;
        digits = (digits * 10 + (digits >> 8)) & 0x00ff00ff00ff00ff;
        digits = (digits * 100 + (digits >> 16)) & 0x0000ffff0000ffff;
        digits = (digits * 10'000 + (digits >> 32)) & 0xffffffff;
        number = number * powers_of_ten[count] + digits;
        if (count < 8) return at + count;
    }
}

/// A number such as -12.5 or 1.5e-07, of up to 19 digits after its leading zeros. Returns its end,
/// or null.
inline const char* take_number(const char* at, ShortDecimal& number) {
    constexpr int most_digits = 19;
    number = {*at == '-'};
    const char* first = at + (number.negative ? 1 : 0);
    at = take_digits(first, number.digits);
    if (at == first) return nullptr;
    if (*at == '.') {
        const char* const fraction = at + 1;
        at = take_digits(fraction, number.digits);
        number.exponent = fraction - at;
    }
    if (at - first > most_digits) {
        while (*first == '0' || *first == '.') ++first;
        if (at - first > most_digits) return nullptr;
    }
    if ((*at | 0x20) != 'e') return at;
    const char* const digits = at + (at[1] == '-' || at[1] == '+' ? 2 : 1);
    std::uint64_t size = 0;
    const char* const end = take_digits(digits, size);
    if (end == digits || end - digits > 3) return nullptr;
    number.exponent += (at[1] == '-' ? -1 : 1) * static_cast<std::int64_t>(size);
    return end;
}

/// The end of a cell that begins with no blank and stays within its line, or null.
inline const char* pass_cell(const char* at, char delimiter) {
    if (*at != '"')
        return *at == ' ' || (*at == '\t' && delimiter != '\t') ? nullptr : find(at, delimiter);
    while (*at == '"') {
        at = find(at + 1, '"');
        if (*at++ != '"') return nullptr;
    }
    return at;
}

/// The start of the next line if `at` is at the end of one, or null.
inline const char* pass_line_end(const char* at) {
    at += *at == '\r' ? 1 : 0;
    return *at == '\n' ? at + 1 : nullptr;
}

}  // namespace wordram::quick
