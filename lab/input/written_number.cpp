#include <algorithm>
#include <array>
#include <cctype>

#include <wordram/lab/input/decoder.hpp>
#include <wordram/lab/input/written_number.hpp>

namespace wordram {
namespace {

/// The minus sign and the en dash; and the spaces and apostrophes that part thousands.
constexpr std::array<std::string_view, 3> minus_signs{"-", "\xe2\x88\x92", "\xe2\x80\x93"};
constexpr std::array<std::string_view, 6> group_marks{
    " ", "'", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", "\xe2\x80\x99"};

template <class Texts>
bool take_any(std::string_view& text, const Texts& starts) {
    for (const std::string_view start : starts) {
        if (!text.starts_with(start)) continue;
        text.remove_prefix(start.size());
        return true;
    }
    return false;
}

std::size_t move_digits(std::string_view& text, std::string& to) {
    const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
    to += text.substr(0, count);
    text.remove_prefix(count);
    return count;
}

/// Moves the whole part without its group marks, which must stand between groups of three.
bool move_whole_part(std::string_view& text, Mark mark, std::string& to) {
    const bool leading_zero = text.starts_with('0');
    const std::size_t first = move_digits(text, to);
    const std::array<std::string_view, 1> other_mark{mark == Mark::point ? "," : "."};
    while (take_any(text, other_mark) || take_any(text, group_marks)) {
        if (first == 0 || first > 3 || leading_zero || move_digits(text, to) != 3) return false;
    }
    return true;
}

}  // namespace

bool same_letters(std::string_view a, std::string_view b) {
    // Letters of ASCII, and of Latin-1 in UTF-8, differ in one bit between their cases.
    const auto folded = [](std::string_view text, std::size_t i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        return i > 0 && text[i - 1] == '\xc3' ? byte | 0x20 : std::tolower(byte);
    };
    for (std::size_t i = 0; a.size() == b.size() && i < a.size(); ++i) {
        if (folded(a, i) != folded(b, i)) return false;
    }
    return a.size() == b.size();
}

std::optional<Numeral> written_number(std::string_view cell, Mark mark, std::string& scratch) {
    auto numeral = scan_numeral(cell);
    if (mark == Mark::point && numeral && numeral->length == cell.size()) return numeral;

    const std::string utf8 = as_utf8(cell);
    std::string_view text = utf8;
    if (text.ends_with('%')) {
        text.remove_suffix(1);
        for (const std::string_view space : {" ", "\xc2\xa0"})
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
    }
    scratch.assign(take_any(text, minus_signs) ? 1 : 0, '-');
    if (scratch.empty() && text.starts_with('+')) text.remove_prefix(1);
    if (same_letters(text, "inf") || same_letters(text, "infinity"))
        return Numeral{.negative = !scratch.empty(), .infinite = true};
    if (text.starts_with('+') || text.starts_with('-') || !move_whole_part(text, mark, scratch))
        return std::nullopt;
    if (text.starts_with(mark == Mark::point ? '.' : ',')) {
        text.remove_prefix(1);
        scratch += '.';
    }
    while (!text.empty()) {
        if (take_any(text, minus_signs))
            scratch += '-';
        else
            scratch += text[0], text.remove_prefix(1);
    }
    numeral = scan_numeral(scratch);
    return numeral && numeral->length == scratch.size() ? numeral : std::nullopt;
}

bool is_number_with(std::string_view cell, Mark mark) {
    std::string scratch;
    return written_number(cell, mark, scratch).has_value();
}

bool is_number(std::string_view cell) {
    return is_number_with(cell, Mark::point) || is_number_with(cell, Mark::comma);
}

bool has_letter(std::string_view cell) {
    // In UTF-8, 0xc2 and 0xe2 begin the signs of currencies, mathematics and punctuation.
    return std::any_of(cell.begin(), cell.end(), [](unsigned char byte) {
        return std::isalpha(byte) != 0 || (byte > 0xc2 && byte != 0xe2);
    });
}

bool is_amount(std::string_view cell) {
    const std::size_t first = cell.find_first_of("0123456789");
    if (first == std::string::npos || has_letter(cell.substr(0, first))) return false;
    const std::string_view core = cell.substr(first, cell.find_last_of("0123456789") + 1 - first);
    return is_number(core) || core.find_first_not_of("0123456789, ") == std::string::npos;
}

bool is_missing(std::string_view cell, const std::vector<std::string>& tokens) {
    if (cell.empty() || cell == "NA" || same_letters(cell, "nan") || same_letters(cell, "-nan"))
        return true;
    return std::find(tokens.begin(), tokens.end(), cell) != tokens.end();
}

}  // namespace wordram
