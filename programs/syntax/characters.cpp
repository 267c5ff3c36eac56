// Characters beyond ASCII: letters in names, and what comes along with code pasted from a page.
#include <algorithm>
#include <cctype>

#include <wordram/programs/syntax/tokens.hpp>

namespace wordram::program {
namespace {

struct Stray {
    char32_t first;
    char32_t last;
    const char* name;
    const char* advice;
};

constexpr std::array strays{Stray{0xa0, 0xa0, "a no-break space", "type a plain space"},
                            Stray{0x2000, 0x200a, "a typographic space", "type a plain space"},
                            Stray{0x202f, 0x202f, "a narrow no-break space", "type a plain space"},
                            Stray{0x3000, 0x3000, "a wide space", "type a plain space"},
                            Stray{0x200b, 0x200f, "an invisible character", "delete it"},
                            Stray{0x202a, 0x202e, "an invisible character", "delete it"},
                            Stray{0x2060, 0x2069, "an invisible character", "delete it"},
                            Stray{0xfeff, 0xfeff, "an invisible character", "delete it"},
                            Stray{0xad, 0xad, "a soft hyphen", "delete it"},
                            Stray{0x2018, 0x201f, "a curly quote", "type ' or \""},
                            Stray{0x2010, 0x2015, "a dash", "type -"},
                            Stray{0x2212, 0x2212, "a typographic minus", "type -"},
                            Stray{0xd7, 0xd7, "a times sign", "type *"},
                            Stray{0xf7, 0xf7, "a division sign", "type //"},
                            Stray{0x2260, 0x2260, "a mathematical sign", "type !="},
                            Stray{0x2264, 0x2264, "a mathematical sign", "type <="},
                            Stray{0x2265, 0x2265, "a mathematical sign", "type >="},
                            Stray{0x2190, 0x2190, "an arrow", "assign with ="},
                            Stray{0x221e, 0x221e, "the sign for infinity", "write math.inf"},
                            Stray{0xff01, 0xff5e, "a full-width character", "type its plain form"}};

/// Latin, Greek, Cyrillic, Hebrew, Arabic, kana, Chinese and Korean.
constexpr std::array<std::pair<char32_t, char32_t>, 12> letters{{{0xc0, 0xd6},
                                                                 {0xd8, 0xf6},
                                                                 {0xf8, 0x24f},
                                                                 {0x391, 0x3c9},
                                                                 {0x400, 0x481},
                                                                 {0x5d0, 0x5ea},
                                                                 {0x621, 0x64a},
                                                                 {0x1e00, 0x1eff},
                                                                 {0x3041, 0x3096},
                                                                 {0x30a1, 0x30fa},
                                                                 {0x4e00, 0x9fff},
                                                                 {0xac00, 0xd7a3}}};

}  // namespace

Character first_character(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0xc0) return {lead, 1};
    std::size_t bytes = 2;
    if (lead >= 0xe0) bytes = lead >= 0xf0 ? 4 : 3;
    Character found{static_cast<char32_t>(lead & (0x7f >> bytes)), std::min(bytes, text.size())};
    for (std::size_t i = 1; i < found.bytes; ++i) found.code = found.code << 6 | (text[i] & 0x3f);
    return found;
}

std::string in_utf8(char32_t code) {
    if (code < 0x80) return {static_cast<char>(code)};
    std::string text;
    for (char32_t room = 0x3f;; room >>= 1) {
        if (!text.empty() && code <= room) return static_cast<char>((~room << 1) | code) + text;
        text.insert(0, 1, static_cast<char>(0x80 | (code & 0x3f)));
        code >>= 6;
    }
}

bool is_letter(char32_t code) {
    if (code < 0x80) return std::isalnum(static_cast<int>(code)) != 0 || code == '_';
    return std::any_of(letters.begin(), letters.end(), [&](const auto& range) {
        return range.first <= code && code <= range.second;
    });
}

std::string complaint_about(char32_t code) {
    if (code == '\\') return "a backslash can only end a line, with nothing after it";
    std::string number;
    for (char32_t rest = code; rest != 0 || number.size() < 4; rest >>= 4)
        number.insert(0, 1, "0123456789ABCDEF"[rest & 15]);
    for (const Stray& stray : strays) {
        if (stray.first <= code && code <= stray.last)
            return "this is " + std::string(stray.name) + " (U+" + number + "); " + stray.advice;
    }
    return "this character (U+" + number + ") may stand only in a comment or a string";
}

}  // namespace wordram::program
