#include <array>
#include <charconv>
#include <cmath>

#include <boost/beast/core/detail/base64.hpp>

#include <wordram/lab/report/markup.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char letter : printable(text)) {
        const bool special = std::string_view{"<>&\"'"}.find(letter) != std::string_view::npos;
        safe += special ? "&#" + std::to_string(int{letter}) + ";" : std::string{letter};
    }
    return safe;
}

std::string csv_field(std::string_view text) {
    double number = 0;
    const bool is_number = text.find_first_not_of("-+0123456789.e") == std::string_view::npos &&
                           read_double(text, number).ptr == text.data() + text.size();
    // Where the comma is the decimal mark, a spreadsheet begins a cell after each semicolon.
    bool begins_cell = !is_number;
    std::string field;
    for (const char letter : printable(text)) {
        if (begins_cell && std::string_view{"=+-@"}.find(letter) != std::string_view::npos)
            field += '\'';
        field += letter == '"' ? "\"\"" : std::string{letter};
        begins_cell = letter == ';' || (begins_cell && (letter == ' ' || letter == '"'));
    }
    return field.find_first_of(",\"") == std::string::npos ? field : '"' + field + '"';
}

std::string base64(std::string_view bytes) {
    namespace beast = boost::beast::detail::base64;
    std::string text(beast::encoded_size(bytes.size()), '\0');
    beast::encode(text.data(), bytes.data(), bytes.size());
    return text;
}

std::string rounded(double number) {
    if (number >= 100 && number < 1e15)
        return grouped(static_cast<std::uint64_t>(std::llround(number)));
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number,
                                       std::chars_format::general, 3)
                             .ptr};
}

}  // namespace wordram
