#include <algorithm>
#include <charconv>
#include <map>
#include <span>

#include <wordram/lab/input/layout.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t rows_looked_at = 200;
constexpr std::size_t bytes_looked_at = 1 << 20;
/// Cells beyond these are counted and not kept.
constexpr std::size_t most_columns = 1 << 14;
/// More lines of words than this above a single column are not taken for its title and header.
constexpr std::size_t most_heading_lines = 3;

struct Row {
    std::uint64_t line = 0;
    std::vector<std::string> cells;  ///< Without the empty ones at the end.
    std::size_t width = 0;           ///< With them.
};
using Rows = std::span<const Row>;

bool is_number(std::string_view cell) {
    return is_number_with(cell, Mark::point) || is_number_with(cell, Mark::comma);
}

std::string_view cell_of(const Row& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view{row.cells[column]} : "";
}

std::vector<Row> first_rows(LineReader& lines, char delimiter) {
    std::vector<Row> rows;
    lines.set_mark();
    RowReader reader{lines, delimiter};
    for (std::size_t bytes = 0;
         rows.size() < rows_looked_at && bytes < bytes_looked_at && reader.next_row();) {
        Row row{reader.line(), {}};
        for (; const auto cell = reader.next_cell(); ++row.width) {
            bytes += cell.value_or("").size() + 8;
            if (row.width < most_columns) row.cells.push_back(as_utf8(cell.value_or("")));
        }
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    lines.return_to_mark();
    return rows;
}

/// The commonest width, and of two as common the later, since titles come first.
std::size_t usual_width(Rows rows) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = 1;
    for (const Row& row : rows) {
        if (++counts[row.width] >= counts[usual]) usual = row.width;
    }
    return usual;
}

bool has_number(const Row& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), is_number);
}

bool has_several_cells(const Row& row) {
    return std::count_if(row.cells.begin(), row.cells.end(),
                         [](const auto& cell) { return !cell.empty(); }) > 1;
}

/// Tabs and spaces may be mere padding, so they must part something.
bool parts_most(Rows rows, char delimiter) {
    const auto parted = std::count_if(rows.begin(), rows.end(), [&](const Row& row) {
        if (delimiter == ' ')
            return has_several_cells(row) && has_number(row) && !row.cells[0].ends_with(',') &&
                   row.cells[1] != "%";
        return row.width > 1 &&
               (delimiter != '\t' || has_several_cells(row) || has_several_cells(rows[0]));
    });
    return usual_width(rows) > 1 && 2 * parted >= std::ssize(rows);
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
        if (start_ > 0)
            layout_.remarks.push_back((start_ == 1 ? "took line " : "took the lines up to ") +
                                      std::to_string(rows_[start_ - 1].line) + " for the heading");
        find_mark();
        return layout_;
    }

private:
    [[nodiscard]] bool wants_text() const { return format_.type == KeyType::text; }
    [[nodiscard]] Rows values() const { return Rows{rows_}.subspan(start_); }
    [[nodiscard]] bool is_word(std::string_view cell) const {
        return !is_number(cell) && !is_missing(cell, format_.missing);
    }
    [[nodiscard]] bool is_numeric(Rows rows, std::size_t column) const {
        const auto count = [&](const auto& test) {
            return std::count_if(rows.begin(), rows.end(),
                                 [&](const Row& row) { return test(cell_of(row, column)); });
        };
        const auto numbers = count(is_number);
        return numbers > 0 &&
               numbers >= count([&](std::string_view cell) { return is_word(cell); });
    }
    [[noreturn]] void ambiguous(const Row& row, const std::string& question) const {
        lines_.fail(question, row.line);
    }

    void find_delimiter();
    bool find_named_column();
    void find_heading();
    void choose_column();
    void check_commas() const;
    void find_mark();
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
        if (is_choice && ((candidate == ',' && format_.decimal_comma) ||
                          (candidate == ' ' && wants_text() && !format_.column)))
            continue;
        try {
            rows_ = first_rows(lines_, layout_.delimiter = candidate);
        } catch (const FileError&) {
            if (!is_choice) throw;
            lines_.return_to_mark();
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
            if (found == row.cells.end() || (full && row.width < layout_.columns)) continue;
            if (std::count_if(found, row.cells.end(), is_it) > 1)
                ambiguous(row, "several columns are named " + in_quotes(name) +
                                   "; give --column a number");
            start_ = &row - rows_.data() + 1;
            if (row.width < layout_.columns && start_ < rows_.size()) {
                ambiguous(row,
                          "this header has fewer cells than the rows; give --column a number, or "
                          "for numbers with commas --decimal-comma or --delimiter none");
            }
            layout_.column = found - row.cells.begin();
            layout_.columns = row.width;
            return true;
        }
    }
    find_heading();
    throw FileError(lines_.name() + " has no column " + in_quotes(name) + "; it has " +
                    columns_listed());
}

/// Titles are narrower than the table or have one cell. A header has words where the rest has
/// numbers.
void Surveyor::find_heading() {
    const Rows all{rows_};
    if (layout_.columns == 1) {
        const auto is_label = [&](const Row& row) {
            return is_word(row.cells[0]) &&
                   (std::string_view{"0123456789+-."}.find(row.cells[0][0]) == std::string::npos ||
                    row.cells[0].find(' ') != std::string::npos);
        };
        std::size_t words = 0;
        for (; !wants_text() && start_ < all.size() && is_label(all[start_]); ++start_)
            words += all[start_].cells[0].starts_with('#') ? 0 : 1;
        if (words > most_heading_lines)
            ambiguous(all[0], in_quotes(all[0].cells[0]) +
                                  " is not a number; pass over a long heading with --skip, or "
                                  "order words with --type text");
        return;
    }
    const auto is_title = [&](const Row& row) {
        return is_word(row.cells[0]) && (row.width < layout_.columns || row.cells.size() == 1 ||
                                         row.cells[0].starts_with('#'));
    };
    while (start_ + 1 < all.size() && is_title(all[start_])) ++start_;
    for (std::size_t headers = 0; headers < most_heading_lines && start_ < all.size();
         ++headers, ++start_) {
        const Row& row = all[start_];
        const Rows rest = all.subspan(start_ + 1);
        bool words_over_numbers = rest.empty() && !wants_text();
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            words_over_numbers =
                words_over_numbers || (is_word(row.cells[column]) && is_numeric(rest, column));
        }
        if (!words_over_numbers || has_number(row)) break;
    }
}

std::string Surveyor::columns_listed() const {
    constexpr std::size_t most_listed = 12;
    if (start_ == 0 || rows_[start_ - 1].width < layout_.columns)
        return counted(layout_.columns, "column");
    const std::vector<std::string>& names = rows_[start_ - 1].cells;
    std::string list;
    for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i)
        list += (i == 0 ? "" : ", ") + in_quotes(names[i]);
    return list + (names.size() > most_listed ? " and more" : "");
}

/// Refuses to take commas for delimiters if each row could as well be one number.
void Surveyor::check_commas() const {
    if (format_.delimiter || layout_.delimiter != ',' ||
        (start_ > 0 && rows_[start_ - 1].width > 1))
        return;
    const std::vector<Row> whole = first_rows(lines_, no_delimiter);
    const auto is_one = [&](const Row& row) {
        return row.line < values()[0].line || !is_word(row.cells[0]);
    };
    if (!std::all_of(whole.begin(), whole.end(), is_one)) return;
    const auto example = std::find_if(whole.begin(), whole.end(), [&](const Row& row) {
        return row.line >= values()[0].line && row.cells[0].find(',') != std::string::npos;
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
    const bool has_header = start_ > 0 && rows_[start_ - 1].width >= layout_.columns &&
                            rows_[start_ - 1].cells.size() > 1;
    if (values().size() == 1 && !has_header && !wants_text()) return;
    std::vector<std::size_t> fitting;
    for (std::size_t column = 0; column < std::min(layout_.columns, most_columns); ++column) {
        const auto has_cell = [&](const Row& row) { return !cell_of(row, column).empty(); };
        if (wants_text() ? std::any_of(values().begin(), values().end(), has_cell)
                         : is_numeric(values(), column))
            fitting.push_back(column);
    }
    if (fitting.size() != 1) {
        ambiguous(values()[0], "which column? Give --column a name or a number; the file has " +
                                   columns_listed() +
                                   ". For one key a line, give --delimiter none");
    }
    layout_.column = fitting[0];
    layout_.remarks.push_back("took column " + std::to_string(fitting[0] + 1) +
                              ", the only one with " + (wants_text() ? "cells" : "numbers"));
}

/// The first cell that can be read in only one way settles it.
void Surveyor::find_mark() {
    if (format_.decimal_comma) layout_.mark = Mark::comma;
    for (const Row& row : values()) {
        const std::size_t first = layout_.column.value_or(0);
        for (std::size_t column = first; !layout_.mark && !wants_text() &&
                                         column < (layout_.column ? first + 1 : row.cells.size());
             ++column) {
            const bool point = is_number_with(cell_of(row, column), Mark::point);
            if (point != is_number_with(cell_of(row, column), Mark::comma))
                layout_.mark = point ? Mark::point : Mark::comma;
        }
    }
    // In a plain list one comma is likelier a slip than a sign of how all are written.
    if (layout_.mark == Mark::comma && layout_.columns == 1 && !format_.decimal_comma &&
        !format_.delimiter)
        layout_.mark.reset();
}

}  // namespace

Layout layout_of(LineReader& lines, const FileFormat& format) {
    return Surveyor{lines, format}.survey();
}

}  // namespace wordram
