// Where the values begin: titles, a header, a row of units, or a count.
#include <algorithm>
#include <charconv>

#include <wordram/lab/input/surveyor.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// More lines of words than this are not taken for a title and a header.
constexpr std::size_t most_heading_lines = 3;

std::optional<std::int64_t> whole_number(std::string_view cell) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
    return error == std::errc{} && end == cell.data() + cell.size() ? std::optional{number}
                                                                    : std::nullopt;
}

/// A first line of a heading may look like an amount, if it has letters.
bool is_label(const SampledRow& row, std::size_t column, bool is_first) {
    const CellKind kind = row.kind(column);
    return kind == CellKind::word ||
           (kind == CellKind::amount && is_first && has_letter(row.cell(column)));
}

/// Whether the cell of the first row would be out of place among those below it.
bool stands_out(SampledRows rows, std::size_t column) {
    const auto first = static_cast<double>(whole_number(rows[0].cell(column)).value_or(0));
    std::size_t near = 0;
    std::size_t fractions = 0;
    std::size_t all = 0;
    for (const SampledRow& row : rows.subspan(1)) {
        if (row.kind(column) == CellKind::missing) continue;
        double value = 0;
        read_double(row.cell(column), value);
        // A year is near another within centuries, and a small number within a factor.
        const double reach = first > 1000 ? 300 : 8 * first + 8;
        near += std::abs(value - first) <= reach ? 1 : 0;
        fractions += whole_number(row.cell(column)) ? 0 : 1;
        ++all;
    }
    return all > 0 && (5 * near < all || fractions == all);
}

/// What the numbers in a row say about its being a header.
struct NumberedNames {
    explicit NumberedNames(SampledRows rows) {
        const SampledRow& row = rows[0];
        std::vector<std::int64_t> numbers;
        std::size_t standing_out = 0;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (row.kind(column) != CellKind::number) continue;
            numbers.push_back(whole_number(row.cell(column)).value_or(-1));
            standing_out += stands_out(rows, column) ? 1 : 0;
        }
        count = numbers.size();
        most_stand_out = 2 * standing_out > count;
        first = numbers.empty() ? -1 : numbers[0];
        are_years = count > 0 && std::ranges::all_of(numbers, [](std::int64_t each) {
                        return each >= 1700 && each <= 2100;
                    });
        const auto steps_by = [&](std::int64_t step) {
            return std::ranges::adjacent_find(
                       numbers, [&](auto a, auto b) { return b - a != step; }) == numbers.end();
        };
        follow_on = count > 1 && steps_by(1);
        count_up = (first == 0 || first == 1) && steps_by(1);
        step_evenly = count > 1 && are_years && numbers[1] != first && steps_by(numbers[1] - first);
    }

    std::size_t count = 0;
    std::int64_t first = -1;
    bool are_years = false;
    bool count_up = false;  ///< As pandas and spreadsheets number columns.
    bool follow_on = false;
    bool step_evenly = false;
    bool most_stand_out = false;
};

}  // namespace

/// As contests have it: `5` or `5 2`, and then five numbers.
bool Surveyor::find_count_line() {
    if (format_.column || format_.has_header || format_.delimiter || wants_text()) return false;
    std::vector<Row> rows;
    try {
        rows = first_rows(lines_, ' ', format_);
    } catch (const FileError&) {
        return false;
    }
    const auto is_numbers = [](const Row& row) {
        return std::ranges::all_of(row.kinds,
                                   [](CellKind kind) { return kind == CellKind::number; });
    };
    if (rows.size() < 2 || rows[0].width > 2 ||
        rows[1].width <= std::max<std::size_t>(rows[0].width, 2) ||
        !std::ranges::all_of(rows, is_numbers))
        return false;
    std::size_t cells = 0;
    for (const Row& row : SampledRows{rows}.subspan(1)) cells += row.width;
    const std::optional<std::int64_t> count = whole_number(rows[0].cells[0]);
    if (count == rows.size() - 1 && whole_number(rows[0].cell(1)) == rows[1].width &&
        count != cells) {
        ambiguous(rows[0], "this looks like the size of the table below it. Give --skip " +
                               std::to_string(rows[0].line) +
                               " to pass over it, or --no-header to read it as keys");
    }
    if (count != cells && count != rows[1].width) return false;
    if (count != cells) {
        ambiguous(
            rows[0],
            "this looks like a count of the numbers on line " + std::to_string(rows[1].line) +
                ", but more follow them. Remove all but the keys; or give --every-cell to read all "
                "numbers, with --skip to pass over the count");
    }
    if (format_.every_cell) {
        layout_.remarks.push_back(
            "line " + std::to_string(rows[0].line) +
            " looks like a count, and was read as keys; --skip passes over it");
        return false;
    }
    rows_ = std::move(rows);
    layout_.delimiter = ' ';
    start_ = 1;
    layout_.remarks.push_back("took line " + std::to_string(rows_[0].line) +
                              " for a count of the keys; --every-cell reads it too");
    return true;
}

void Surveyor::find_heading_of_list() {
    std::size_t words = 0;
    for (; !wants_text() && start_ < rows_.size(); ++start_) {
        const Row& row = rows_[start_];
        const std::string& cell = row.cells[0];
        if (row.is_comment || cell.starts_with('#')) continue;
        const bool is_slip =
            std::string_view{"0123456789+-."}.find(cell[0]) != std::string::npos &&
            (cell.find(' ') == std::string::npos || cell.find(' ') == cell.find(" #"));
        if (is_slip || is_number(amount_of(cell).number) || !is_label(row, 0, words == 0)) break;
        header_ = &row;
        ++words;
    }
    if (format_.has_header.value_or(false) && header_ == nullptr && start_ < rows_.size())
        header_ = &rows_[start_++];
    if (words <= most_heading_lines) return;
    ambiguous(rows_[0], in_quotes(rows_[0].cells[0]) +
                            " is not a number; pass over a long heading with --skip, or "
                            "order words with --type text");
}

/// Titles are narrower than the table or have one cell.
bool Surveyor::is_title(const Row& row) const {
    const bool names_all_but_one =
        row.width + 1 == layout_.columns && row.cells.size() > 1 && !row.has(CellKind::number) &&
        &row + 1 != rows_.data() + rows_.size() && (&row + 1)->has(CellKind::number);
    const bool is_label = row.kinds[0] == CellKind::word || row.kinds[0] == CellKind::amount;
    return row.is_comment || (is_label && !names_all_but_one &&
                              (row.width < layout_.columns || row.cells.size() == 1 ||
                               row.cells[0].starts_with('#')));
}

/// A header has words or dates where the rest has numbers. It may have numbers too, if they look
/// like names.
bool Surveyor::is_header(std::size_t index) {
    const Row& row = rows_[index];
    const SampledRows rest = rows_from(index + 1);
    if (rest.empty())
        return !wants_text() && !row.has(CellKind::number) && !row.has(CellKind::moment);
    const std::size_t shift = row.width + 1 == layout_.columns ? 1 : 0;
    bool has_labels = false;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const CellKind below = kind_of_column(rest, column + shift);
        const bool is_price = !amount_of(row.cell(column)).currency.empty();
        const bool differs =
            row.kind(column) == CellKind::word || rest[0].kind(column) != CellKind::amount;
        has_labels = has_labels ||
                     (is_label(row, column, true) && !is_price && differs && is_typed(below)) ||
                     (row.kind(column) == CellKind::moment && below == CellKind::number);
    }
    const NumberedNames names{rows_from(index)};
    if (names.count == 0) return has_labels;
    const bool is_introduced = has_labels || row.cells[0].empty();
    if (is_introduced &&
        (names.count_up ? names.count > 1 || !has_labels : names.are_years && names.most_stand_out))
        return true;
    if (names.are_years && (names.step_evenly ? names.most_stand_out || names.count > 2
                                              : index > 0 && names.most_stand_out))
        return true;
    const bool are_next_years =
        names.are_years && names.follow_on && !NumberedNames{rest}.are_years;
    may_be_header_ = has_labels || are_next_years || (names.are_years && names.most_stand_out) ||
                     (names.count_up && names.count > 1 &&
                      (names.most_stand_out || (names.first == 0 && names.count > 2)));
    return false;
}

/// A second row of names, or one of units. A row with a name of its own and one bad value is
/// neither.
bool Surveyor::continues_header(std::size_t index) const {
    const Row& row = rows_[index];
    if (row.has(CellKind::number) || row.has(CellKind::moment) || row.is_comment) return false;
    std::size_t labels = 0;
    std::size_t units = 0;
    bool has_name = false;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const CellKind below = kind_of_column(rows_from(index + 1), column);
        if (row.kind(column) == CellKind::amount && is_typed(below)) return false;
        if (row.kind(column) != CellKind::word) continue;
        has_name = has_name || below == CellKind::word;
        labels += is_typed(below) ? 1 : 0;
        units += is_typed(below) && is_a_unit(row.cell(column)) ? 1 : 0;
    }
    return labels > 1 || units > 0 || (labels == 1 && !has_name);
}

void Surveyor::take_header(std::size_t index) {
    header_ = &rows_[index];
    may_be_header_ = false;
    start_ = index + 1;
    while (start_ < std::min(index + most_heading_lines, rows_.size()) && !wants_text() &&
           continues_header(start_))
        ++start_;
}

void Surveyor::find_heading() {
    if (format_.has_header == false) {
        while (start_ < rows_.size() && rows_[start_].is_comment &&
               !rows_[start_].has(CellKind::number))
            ++start_;
        return;
    }
    if (layout_.columns == 1) return find_heading_of_list();
    while (start_ + 1 < rows_.size() && is_title(rows_[start_])) ++start_;
    if (is_header(start_) || format_.has_header) return take_header(start_);
    // With no header below it, a short row with a number is as likely a row of the table.
    const auto may_be_values = [&](const Row& row) {
        if (row.cells[0] == "total" && row.width < layout_.columns)
            return false;  // As `ls -l` begins.
        return row.has(CellKind::number) &&
               (!row.is_comment || (layout_.delimiter != ' ' && row.width == layout_.columns));
    };
    while (start_ > 0 && may_be_values(rows_[start_ - 1])) --start_;
    const Row* above = start_ > 0 ? &rows_[start_ - 1] : nullptr;
    if (above != nullptr && above->cells.size() > 1 && above->width >= layout_.columns)
        header_ = above;
}

/// A title may say the same as the column's name, so a row of the table's own width comes first. Of
/// the comments, only the last before the values can be a header.
bool Surveyor::find_named_column(const std::string& name, bool only_at_the_top) {
    const std::size_t end = only_at_the_top ? std::min(start_ + 1, rows_.size()) : rows_.size();
    for (const auto& [exact, full] : {std::pair{true, true}, {false, true}, {false, false}}) {
        for (std::size_t index = 0; index < end; ++index) {
            const Row& row = rows_[index];
            const auto is_it = [&, exact = exact](const std::string& cell) {
                return exact ? cell == name : same_letters(cell, name);
            };
            const auto found = std::ranges::find_if(row.cells, is_it);
            const bool is_followed =
                index + 1 < rows_.size() &&
                (rows_[index + 1].is_comment || !rows_[index + 1].has(CellKind::number));
            const bool is_remark =
                row.is_comment && (row.width != layout_.columns ||
                                   (is_followed && rows_[index + 1].width == row.width));
            if (found == row.cells.end() || (full && row.width < layout_.columns) || is_remark)
                continue;
            if (std::count_if(found, row.cells.end(), is_it) > 1)
                ambiguous(row, "several columns are named " + in_quotes(name) +
                                   "; give --column a number");
            take_header(index);
            layout_.column = found - row.cells.begin();
            return true;
        }
    }
    return false;
}

void Surveyor::ask_about_header() const {
    if (!may_be_header_ || start_ >= rows_.size() || wants_text()) return;
    const Row& row = rows_[start_];
    if (layout_.column && row.kind(*layout_.column) == CellKind::missing) return;
    ambiguous(row, "does this line name the columns, or hold values such as " +
                       in_quotes(row.cell(layout_.column.value_or(0))) +
                       "? Give --header or --no-header");
}

void Surveyor::remark_on_heading() {
    if (start_ == 0) {
        if (layout_.columns > 1 && layout_.column && rows_.size() > 1 && !format_.has_header)
            layout_.remarks.push_back("found no header, so line " + std::to_string(rows_[0].line) +
                                      " is read as values; --header passes over it");
        return;
    }
    const std::string_view name = name_of(layout_.column.value_or(0));
    layout_.remarks.push_back((start_ == 1 ? "took line " : "took the lines up to ") +
                              std::to_string(rows_[start_ - 1].line) + " for the heading" +
                              (name.empty() ? "" : ", " + in_quotes(name)));
}

}  // namespace wordram
