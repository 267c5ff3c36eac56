// Reading the rows of a text file, once its layout is known.
#include <algorithm>
#include <cctype>
#include <iterator>
#include <sstream>
#include <utility>

#include <wordram/lab/input/bracketed_list.hpp>
#include <wordram/lab/input/plain_rows.hpp>
#include <wordram/lab/input/totals.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// What matters of one row.
struct RowSummary {
    std::uint64_t line = 0;
    std::size_t count = 0;
    std::size_t filled = 0;  ///< Up to the last cell that is not empty.
    std::string first;
    std::string key;
    std::string label;
    std::string unit;
    std::string last;  ///< In the last column.
};

bool begins_a_note(std::string_view text) {
    return std::ranges::any_of(
        std::array{"source", "note", "quelle", "copyright", "total:", "©"},
        [&](std::string_view word) { return same_letters(text.substr(0, word.size()), word); });
}

class TextReader {
public:
    TextReader(LineReader& lines, const FileFormat& format)
        : lines_(lines), format_(format), layout_(layout_of(lines, format)) {}

    std::unique_ptr<Input> read() {
        while (lines_.line() + 1 < layout_.first_line && lines_.next()) {
        }
        const bool is_regular = layout_.column && layout_.delimiter != ' ' &&
                                std::ranges::count(layout_.were_blank, true) == 0;
        for (RowReader rows{lines_, layout_.delimiter};; last_line_ = lines_.line()) {
            if (is_regular && !footer_ && column_.takes_plain_numbers()) take_plain_rows();
            if (!rows.next_row()) break;
            const bool wants_text = format_.type == KeyType::text;
            if (!wants_text && is_rule(rows.text()))
                take_rule(rows.line());
            else if (!wants_text && is_comment(rows.text()))
                take_comment(rows);
            else
                take_row(rows);
        }
        std::unique_ptr<Input> input = totals_.settle(column_.finish());
        remark_on(*input);
        return input;
    }

private:
    void take_plain_rows() {
        const std::optional<std::string_view> last_label = plain_rows_.take();
        if (!last_label) return;
        last_line_ = lines_.line();
        if (layout_.label_column) totals_.note_last(*last_label, last_line_);
    }

    RowSummary summary_of(RowReader& rows) {
        RowSummary row;
        row.line = rows.line();
        for (std::size_t& at = row.count; const auto next = rows.next_cell(); ++at) {
            const std::string_view cell = next.value_or("");
            if (!cell.empty()) row.filled = at + 1;
            if (at == 0 && layout_.column != 0) row.first = cell;
            if (at == layout_.column) row.key = cell;
            if (at == layout_.label_column) row.label = cell;
            if (at == layout_.unit_column) row.unit = cell;
            if (at + 1 == layout_.columns && at != layout_.column) row.last = cell;
            if (at < layout_.were_blank.size() && layout_.were_blank[at] && is_number(cell) &&
                !column_.is_missing(cell))
                lines_.fail("column " + std::to_string(at + 1) + " has numbers too; give --column",
                            row.line);
            if (lines_.line() > row.line) refuse_swallowed_rows(cell, at, row.line);
        }
        return row;
    }

    /// A quoted cell may have several lines, but hardly such that each is a row of the table.
    void refuse_swallowed_rows(std::string_view cell, std::size_t column,
                               std::uint64_t line) const {
        if (layout_.columns == 1 || cell.find('\n') == std::string::npos) return;
        bool has_number = false;
        for (std::size_t cells = column, at = 0;; at += 1) {
            const std::size_t end = cell.find_first_of(std::string{layout_.delimiter, '\n'}, at);
            if (end == std::string::npos) break;
            has_number = has_number ||
                         (cells == layout_.column && is_number(trimmed(cell.substr(at, end - at))));
            ++cells;
            if (cell[end] == '\n' && std::exchange(cells, 0) != layout_.columns) return;
            at = end;
        }
        if (has_number)
            lines_.fail("a quote opens here and takes in the rows up to line " +
                            std::to_string(lines_.line()) +
                            "; remove it, or quote the whole cell and double the quotes in it",
                        line);
    }

    /// In a list, a last number below a rule may be the sum.
    void take_rule(std::uint64_t line) {
        ++lines_passed_over_;
        if (layout_.columns == 1) totals_.note_last("", line + 1);
    }

    /// `# of users,900` may be a row whose name begins with the sign.
    void take_comment(RowReader& rows) {
        const bool may_be_a_row =
            layout_.column > 0 && layout_.delimiter != ' ' && layout_.kinds[0] == CellKind::word &&
            format_.odd_rows != OddRows::skip && rows.text().find('"') == std::string::npos;
        const RowSummary row = may_be_a_row ? summary_of(rows) : RowSummary{};
        if (row.count != layout_.columns || !column_.could_take(row.key))
            return void(++lines_passed_over_);
        if (!format_.odd_rows)
            lines_.fail(
                "is this a comment, or a row whose name begins with #? Give --odd-rows skip to "
                "leave such "
                "rows out, or --odd-rows keep to read them",
                row.line);
        column_.take(row.key, row.line);
    }

    void take_every_cell(RowReader& rows) {
        std::uint64_t gaps = 0;  // Those at the end of the row are only delimiters.
        if (layout_.has_row_names) rows.next_cell();
        while (const auto cell = rows.next_cell()) {
            if (cell->empty()) {
                ++gaps;
                continue;
            }
            for (; gaps > 0; --gaps) column_.skip();
            column_.take(*cell, rows.line());
        }
    }

    void take_row(RowReader& rows) {
        if (!layout_.column) return take_every_cell(rows);
        const bool follows_gap = last_line_ > 0 && rows.line() > last_line_ + 1;
        const RowSummary row = summary_of(rows);
        if (row.filled == 0) return layout_.columns == 1 ? column_.skip() : void();
        if (is_in_footer(row, follows_gap)) return;
        require_usual_shape(row);
        if (row.first.starts_with('#') && doubtful_line_ == 0) doubtful_line_ = row.line;
        if (!unit_) unit_ = row.unit;
        if (row.unit != unit_)
            lines_.fail(
                "the unit is " + in_quotes(as_utf8(row.unit)) + " here and " +
                    in_quotes(as_utf8(unit_.value_or(""))) +
                    " above; write all in one unit, or give --column to compare the bare numbers",
                row.line);
        const std::string_view label = names_a_total(row.first) ? row.first : row.label;
        if (!layout_.label_column || !totals_.leaves_out(label, row.key, row.line, column_))
            column_.take(row.key, row.line);
    }

    /// A footer is prose after the last value. It stands apart from them, or says what it is.
    bool is_in_footer(const RowSummary& row, bool follows_gap) {
        if (format_.type == KeyType::text || column_.size() == 0) return false;
        const bool has_key = column_.could_take(row.key);
        if (footer_ && has_key && row.count >= layout_.columns) {
            // Then the first row of the supposed footer was a bad one.
            require_usual_shape(*footer_);
            column_.take(footer_->key, footer_->line);
            footer_.reset();
        }
        if (footer_ || (has_key && row.count >= layout_.columns)) return footer_.has_value();
        const std::string& first = layout_.column == 0 ? row.key : row.first;
        const bool is_prose =
            kind_of(as_utf8(first), format_) == CellKind::word && has_letter(first);
        const bool is_sentence =
            row.count == 1 && layout_.columns > 1 &&
            (first.find(':') != std::string::npos ||
             (first.find(' ') != std::string::npos && !is_a_row_in_blanks(first)));
        const bool is_misshapen = row.count != layout_.width || !column_.is_missing(row.key);
        const bool stands_apart =
            follows_gap && (row.count != layout_.width || first.find(' ') != std::string::npos);
        if (is_prose && is_misshapen && (stands_apart || is_sentence || begins_a_note(first)))
            footer_ = row;
        return footer_.has_value();
    }

    /// Whether it could be a row that was typed with spaces for its delimiters.
    [[nodiscard]] bool is_a_row_in_blanks(const std::string& line) const {
        std::istringstream stream{line};
        const std::vector<std::string> words{std::istream_iterator<std::string>{stream}, {}};
        return words.size() == layout_.columns &&
               column_.could_take(words[layout_.column.value_or(0)]);
    }

    void require_usual_shape(const RowSummary& row) const {
        const bool is_short = row.count <= layout_.column ||
                              (row.count < layout_.columns && layout_.delimiter == ' ');
        const bool is_long =
            row.filled > layout_.columns && (!layout_.has_open_end || is_number(row.last));
        // One more cell, of which the last is empty, may have pushed the others on.
        const bool is_shifted =
            row.count > layout_.width && !layout_.has_open_end && row.filled == layout_.columns &&
            !row.last.empty() &&
            (layout_.last_may_be_empty || is_typed(layout_.kinds.back()) != is_number(row.last));
        if (is_short || is_long || is_shifted) {
            lines_.fail("this row has " + counted(row.count, "cell") + " where the others have " +
                            grouped(layout_.width) +
                            (layout_.columns == 1 || layout_.delimiter != ','
                                 ? ""
                                 : "; a cell with a comma needs quotes"),
                        row.line);
        }
    }

    void remark_on(Input& input) const {
        std::vector<std::string>& remarks = input.remarks;
        if (lines_passed_over_ > 0)
            remarks.push_back("passed over " +
                              counted(lines_passed_over_, "comment or rule", "comments or rules"));
        if (footer_)
            remarks.push_back("took the lines from " + std::to_string(footer_->line) +
                              " on for a footer");
        if (doubtful_line_ > 0)
            remarks.push_back("line " + std::to_string(doubtful_line_) +
                              " looks like a comment, and was read as a key");
        if (layout_.columns > 1 || layout_.first_line != 1 || format_.has_header ||
            input.size() < 4)
            return;
        // A count or a year may head a list. But among few keys of its own size, a count is too
        // often chance.
        const std::string first = input.text_at(0);
        const std::size_t length = input.text_at(1).size();
        const bool is_count =
            first == std::to_string(input.size() - 1) && (input.size() > 10 || length > 2);
        const bool is_year = first.size() == 4 && first >= "1900" && first <= "2100" &&
                             first.find('.') == std::string::npos && length != 4;
        if (is_count || is_year) {
            remarks.push_back(std::string("line 1 may be a ") +
                              (is_count ? "count of the others" : "year") +
                              ", and was read as a key; --header passes over it");
        }
    }

    LineReader& lines_;
    const FileFormat& format_;
    const Layout layout_;
    Column column_{lines_, format_, layout_};
    PlainRows plain_rows_{lines_, layout_, column_};
    Totals totals_{lines_, format_};
    std::optional<RowSummary> footer_;
    std::optional<std::string> unit_;
    std::uint64_t last_line_ = 0;
    std::uint64_t lines_passed_over_ = 0;
    std::uint64_t doubtful_line_ = 0;
};

}  // namespace

std::unique_ptr<Input> read_text(Source& source, const FileFormat& format) {
    LineReader lines{source, format.encoding};
    while (lines.line() < format.skip && lines.next()) {
    }
    constexpr std::size_t enough_to_tell = 1 << 12;
    while (lines.at_hand().size() < enough_to_tell && lines.refill()) {
    }
    if (is_bracketed_list(lines, format)) return read_bracketed_list(lines, format);
    // A spreadsheet may name its delimiter in the first line.
    FileFormat settled = format;
    const std::string_view start = lines.at_hand();
    if (start.starts_with("sep=") && start.find_first_of("\r\n") == 5) {
        settled.delimiter = format.delimiter.value_or(start[4]);
        lines.next();
    }
    return TextReader{lines, settled}.read();
}

}  // namespace wordram
