#include <algorithm>

#include <wordram/lab/input/cells.hpp>

namespace wordram {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view no_break = "\xc2\xa0";
    for (;;) {
        if (text.starts_with(' ') || text.starts_with('\t'))
            text.remove_prefix(1);
        else if (text.ends_with(' ') || text.ends_with('\t'))
            text.remove_suffix(1);
        else if (text.starts_with(no_break))
            text.remove_prefix(2);
        else if (text.ends_with(no_break))
            text.remove_suffix(2);
        else
            return text;
    }
}

bool is_comment(std::string_view line) {
    if (!line.starts_with('#')) return false;
    const std::size_t after = line.find_first_not_of('#');
    return after == std::string::npos || line[after] == ' ';
}

bool is_rule(std::string_view line) {
    if (line.starts_with("```") || line.starts_with("~~~")) return true;
    if (line.starts_with('(')) {
        line.remove_prefix(std::min(line.find_first_not_of("0123456789", 1), line.size()));
        return line == " rows)" || line == " row)" || line == " rows affected)";
    }
    // As pandas ends a frame or a series.
    if ((line.starts_with('[') && line.ends_with(" columns]")) || line.starts_with("dtype: ") ||
        ((line.starts_with("Name: ") || line.starts_with("Length: ")) &&
         line.find(", dtype: ") != std::string::npos))
        return true;
    const auto draws = [](char it) {
        return it == '-' || it == '=' || it == '+' || it == '|' || it == ':' || it == ' ';
    };
    return std::all_of(line.begin(), line.end(), draws) &&
           (line.find("---") != std::string::npos || line.starts_with("|-") ||
            line.starts_with("|:") || line.starts_with("| :-") || line.starts_with("| --") ||
            line.find("===") != std::string::npos);
}

bool RowReader::next_row() {
    while (const auto line = lines_.next()) {
        rest_ = line.value_or("");
        // Old DOS programs end a file with Ctrl-Z.
        if (trimmed(rest_).empty() || rest_ == "\x1a") continue;
        if (delimiter_ == ' ') rest_ = trimmed(rest_);
        line_ = lines_.line();
        return has_cell_ = true;
    }
    return false;
}

std::size_t RowReader::delimiter_in(std::string_view text) const {
    std::size_t at = 0;
    while (at < text.size() && text[at] != delimiter_ && (delimiter_ != ' ' || text[at] != '\t'))
        ++at;
    return at;
}

std::optional<std::string_view> RowReader::next_cell() {
    if (!has_cell_) return std::nullopt;
    while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t'))
        rest_.remove_prefix(1);
    const bool quoted = rest_.starts_with('"');
    std::string_view cell = quoted ? quoted_cell() : "";
    const std::size_t end = delimiter_in(rest_);
    if (quoted && !trimmed(rest_.substr(0, end)).empty() && cell.find('\n') != std::string::npos) {
        lines_.fail("a quote opens here and closes within a cell of line " +
                        std::to_string(lines_.line()) +
                        "; remove it, or quote the whole cell and double the quotes in it",
                    line_);
    }
    cell = quoted ? unquoted_.append(trimmed(rest_.substr(0, end))) : rest_.substr(0, end);
    has_cell_ = end < rest_.size();
    rest_.remove_prefix(end + (has_cell_ ? 1 : 0));
    return trimmed(cell);
}

std::string_view RowReader::quoted_cell() {
    unquoted_.clear();
    for (rest_.remove_prefix(1);;) {
        const std::size_t quote = rest_.find('"');
        unquoted_ += rest_.substr(0, quote);
        if (quote == std::string::npos) {
            const auto more =
                unquoted_.size() < LineReader::longest_line ? lines_.next() : std::nullopt;
            if (!more) lines_.fail("a quote is never closed", line_);
            rest_ = more.value_or("");
            unquoted_ += '\n';
            continue;
        }
        rest_.remove_prefix(quote + 1);
        if (!rest_.starts_with('"')) return unquoted_;
        unquoted_ += '"';
        rest_.remove_prefix(1);
    }
}

}  // namespace wordram
