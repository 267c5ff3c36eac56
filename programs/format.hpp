// The formats of f-strings: [[fill]align][+][0][width][,][.precision][d|f|s|%].
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace wordram::program {

struct Format {
    /// Null if the text is no such format.
    static std::optional<Format> of(std::string_view text);

    /// `text` is the value as `print` shows it, and `number` its value if it is one.
    [[nodiscard]] std::string apply(std::string text, std::optional<double> number) const;

    char fill = ' ';
    char align = 0;
    bool has_plus = false;
    std::size_t width = 0;
    bool has_commas = false;
    std::optional<int> precision = {};
    char type = 0;
};

}  // namespace wordram::program
