#include <algorithm>
#include <array>
#include <cctype>

#include <wordram/lab/input/cells.hpp>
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

/// Removes it from the start, with any blank after it.
std::string take_currency(std::string_view& text) {
    constexpr std::array<std::string_view, 34> currencies{
        "US$", "R$",  "A$",  "C$",  "$",   "€",   "£",   "¥",   "₹",   "₽",   "₩",   "₺",
        "USD", "EUR", "GBP", "JPY", "CHF", "CAD", "AUD", "NZD", "CNY", "INR", "BRL", "MXN",
        "SEK", "NOK", "DKK", "PLN", "CZK", "ZAR", "RUB", "KRW", "HKD", "SGD"};
    const std::string_view whole = text;
    if (!take_any(text, currencies)) return {};
    std::string currency{whole.substr(0, whole.size() - text.size())};
    text = trimmed(text);
    return currency;
}

/// One word that begins with no digit or punctuation, such as `ms`, `%`, `°C` or `m/s2`.
bool may_be_a_unit(std::string_view text) {
    return text.empty() ||
           (is_a_unit(text) && !same_letters(text, "am") && !same_letters(text, "pm") &&
            text.find_first_of(" ,;") == std::string::npos &&
            (text[0] == '%' || text.starts_with("°") || has_letter(text.substr(0, 1)) ||
             text.starts_with("µ")));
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
        if (take_any(text, minus_signs)) {
            scratch += '-';
            continue;
        }
        // Fortran's exponent always has a sign, unlike the D of 3D2.
        const bool is_fortran = (text[0] | 0x20) == 'd' && text.find_first_of("+-") == 1;
        scratch += is_fortran ? 'e' : text[0];
        text.remove_prefix(1);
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

WrittenAmount amount_of(std::string_view cell) {
    std::string_view text = cell;
    bool is_negative = text.starts_with('(') && text.ends_with(')');
    if (is_negative) text = text.substr(1, text.size() - 2);
    is_negative = is_negative || take_any(text, minus_signs);
    WrittenAmount amount;
    amount.currency = take_currency(text);
    if (!is_negative && text.starts_with('(') && text.ends_with(')')) {
        text = text.substr(1, text.size() - 2);
        is_negative = true;
    }
    is_negative = is_negative || take_any(text, minus_signs);

    // A unit may hold digits itself, so the number is the longest start that is one.
    constexpr std::size_t longest_unit = 24;
    std::size_t length = text.size();
    while (length > 0 && text.size() - length < longest_unit &&
           (text[length - 1] == '%' || !is_number(text.substr(0, length))))
        --length;
    std::string_view unit = trimmed(text.substr(length));
    text = trimmed(text.substr(0, length));
    if (!is_negative && unit.starts_with('-') && !has_letter(unit)) {
        is_negative = true;
        unit = trimmed(unit.substr(1));
    }
    if (amount.currency.empty()) amount.currency = take_currency(unit);
    if (!is_number(text) || (text.ends_with(',') && !unit.empty()) ||
        (is_negative && text.find_first_of("+-") == 0) || !may_be_a_unit(unit))
        return {std::string(cell)};
    amount.number = (is_negative ? "-" : "") + std::string(text);
    amount.unit = unit;
    return amount;
}

bool looks_like_a_value(std::string_view cell) {
    const std::size_t first = cell.find_first_of("0123456789");
    if (first == std::string::npos) return false;
    const std::string_view core = cell.substr(first, cell.find_last_of("0123456789") + 1 - first);
    if (has_letter(cell.substr(0, first))) return is_number(amount_of(cell).number);
    return is_number(core) || core.find_first_not_of("0123456789, ") == std::string::npos;
}

bool is_a_unit(std::string_view cell) {
    constexpr std::string_view units =
        " s ms us µs ns sec secs seconds min mins minutes h hr hrs hours d day days week weeks "
        "month months y yr"
        " year years nm mm cm m km in ft mi mg g kg t lb lbs oz ml l b kb mb gb tb kib mib gib tib "
        "k bytes bits"
        " hz khz mhz ghz v mv a ma w kw mw kwh j kj kcal pa hpa kpa bar c f degc degf deg mph kph "
        "db ppm"
        " thousand thousands million millions billion billions bn percent pct count number units"
        " am pm int integer float double real numeric ";
    std::string word = " ";
    for (const char letter : cell)
        word += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    std::string_view rest = cell;
    return (!cell.empty() && units.find(word + ' ') != std::string::npos) ||
           (!take_currency(rest).empty() && rest.empty()) || cell.find_first_of("([<") == 0 ||
           cell.find_first_of("/%^") != std::string::npos || cell.find("°") != std::string::npos;
}

}  // namespace wordram
