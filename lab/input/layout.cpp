#include <algorithm>
#include <charconv>
#include <span>

#include <wordram/lab/input/first_rows.hpp>
#include <wordram/lab/input/layout.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// More lines of words than this are not taken for a title and a header.
constexpr std::size_t most_heading_lines = 3;

using Row = SampledRow;
using Rows = std::span<const Row>;

/// As pandas heads a table that has no names: nothing above the index, and then 0, 1, 2 and so on.
bool numbers_its_columns(const Row& row) {
    for (std::size_t column = 1; column < row.cells.size(); ++column) {
        if (row.cells[column] != std::to_string(column - 1)) return false;
    }
    return row.cells[0].empty();
}

bool has_commas_only_within_numbers(std::string_view line) {
    const auto is_digit = [&](std::size_t at) {
        return at < line.size() && line[at] >= '0' && line[at] <= '9';
    };
    for (std::size_t at = 0; (at = line.find(',', at)) != std::string::npos; ++at) {
        if (!is_digit(at - 1) || !is_digit(at + 1)) return false;
    }
    return true;
}

class Surveyor {
public:
    Surveyor(LineReader& lines, const FileFormat& format) : lines_(lines), format_(format) {}

    Layout survey() {
        find_delimiter();
        if (rows_.empty()) return layout_;
        layout_.columns = usual_width(rows_);
        if (!find_named_column()) {
            find_heading();
            if (start_ < rows_.size()) choose_column();
        }
        layout_.first_line = start_ < rows_.size() ? rows_[start_].line : rows_.back().line + 1;
        remark_on_heading();
        find_mark();
        return layout_;
    }

private:
    [[nodiscard]] bool wants_text() const { return format_.type == KeyType::text; }
    [[nodiscard]] Rows values() const { return Rows{rows_}.subspan(start_); }
    [[nodiscard]] bool is_word(std::string_view cell) const {
        return !is_number(cell) && !is_missing(cell, format_.missing);
    }
    /// Amounts count, so that a column of prices is refused and not passed over.
    [[nodiscard]] bool is_numeric(Rows rows, std::size_t column) const {
        std::size_t amounts = 0;
        std::size_t words = 0;
        for (const Row& row : rows) {
            if (row.is_comment || is_missing(row.cell(column), format_.missing)) continue;
            ++(is_number(row.cell(column)) || is_amount(row.cell(column)) ? amounts : words);
        }
        return amounts > 0 && amounts >= words;
    }
    /// A later line of a heading must not look like a value at all. The first may, if it has
    /// letters.
    [[nodiscard]] bool is_label(std::string_view cell, bool is_first) const {
        return is_word(cell) && (!is_amount(cell) || (is_first && has_letter(cell)));
    }
    [[nodiscard]] bool has_header() const {
        return start_ > 0 && rows_[start_ - 1].width >= layout_.columns &&
               rows_[start_ - 1].cells.size() > 1;
    }
    [[noreturn]] void ambiguous(const Row& row, const std::string& question) const {
        lines_.fail(question, row.line);
    }

    void find_delimiter();
    bool find_named_column();
    void take_header(const Row& row, std::size_t column);
    void find_heading();
    void find_heading_of_list();
    void remark_on_heading();
    void choose_column();
    void check_commas() const;
    void find_mark();
    void ask_other_columns();
    [[nodiscard]] std::string columns_listed() const;

    LineReader& lines_;
    const FileFormat& format_;
    Layout layout_;
    std::vector<Row> rows_;
    std::size_t start_ = 0;  ///< The first row of values.
};

/// The first candidate that parts most rows. Spaces do so only in rows that have a number.
void Surveyor::find_delimiter() {
    for (const char candidate : format_.delimiter ? std::string{*format_.delimiter} : "\t;|, \n") {
        const bool is_choice = !format_.delimiter && candidate != no_delimiter;
        if (is_choice && ((candidate == ',' && format_.mark == Mark::comma) ||
                          (candidate == ' ' && wants_text() && !format_.column)))
            continue;
        try {
            rows_ = first_rows(lines_, layout_.delimiter = candidate, wants_text());
        } catch (const FileError&) {
            // Under the wrong delimiter a quote may seem stray, but the first line shows the right
            // one.
            const std::string_view text = lines_.at_hand();
            if (!is_choice ||
                (candidate != ' ' && text.find(candidate) < text.find_first_of("\r\n\"")))
                throw;
            continue;
        }
        if (!is_choice || parts_most(rows_, candidate)) return;
    }
}

bool Surveyor::find_named_column() {
    if (!format_.column) return false;
    const std::string name = as_utf8(trimmed(format_.column.value_or("")));
    std::size_t number = 0;
    const bool is_index = std::from_chars(name.data(), name.data() + name.size(), number).ptr ==
                          name.data() + name.size();
    if (is_index && number >= 1 && number <= layout_.columns)
        return layout_.column = number - 1, false;
    // A title may say the same as the column's name, so a row of the table's own width comes first.
    for (const auto& [exact, full] : {std::pair{true, true}, {false, true}, {false, false}}) {
        for (const Row& row : is_index ? Rows{rows_}.first(1) : Rows{rows_}) {
            const auto is_it = [&, exact = exact](const std::string& cell) {
                return exact ? cell == name : same_letters(cell, name);
            };
            const auto found = std::find_if(row.cells.begin(), row.cells.end(), is_it);
            if (found == row.cells.end() || (full && row.width < layout_.columns) ||
                (row.is_comment && row.width != layout_.columns))
                continue;
            if (std::count_if(found, row.cells.end(), is_it) > 1)
                ambiguous(row, "several columns are named " + in_quotes(name) +
                                   "; give --column a number");
            take_header(row, found - row.cells.begin());
            return true;
        }
    }
    find_heading();
    throw FileError(lines_.name() + " has no column " + in_quotes(name) + "; it has " +
                    columns_listed());
}

void Surveyor::take_header(const Row& row, std::size_t column) {
    start_ = &row - rows_.data() + 1;
    if (row.width < layout_.columns && start_ < rows_.size()) {
        ambiguous(row,
                  "this header has fewer cells than the rows. If those begin with their names, "
                  "give --column " +
                      std::to_string(column + 1 + layout_.columns - row.width) +
                      "; for numbers with commas, give --decimal-comma or --delimiter none");
    }
    layout_.column = column;
    layout_.columns = row.width;
}

void Surveyor::find_heading_of_list() {
    std::size_t words = 0;
    for (; !wants_text() && start_ < rows_.size(); ++start_) {
        const std::string& cell = rows_[start_].cells[0];
        if (rows_[start_].is_comment || cell.starts_with('#')) continue;
        const bool is_slip = std::string_view{"0123456789+-."}.find(cell[0]) != std::string::npos &&
                             cell.find(' ') == std::string::npos;
        if (is_slip || !is_label(cell, words == 0)) break;
        ++words;
    }
    if (words <= most_heading_lines) return;
    ambiguous(rows_[0], in_quotes(rows_[0].cells[0]) +
                            " is not a number; pass over a long heading with --skip, or "
                            "order words with --type text");
}

/// Titles are narrower than the table or have one cell. A header has words where the rest has
/// numbers.
void Surveyor::find_heading() {
    if (layout_.columns == 1) return find_heading_of_list();
    const Rows all{rows_};
    const auto is_title = [&](const Row& row) {
        return row.is_comment ||
               (is_word(row.cells[0]) && (row.width < layout_.columns || row.cells.size() == 1 ||
                                          row.cells[0].starts_with('#')));
    };
    while (start_ + 1 < all.size() && is_title(all[start_])) ++start_;

    const std::size_t titles = start_;
    for (; start_ < std::min(titles + most_heading_lines, all.size()); ++start_) {
        const Row& row = all[start_];
        const Rows rest = all.subspan(start_ + 1);
        bool words_over_numbers = rest.empty() && !wants_text() && start_ == titles;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            words_over_numbers =
                words_over_numbers ||
                (is_label(row.cells[column], start_ == titles) && is_numeric(rest, column));
        }
        if ((!words_over_numbers || row.has_number()) && (start_ > 0 || !numbers_its_columns(row)))
            break;
    }
    // With no header below it, a short row with a number is as likely a row of the table.
    if (start_ > titles) return;
    while (start_ > 0 && !all[start_ - 1].is_comment && all[start_ - 1].has_number()) --start_;
}

void Surveyor::remark_on_heading() {
    if (start_ == 0) {
        if (layout_.columns > 1 && layout_.column && rows_.size() > 1)
            layout_.remarks.push_back("found no header, so line " + std::to_string(rows_[0].line) +
                                      " is read as values; --skip passes over it");
        return;
    }
    const Row& last = rows_[start_ - 1];
    const std::string_view name = last.cell(layout_.column.value_or(0));
    layout_.remarks.push_back(
        (start_ == 1 ? "took line " : "took the lines up to ") + std::to_string(last.line) +
        " for the heading" +
        (name.empty() || last.width != layout_.columns ? "" : ", " + in_quotes(name)));
}

std::string Surveyor::columns_listed() const {
    constexpr std::size_t most_listed = 12;
    if (!has_header()) return counted(layout_.columns, "column");
    const std::vector<std::string>& names = rows_[start_ - 1].cells;
    std::string list;
    for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i)
        list += (i == 0 ? "" : ", ") + in_quotes(names[i]);
    return list + (names.size() > most_listed ? " and more" : "");
}

/// Refuses to take commas for delimiters if each row could as well be one number.
void Surveyor::check_commas() const {
    if (format_.delimiter || layout_.delimiter != ',' || has_header()) return;
    std::vector<Row> whole = first_rows(lines_, no_delimiter, wants_text());
    std::erase_if(whole,
                  [&](const Row& row) { return row.is_comment || row.line < values()[0].line; });
    // Such as $1,200 or 12,50 kg, of which one part alone would pass for a number.
    const auto has_word = [&](const Row& row) {
        return std::any_of(row.cells.begin(), row.cells.end(),
                           [&](const auto& cell) { return is_word(cell); });
    };
    const bool has_words = std::any_of(values().begin(), values().end(), has_word);
    const auto is_one = [&](const Row& row) {
        return !is_word(row.cells[0]) ||
               (has_words && has_commas_only_within_numbers(row.cells[0]));
    };
    if (!std::all_of(whole.begin(), whole.end(), is_one)) return;
    const auto example = std::find_if(whole.begin(), whole.end(), [&](const Row& row) {
        return row.cells[0].find(',') != std::string::npos;
    });
    if (example == whole.end()) return;
    ambiguous(*example, "is " + in_quotes(example->cells[0]) +
                            " one number or several? Give --decimal-comma, or --delimiter none if "
                            "the commas part thousands, or --delimiter , if they part numbers");
}

void Surveyor::choose_column() {
    if (layout_.column) return;
    if (layout_.columns == 1) return void(layout_.column = 0);
    check_commas();
    if (values().size() == 1 && !has_header() && !wants_text()) return;
    std::vector<std::size_t> fitting;
    for (std::size_t column = 0; column < std::min(layout_.columns, Row::most_cells); ++column) {
        const auto has_cell = [&](const Row& row) {
            return !is_missing(row.cell(column), format_.missing);
        };
        const bool is_blank = std::none_of(values().begin(), values().end(), has_cell);
        layout_.were_blank.push_back(is_blank);
        if (wants_text() ? !is_blank : is_numeric(values(), column)) fitting.push_back(column);
    }
    if (fitting.size() != 1) {
        ambiguous(values()[0],
                  (fitting.empty() ? "no column holds mostly numbers. " : "which column? ") +
                      std::string("Give --column a name or a number; the file has ") +
                      columns_listed() + ". For one key a line, give --delimiter none");
    }
    layout_.column = fitting[0];
    layout_.remarks.push_back("took column " + std::to_string(fitting[0] + 1) +
                              ", the only one with " + (wants_text() ? "cells" : "numbers"));
}

/// The first cell that can be read in only one way settles it.
void Surveyor::find_mark() {
    layout_.mark = format_.mark;
    for (const Row& row : values()) {
        if (row.is_comment) continue;
        const std::size_t first = layout_.column.value_or(0);
        for (std::size_t column = first; !layout_.mark && !wants_text() &&
                                         column < (layout_.column ? first + 1 : row.cells.size());
             ++column) {
            const bool point = is_number_with(row.cell(column), Mark::point);
            if (point != is_number_with(row.cell(column), Mark::comma))
                layout_.mark = point ? Mark::point : Mark::comma;
        }
    }
    // In a plain list one comma is likelier a slip than a sign of how all are written.
    if (layout_.mark == Mark::comma && layout_.columns == 1 && !format_.mark && !format_.delimiter)
        layout_.mark.reset();
    if (!layout_.mark && layout_.column && !wants_text()) ask_other_columns();
}

/// If they have decimal commas, then 1.234 and 1,234 cannot be read by custom.
void Surveyor::ask_other_columns() {
    const auto shows_comma = [](const std::string& cell) {
        return is_number_with(cell, Mark::comma) && !is_number_with(cell, Mark::point);
    };
    const auto has_comma = [&](const Row& row) {
        return std::any_of(row.cells.begin(), row.cells.end(), shows_comma);
    };
    if (layout_.columns == 1 || std::none_of(values().begin(), values().end(), has_comma)) return;
    for (const Row& row : values()) {
        const std::string_view cell = row.cell(layout_.column.value_or(0));
        if (!is_number(cell) || cell.find_first_of(".,") == std::string::npos) continue;
        if (layout_.delimiter == ';') return void(layout_.mark = Mark::comma);
        ambiguous(row, in_quotes(cell) +
                           " can be read in two ways, and another column has decimal commas; "
                           "give --decimal-comma or --decimal-point");
    }
}

}  // namespace

Layout layout_of(LineReader& lines, const FileFormat& format) {
    return Surveyor{lines, format}.survey();
}

}  // namespace wordram
