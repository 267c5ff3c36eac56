// The rows and cells of a delimited text.
#pragma once

#include <wordram/lab/input/line_reader.hpp>

namespace wordram {

/// As a delimiter: the whole line is one cell. A space stands for any run of spaces and tabs.
inline constexpr char no_delimiter = '\n';

/// Without spaces, tabs and no-break spaces at either end.
std::string_view trimmed(std::string_view text);

/// Whether a line is `#` alone or before a space.
bool is_comment(std::string_view line);
/// Whether a line only draws a table: `|---|--:|`, `+----+`, a Markdown fence, or a last line such
/// as psql's `(3 rows)`.
bool is_rule(std::string_view line);

class RowReader {
public:
    RowReader(LineReader& lines, char delimiter) : lines_(lines), delimiter_(delimiter) {}

    /// Moves to the next line that is not blank.
    bool next_row();
    /// Trimmed and unquoted, and valid until the next call. A quoted cell may go on over several
    /// lines.
    std::optional<std::string_view> next_cell();
    /// Before its first cell is read: the row's first line.
    [[nodiscard]] std::string_view text() const { return rest_; }
    void drop_comment_sign() { rest_ = trimmed(rest_.substr(rest_.find('#') + 1)); }
    /// Where the row begins.
    [[nodiscard]] std::uint64_t line() const { return line_; }

private:
    std::string_view quoted_cell();
    [[nodiscard]] std::size_t delimiter_in(std::string_view text) const;

    LineReader& lines_;
    char delimiter_;
    std::string_view rest_;
    bool has_cell_ = false;
    std::string unquoted_;
    std::uint64_t line_ = 0;
};

}  // namespace wordram
