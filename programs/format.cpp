#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include <wordram/programs/format.hpp>

namespace wordram::program {
namespace {

constexpr int most_digits = 100;

std::string with_digits(double number, int precision) {
    std::array<char, 512> letters{};
    return {letters.data(), std::to_chars(letters.data(), letters.data() + letters.size(), number,
                                          std::chars_format::fixed, precision)
                                .ptr};
}

}  // namespace

std::optional<Format> Format::of(std::string_view text) {
    const auto take = [&](std::string_view letters) -> char {
        if (text.empty() || letters.find(text[0]) == std::string_view::npos) return 0;
        return std::exchange(text, text.substr(1))[0];
    };
    const auto number = [&] {
        int value = 0;
        while (const char digit = take("0123456789"))
            value = std::min(value * 10 + digit - '0', most_digits + 1);
        return value;
    };
    Format format;
    if (text.size() > 1 && std::string_view{"<>^"}.find(text[1]) != std::string_view::npos)
        format.fill = take(text.substr(0, 1));
    format.align = take("<>^");
    format.has_plus = take("+") != 0;
    if (format.align == 0 && take("0") != 0) {
        format.fill = '0';
        format.align = '=';
    }
    format.width = number();
    format.has_commas = take(",") != 0;
    if (take(".") != 0) format.precision = number();
    format.type = take("dfs%");
    const bool is_fixed = format.type == 'f' || format.type == '%';
    const bool is_known = text.empty() && (is_fixed || !format.precision) &&
                          (format.align != '=' || !format.has_commas);
    if (!is_known || format.width > most_digits || format.precision > most_digits)
        return std::nullopt;
    return format;
}

std::string Format::apply(std::string text, std::optional<double> number) const {
    if (number && type == 'd' && text.find_first_of(".e") != std::string::npos)
        text = with_digits(std::trunc(*number) + 0.0, 0);
    if (number && type == 'f') text = with_digits(*number, precision.value_or(6));
    if (number && type == '%') text = with_digits(*number * 100, precision.value_or(6)) + "%";
    if (number && has_plus && text[0] != '-') text.insert(0, "+");
    const std::size_t sign = number && (text[0] == '-' || text[0] == '+') ? 1 : 0;
    std::size_t end = std::min(text.find_first_not_of("0123456789", sign), text.size());
    for (; number && has_commas && end > sign + 3; end -= 3) text.insert(end - 3, ",");
    const auto shown = static_cast<std::size_t>(
        std::ranges::count_if(text, [](char byte) { return (byte & 0xc0) != 0x80; }));
    const std::size_t missing = width - std::min(width, shown);
    if (align == '=') return text.insert(sign, missing, fill);
    std::size_t before = align == '>' || (align == 0 && number) ? missing : 0;
    if (align == '^') before = missing / 2;
    return std::string(before, fill) + text + std::string(missing - before, fill);
}

}  // namespace wordram::program
