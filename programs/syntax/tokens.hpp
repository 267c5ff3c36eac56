// A program as words and signs.
#pragma once

#include <wordram/programs/syntax/tree.hpp>

namespace wordram::program {

struct Token {
    enum class Kind {
        name,
        number,
        real,
        text,
        format,   ///< An f-string, with its braces still in it.
        foreign,  ///< A literal that Python has and this language lacks. Its text says so.
        symbol,
        newline,
        indent,
        dedent,
        mistake,  ///< What Python refuses too. Its text says why.
        end,
    };

    Kind kind{};
    std::string text;  ///< A number in decimal, a string's value, or what was written.
    Place place;
};

std::vector<Token> tokens_of(std::string_view source);

// characters.cpp. The text is valid UTF-8.

struct Character {
    char32_t code = 0;
    std::size_t bytes = 1;
};
Character first_character(std::string_view text);
std::string in_utf8(char32_t code);
/// Whether it can be part of a name.
bool is_letter(char32_t code);
/// Names a character that cannot stand in code, and says what was probably meant.
std::string complaint_about(char32_t code);

}  // namespace wordram::program
