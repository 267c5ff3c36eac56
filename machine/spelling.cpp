#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>

#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t longest_quotation = 60;
constexpr std::string_view hex = "0123456789abcdef";

struct Character {
    char32_t code = 0;
    std::size_t bytes = 0;  ///< 0 if it is not UTF-8.
};

Character first_character(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80) return {lead, 1};
    const std::size_t length = lead >= 0xf0 ? 4 : (lead >= 0xe0 ? 3 : 2);
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return {};
    char32_t code = lead & (0x7fU >> length);
    for (const char next : text.substr(1, length - 1)) {
        if ((next & 0xc0) != 0x80) return {};
        code = code << 6 | (next & 0x3f);
    }
    const char32_t least = length == 4 ? 0x10000 : (length == 3 ? 0x800 : 0x80);
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least && code <= 0x10ffff && !surrogate ? Character{code, length} : Character{};
}

/// The bytes of the printable character that `text` begins with, or 0 if there is none.
std::size_t printable_bytes(std::string_view text) {
    const auto [code, bytes] = first_character(text);
    const bool control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    const bool reorders = (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
    const bool is_no_character = code == 0xfffe || code == 0xffff;  // XML refuses these.
    return control || reorders || is_no_character ? 0 : bytes;
}

/// The edits that turn `typed` into `name`, ignoring case.
std::size_t edit_distance(std::string_view typed, std::string_view name) {
    const auto lower = [](char letter) { return std::tolower(static_cast<unsigned char>(letter)); };
    std::vector<std::size_t> row(name.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : typed) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (lower(letter) == lower(name[j - 1]) ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

}  // namespace

std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const std::size_t length = printable_bytes(text);
        const auto byte = static_cast<unsigned char>(text[0]);
        shown += length > 0 ? std::string(text.substr(0, length))
                            : std::string{'\\', 'x', hex[byte >> 4], hex[byte & 15]};
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return shown;
}

std::string printable_lines(std::string_view text) {
    std::string shown;
    for (std::size_t end = 0; (end = text.find_first_of("\n\t")) != std::string::npos;
         text.remove_prefix(end + 1)) {
        shown += printable(text.substr(0, end)) + text[end];
    }
    return shown + printable(text);
}

std::string printable_json(std::string_view json) {
    std::string safe;
    safe.reserve(json.size());
    while (!json.empty()) {
        const auto [code, bytes] = first_character(json);
        const std::size_t length = std::max<std::size_t>(bytes, 1);
        if (code < 0x7f || printable_bytes(json) > 0) {
            safe += json.substr(0, length);
        } else {
            safe += "\\u";
            for (const int shift : {12, 8, 4, 0}) safe += hex[code >> shift & 15];
        }
        json.remove_prefix(length);
    }
    return safe;
}

std::size_t utf8_length(std::string_view text) {
    std::size_t length = 0;
    for (std::size_t bytes = 1; length < text.size() && bytes > 0; length += bytes)
        bytes = first_character(text.substr(length)).bytes;
    return length;
}

std::string abridged(std::string_view text, std::size_t most) {
    if (text.size() <= most) return std::string(text);
    while (most > 0 && (text[most] & 0xc0) == 0x80) --most;
    return std::string(text.substr(0, most)) + "...";
}

std::string in_quotes(std::string_view text) {
    const bool cut = text.size() > longest_quotation;
    return '"' + printable(text.substr(0, longest_quotation)) + (cut ? "...\"" : "\"");
}

std::optional<std::string> nearest_name(std::string_view name,
                                        const std::vector<std::string>& known) {
    if (known.empty()) return std::nullopt;
    // A name that begins with what was typed is nearer than any misspelling.
    const auto distance = [&](const std::string& other) {
        return std::pair(!other.starts_with(name), edit_distance(name, other));
    };
    const auto nearest = std::min_element(
        known.begin(), known.end(), [&](auto& a, auto& b) { return distance(a) < distance(b); });
    const auto [is_no_prefix, edits] = distance(*nearest);
    const bool is_near =
        !is_no_prefix || edits == 0 || 2 * edits <= std::min(name.size(), nearest->size());
    return is_near ? std::optional{*nearest} : std::nullopt;
}

std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known) {
    std::string message = "there is no " + std::string(kind) + " " + in_quotes(name);
    if (known.empty()) return message;
    const std::optional<std::string> nearest = nearest_name(name, known);
    message += nearest ? "; did you mean " + in_quotes(*nearest) + "? The choices are "
                       : "; the choices are ";
    for (const std::string& choice : known)
        message += (&choice == known.data() ? "" : ", ") + choice;
    return message;
}

}  // namespace wordram
