// The table's width, the column of the keys, and their decimal mark.
#include <algorithm>
#include <charconv>

#include <wordram/lab/input/bracketed_list.hpp>
#include <wordram/lab/input/dialect.hpp>
#include <wordram/lab/input/surveyor.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

bool has_commas_only_within_numbers(std::string_view line) {
    const auto is_digit = [&](std::size_t at) {
        return at < line.size() && line[at] >= '0' && line[at] <= '9';
    };
    for (std::size_t at = 0; (at = line.find(',', at)) != std::string::npos; ++at) {
        if (!is_digit(at - 1) || !is_digit(at + 1)) return false;
    }
    return true;
}

/// Whether it only numbers the rows.
bool is_an_index(SampledRows rows, std::size_t column, std::string_view name) {
    for (const char* usual : {"id", "no", "no.", "nr", "#", "index", "row", "run", "rank"}) {
        if (same_letters(name, usual)) return true;
    }
    const std::size_t first = rows[0].cell(column) == "0" ? 0 : 1;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i].cell(column) != std::to_string(first + i)) return false;
    }
    return rows.size() > 1;
}

/// Of rows with one cell more than their header: whether that is surely the first, as R and pandas
/// write them, and not half of a later one, as in `12 ms`, `10,50` or a date with its time.
bool begin_with_names(SampledRows rows, char delimiter) {
    const SampledRow& row = rows[0];
    if (row.begins_with_quote || delimiter == ',') return row.begins_with_quote;
    for (std::size_t column = 1; delimiter == ' ' && column < row.cells.size(); ++column) {
        const CellKind before = row.kind(column - 1);
        if (before == CellKind::moment && row.kind(column) == CellKind::moment) return false;
        if (before == CellKind::number && column > 1 && row.cell(column).size() > 1 &&
            is_a_unit(row.cell(column)))
            return false;
    }
    return rows.size() == 1 || kind_of_column(rows, 0) != CellKind::number ||
           is_an_index(rows, 0, "");
}

/// Whether some of its cells begin like a value: `70`, `about 90`, `1/2`, `9:05`.
bool has_values(SampledRows rows, std::size_t column) {
    const auto count = std::ranges::count_if(rows, [&](const SampledRow& row) {
        const std::string_view cell = row.cell(column);
        return is_typed(row.kind(column)) || cell.find_first_of("0123456789") == 0;
    });
    return 4 * static_cast<std::size_t>(count) >= rows.size();
}

bool shows(Mark mark, std::string_view cell) {
    const std::string number = amount_of(cell).number;
    return is_number_with(number, mark) &&
           !is_number_with(number, mark == Mark::point ? Mark::comma : Mark::point);
}

/// A row with a cell such as `1.200`, if others are like `950` and all points could part thousands.
/// Whoever wrote 1.2 with two zeros would have given 950 its decimals too.
const SampledRow* padded_among_bare(SampledRows rows, std::size_t column) {
    const SampledRow* padded = nullptr;
    bool has_bare = false;
    for (const SampledRow& row : rows) {
        if (row.is_comment || row.kind(column) == CellKind::missing) continue;
        const std::string number = amount_of(row.cell(column)).number;
        const std::size_t length = number.size() - (number.starts_with('-') ? 1 : 0);
        if (number.find('.') == std::string::npos) {
            if (length > 3) return nullptr;
            has_bare = has_bare || length > 1;
        } else if (padded == nullptr && number.ends_with('0')) {
            padded = &row;
        }
    }
    return has_bare ? padded : nullptr;
}

}  // namespace

Layout Surveyor::survey() {
    if (!find_count_line()) {
        Dialect dialect = dialect_of(lines_, format_);
        layout_.delimiter = dialect.delimiter;
        rows_ = std::move(dialect.rows);
        if (rows_.empty()) return layout_;
        if (!dialect.remark.empty()) layout_.remarks.push_back(dialect.remark);
        layout_.columns = usual_width(rows_);
        if (format_.column)
            find_given_column();
        else
            find_heading();
        if (start_ < rows_.size() && !layout_.column) find_width();
        if (start_ < rows_.size() && !layout_.column) choose_column();
        ask_about_header();
        remark_on_heading();
    }
    layout_.first_line = start_ < rows_.size() ? rows_[start_].line : rows_.back().line + 1;
    find_neighbours();
    find_mark();
    describe();
    return layout_;
}

std::string_view Surveyor::name_of(std::size_t column) const {
    return header_ == nullptr || column < unnamed_columns_
               ? ""
               : header_->cell(column - unnamed_columns_);
}

std::string Surveyor::columns_listed() const {
    constexpr std::size_t most_listed = 12;
    if (header_ == nullptr || header_->cells.size() < 2) return counted(layout_.columns, "column");
    const std::vector<std::string>& names = header_->cells;
    std::string list;
    for (std::size_t i = 0; i < std::min(names.size(), most_listed); ++i)
        list += (i == 0 ? "" : ", ") + in_quotes(names[i]);
    return list + (names.size() > most_listed ? " and more" : "");
}

/// Rows may be wider than their header in three ways: they end in delimiters, in a text with
/// spaces, or begin with their names.
void Surveyor::find_width() {
    const SampledRows rows = values();
    const auto for_all = [&](const auto& holds) {
        return std::ranges::all_of(
            rows, [&](const Row& row) { return row.is_comment || row.width == 1 || holds(row); });
    };
    layout_.width = layout_.columns;
    std::size_t narrowest = layout_.columns;
    for (const Row& row : rows) {
        if (!row.is_comment && row.width > 1 && row.has(CellKind::number))
            narrowest = std::min(narrowest, row.width);
    }
    const std::size_t named =
        header_ != nullptr && layout_.columns > 1 ? header_->width : layout_.columns;
    if (layout_.delimiter == ' ' && narrowest > 1) {
        const std::size_t last = std::min(named, narrowest) - 1;
        // The last name of `df` has two words.
        layout_.has_open_end = named <= narrowest + 1 && last > 0 &&
                               kind_of_column(rows, last) == CellKind::word &&
                               for_all([&](const Row& row) {
                                   return row.width == last + 1 || row.kind(last) == CellKind::word;
                               });
        if (layout_.has_open_end) return void(layout_.columns = layout_.width = last + 1);
    }
    if (named >= layout_.columns ||
        for_all([&](const Row& row) { return row.cells.size() <= named; })) {
        layout_.columns = named;
        layout_.width = std::max(layout_.width, named);
        return;
    }
    if (named + 1 == layout_.columns && !header_->is_comment &&
        begin_with_names(rows, layout_.delimiter)) {
        unnamed_columns_ = 1;
        layout_.has_row_names = true;
        layout_.remarks.emplace_back(
            "took the first cell of each row for its name, since the header has one fewer");
    } else if (layout_.column) {
        ambiguous(*header_,
                  "this header has fewer cells than the rows. If those begin with their names, "
                  "give --column " +
                      std::to_string(*layout_.column + 2) +
                      "; if the extra cells come later, --column " +
                      std::to_string(*layout_.column + 1) +
                      "; for numbers with commas, give --decimal-comma or --delimiter none");
    }
}

/// `2` is a place or a name, whichever the file has. `number:2` and `name:2` say which.
void Surveyor::find_given_column() {
    std::string name = as_utf8(trimmed(format_.column.value_or("")));
    const auto take_prefix = [&](std::string_view prefix) {
        const bool has_it =
            name.starts_with(prefix) && name.size() > prefix.size() &&
            name.find_first_not_of("0123456789", prefix.size()) == std::string::npos;
        if (has_it) name.erase(0, prefix.size());
        return has_it;
    };
    const bool is_name = take_prefix("name:");
    const bool is_place = take_prefix("number:");
    std::size_t number = 0;
    const bool has_digits =
        !name.empty() && std::from_chars(name.data(), name.data() + name.size(), number).ptr ==
                             name.data() + name.size();
    if (has_digits && (!is_name || layout_.columns > 1)) find_heading();
    if (has_digits && !is_name && number >= 1 && number <= layout_.columns) {
        if (start_ < rows_.size()) find_width();
        layout_.column = number - 1;
        const std::size_t named =
            header_ == nullptr ? 0
                               : std::ranges::find(header_->cells, name) - header_->cells.begin();
        if (is_place || header_ == nullptr || named == header_->cells.size() ||
            named + unnamed_columns_ == number - 1)
            return;
        ambiguous(*header_, "column " + std::to_string(named + unnamed_columns_ + 1) +
                                " is named " + name + ". Give --column name:" + name +
                                " for that one, or --column number:" + name +
                                " to count from the left");
    }
    if (is_place || format_.has_header == false || !find_named_column(name, has_digits)) {
        if (!has_digits) find_heading();
        throw FileError(lines_.name() + " has no column " + in_quotes(name) + "; it has " +
                        columns_listed());
    }
    if (start_ < rows_.size() && header_->width == 1 && layout_.columns > 1 &&
        layout_.delimiter == ',' && !values()[0].begins_with_quote) {
        ambiguous(*header_,
                  "this header has fewer cells than the rows. If those begin with their names, "
                  "give --column 2; "
                  "for numbers with commas, give --decimal-comma or --delimiter none");
    }
    if (start_ < rows_.size()) find_width();
    layout_.columns = std::max(layout_.columns, layout_.column.value_or(0) + 1);
    layout_.column = layout_.column.value_or(0) + unnamed_columns_;
}

/// Refuses to take commas for delimiters if each row could as well be one number.
void Surveyor::check_commas() const {
    if (format_.delimiter || layout_.delimiter != ',' ||
        (header_ != nullptr && header_->cells.size() > 1))
        return;
    std::vector<Row> whole = first_rows(lines_, no_delimiter, format_);
    std::erase_if(whole,
                  [&](const Row& row) { return row.is_comment || row.line < values()[0].line; });
    // Such as 12,50 kg, of which one part alone would pass for a number.
    const auto is_plain = [](CellKind kind) {
        return kind == CellKind::number || kind == CellKind::missing;
    };
    const bool has_words = !std::ranges::all_of(
        values(), [&](const Row& row) { return std::ranges::all_of(row.kinds, is_plain); });
    const auto is_one = [&](const Row& row) {
        return is_plain(row.kinds[0]) ||
               (has_words && has_commas_only_within_numbers(row.cells[0]) &&
                values()[0].kinds[0] != CellKind::moment);
    };
    const auto example = std::ranges::find_if(
        whole, [&](const Row& row) { return row.cells[0].find(',') != std::string::npos; });
    if (example == whole.end() || !std::ranges::all_of(whole, is_one)) return;
    ambiguous(*example, "is " + in_quotes(example->cells[0]) +
                            " one number or several? Give --decimal-comma, or --delimiter none if "
                            "the commas part thousands, or --delimiter , if they part numbers" +
                            (example->cells[0].find(' ') != std::string::npos
                                 ? ". If spaces part the numbers, give --delimiter space"
                                 : ""));
}

/// In a list, spaces may part thousands, but hardly in a number of over nine digits that stands
/// alone.
void Surveyor::check_spaces() const {
    if (format_.delimiter || wants_text()) return;
    const auto groups = [](const Row& row) {
        return row.kinds[0] == CellKind::number ? std::ranges::count(row.cells[0], ' ') + 1 : 0;
    };
    const auto longest = std::ranges::max_element(values(), {}, groups);
    const auto grouped_rows =
        std::ranges::count_if(values(), [&](const Row& row) { return groups(row) > 1; });
    if (groups(*longest) < 4 || grouped_rows > 1) return;
    ambiguous(*longest, "is " + in_quotes(longest->cells[0]) +
                            " one number or several? Give --delimiter none, or --every-cell");
}

void Surveyor::choose_column() {
    if (layout_.columns > 1) check_commas();
    if (layout_.delimiter == ',' && !format_.delimiter && !wants_text() &&
        (format_.every_cell || values().size() == 1))
        refuse_two_kinds_of_comma(lines_);
    if (format_.every_cell) return;
    if (layout_.columns == 1) {
        check_spaces();
        layout_.column = 0;
        return;
    }
    if (values().size() == 1 && (header_ == nullptr || header_->cells.size() < 2) &&
        !wants_text() && !values()[0].has(CellKind::word)) {
        may_be_header_ = false;
        return;
    }
    choose_among_columns();
}

void Surveyor::choose_among_columns() {
    std::vector<std::size_t> numeric;
    std::vector<std::size_t> others;
    for (std::size_t column = 0; column < std::min(layout_.columns, Row::most_cells); ++column) {
        const CellKind kind = kind_of_column(values(), column);
        layout_.were_blank.push_back(kind == CellKind::missing);
        if (column < unnamed_columns_ || kind == CellKind::missing) continue;
        if (wants_text() || kind == CellKind::number)
            numeric.push_back(column);
        else if (has_values(values(), column))
            others.push_back(column);
    }
    // Dates beside one column of numbers only say when, unless that column only counts the rows.
    std::vector<std::size_t> fitting = numeric;
    if (numeric.empty() ||
        (numeric.size() == 1 && is_an_index(values(), numeric[0], name_of(numeric[0]))))
        fitting.insert(fitting.end(), others.begin(), others.end());
    if (fitting.size() != 1 ||
        (numeric.empty() && kind_of_column(values(), fitting[0]) != CellKind::moment)) {
        const bool has_only_numbers = numeric.size() == layout_.columns && header_ == nullptr;
        ambiguous(values()[0],
                  (fitting.size() < 2 ? "no column holds mostly numbers. " : "which column? ") +
                      std::string("Give --column a name or a number; the file has ") +
                      columns_listed() +
                      (has_only_numbers ? ". For all their numbers, give --every-cell" : "") +
                      ". For one key a line, give --delimiter none");
    }
    layout_.column = fitting[0];
    layout_.remarks.push_back(
        "took column " + std::to_string(fitting[0] + 1) + ", the only one with " +
        (wants_text() ? "cells" : (numeric.empty() ? "dates or times" : "numbers")));
}

/// The kinds of the columns, and those that say something about the keys.
void Surveyor::find_neighbours() {
    for (std::size_t column = 0; column < std::min(layout_.columns, Row::most_cells); ++column)
        layout_.kinds.push_back(kind_of_column(values(), column));
    layout_.last_may_be_empty = std::ranges::any_of(
        values(), [&](const Row& row) { return row.cell(layout_.columns - 1).empty(); });
    const std::size_t keys = layout_.column.value_or(0);
    layout_.holds_times =
        !format_.type && keys < layout_.kinds.size() && layout_.kinds[keys] == CellKind::moment;
    if (!layout_.column || layout_.columns == 1 || wants_text()) return;
    if (keys > 0 || (layout_.kinds.size() > 1 && layout_.kinds[1] != CellKind::missing))
        layout_.label_column = keys == 0 ? 1 : 0;
    for (std::size_t column = layout_.kinds.size(); column-- > unnamed_columns_;) {
        if (column != keys && layout_.kinds[column] == CellKind::word &&
            (keys == 0 || layout_.kinds[0] != CellKind::moment))
            layout_.label_column = column;
    }
    if (layout_.delimiter != ' ' || format_.column) return;
    for (const std::size_t column : {keys - 1, keys + 1}) {
        const auto is_unit = [&](const Row& row) {
            return row.is_comment || is_a_unit(row.cell(column));
        };
        // Single letters are as likely names.
        const auto is_long = [&](const Row& row) { return row.cell(column).size() > 1; };
        const auto is_path = [&](const Row& row) {
            return row.cell(column).find_first_of("/([<") != std::string::npos;
        };
        if (std::ranges::all_of(values(), is_unit) && std::ranges::any_of(values(), is_long) &&
            std::ranges::none_of(values(), is_path))
            layout_.unit_column = column;
    }
}

/// The first cell that can be read in only one way settles it.
void Surveyor::find_mark() {
    layout_.mark = format_.mark;
    if (wants_text() || layout_.holds_times) return;
    for (const Row& row : values()) {
        const std::size_t first = layout_.column.value_or(0);
        const std::size_t end = layout_.column ? first + 1 : row.cells.size();
        for (std::size_t column = first; !layout_.mark && !row.is_comment && column < end;
             ++column) {
            if (shows(Mark::point, row.cell(column))) layout_.mark = Mark::point;
            if (shows(Mark::comma, row.cell(column))) layout_.mark = Mark::comma;
        }
    }
    // In a plain list one comma is likelier a slip than a sign of how all are written.
    const auto has_currency = [](const Row& row) {
        return !amount_of(row.cells[0]).currency.empty();
    };
    if (layout_.mark == Mark::comma && layout_.columns == 1 && !format_.mark &&
        !format_.delimiter && std::ranges::none_of(values(), has_currency))
        layout_.mark.reset();
    if (!layout_.mark && layout_.column) ask_about_points();
}

/// 1.234 and 1,234 are read by custom, unless the rest of the file speaks against that.
void Surveyor::ask_about_points() {
    const auto any_shows = [&](Mark mark) {
        return std::ranges::any_of(values(), [&](const Row& row) {
            return std::ranges::any_of(row.cells,
                                       [&](const std::string& cell) { return shows(mark, cell); });
        });
    };
    const std::size_t column = layout_.column.value_or(0);
    const auto marked = std::ranges::find_if(values(), [&](const Row& row) {
        const std::string number = amount_of(row.cell(column)).number;
        return is_number(number) && number.find_first_of(".,") != std::string::npos;
    });
    layout_.others_show_points = any_shows(Mark::point) && !any_shows(Mark::comma);
    const Row* padded = padded_among_bare(values(), column);
    if (padded != nullptr && !any_shows(Mark::point) && !any_shows(Mark::comma) &&
        layout_.delimiter != ',' && amount_of(padded->cell(column)).currency.empty())
        ambiguous(*padded, in_quotes(padded->cell(column)) + std::string(point_may_part_thousands));
    if (layout_.columns == 1 || marked == values().end()) return;
    const std::string question = in_quotes(marked->cell(column)) + " can be read in two ways, and ";
    if (any_shows(Mark::comma)) {
        if (layout_.delimiter == ';') return void(layout_.mark = Mark::comma);
        ambiguous(*marked,
                  question +
                      "another column has decimal commas; give --decimal-comma or --decimal-point");
    }
}

void Surveyor::describe() {
    std::string column = "every cell";
    if (layout_.column) {
        const std::string_view name = name_of(*layout_.column);
        column = std::to_string(*layout_.column + 1) + " of " + grouped(layout_.columns) +
                 (name.empty() ? "" : ", " + in_quotes(name));
    }
    layout_.reading = {
        {"kind",
         "text in " + (lines_.encoding().empty() ? "UTF-8 or Windows-1252" : lines_.encoding())},
        {"delimiter", name_of_delimiter(layout_.delimiter)},
        {"header", header_ == nullptr ? "none" : "line " + std::to_string(header_->line)},
        {"values", "from line " + std::to_string(layout_.first_line)},
        {"column", column}};
}

Layout layout_of(LineReader& lines, const FileFormat& format) {
    return Surveyor{lines, format}.survey();
}

}  // namespace wordram
