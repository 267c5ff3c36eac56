#include <algorithm>

#include <wordram/lab/input/column.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// The same for -999 and -999.0.
std::optional<std::pair<std::int64_t, int>> exactly(const std::optional<Numeral>& numeral) {
    const auto number = numeral && !numeral->infinite ? to_fixed_point(*numeral) : std::nullopt;
    return number ? std::optional{std::pair{number->units, number->places}} : std::nullopt;
}

}  // namespace

Column::Column(const LineReader& lines, const FileFormat& format, const Layout& layout)
    : lines_(lines),
      format_(format),
      layout_(layout),
      mark_(layout.mark),
      doubts_points_(layout.delimiter == ';' && !layout.mark && !layout.others_show_points),
      shows_points_(layout.mark || layout.others_show_points),
      keys_(format.type.value_or(KeyType::decimal)),
      times_(format.date_order) {
    for (const std::string& token : format.missing) {
        if (const auto number = exactly(written_number(token, Mark::point, scratch_)))
            missing_numbers_.push_back(*number);
    }
}

bool Column::is_missing(std::string_view cell) const {
    return wordram::is_missing(cell, format_) ||
           (!format_.missing.empty() && wordram::is_missing(as_utf8(cell), format_));
}

bool Column::could_take(std::string_view cell) const {
    if (format_.type == KeyType::text) return !cell.empty();
    return layout_.holds_times ? is_moment(cell) : is_number(amount_of(as_utf8(cell)).number);
}

std::optional<double> Column::value_of(std::string_view cell) const {
    std::string scratch;
    // Markdown may set a total in bold.
    if (cell.size() > 4 && cell.starts_with("**")) cell = cell.substr(2, cell.size() - 4);
    const WrittenAmount amount = amount_of(as_utf8(cell));
    const auto numeral = written_number(amount.number, mark_.value_or(Mark::point), scratch);
    double value = 0;
    if (!numeral || numeral->infinite) return std::nullopt;
    read_double("0" + std::string(numeral->whole) + "." + std::string(numeral->fraction) + "e" +
                    std::to_string(numeral->exponent),
                value);
    return numeral->negative ? -value : value;
}

bool Column::takes_plain_numbers() const {
    return size_ > 0 && format_.missing.empty() && format_.type != KeyType::text &&
           !layout_.holds_times && mark_ != Mark::comma && unit_ == "";
}

void Column::note_line(std::uint64_t line) {
    if (line - size_ == lead_ && size_ > 0) return;
    lead_ = line - size_;
    line_changes_.add(LineChange{size_, line});
}

void Column::take(std::string_view cell, std::uint64_t line) {
    if (is_missing(cell)) return skip();
    if (format_.type == KeyType::text)
        keys_.add_text(as_utf8(cell));
    else if (layout_.holds_times)
        take_moment(cell, line);
    else if (!take_number(cell, line))
        return skip();
    note_line(line);
    ++size_;
}

void Column::take_moment(std::string_view cell, std::uint64_t line) {
    const std::string complaint = times_.add(cell);
    if (!complaint.empty()) lines_.fail(in_quotes(as_utf8(cell)) + complaint, line);
    if (times_.depends_on_order() && first_of_two_dates_.line == 0)
        first_of_two_dates_ = {std::string(cell), line};
}

bool Column::take_number(std::string_view cell, std::uint64_t line) {
    const bool is_bare = cell.find_first_not_of("0123456789.") == std::string::npos;
    const WrittenAmount amount = is_bare ? WrittenAmount{} : amount_of(as_utf8(cell));
    const std::string_view number = is_bare ? cell : amount.number;
    if (!mark_) settle_mark(number, amount.currency == "$" || amount.currency == "£", line);
    const auto numeral = written_number(number, mark_.value_or(Mark::point), scratch_);
    if (!numeral) lines_.fail(in_quotes(as_utf8(cell)) + why_no_number(number), line);
    watch_points(number, amount, line);
    const auto exact = exactly(numeral);
    if (std::ranges::count(missing_numbers_, exact) > 0) return false;
    require_one_unit(amount, exact && exact->first == 0, cell, line);
    const std::string complaint = keys_.add(numeral.value_or(Numeral{}));
    if (!complaint.empty()) lines_.fail(in_quotes(as_utf8(cell)) + complaint, line);
    return true;
}

void Column::watch_points(std::string_view number, const WrittenAmount& amount,
                          std::uint64_t line) {
    doubts_points_ = !shows_points_ && !mark_ && (doubts_points_ || amount.currency == "€");
    if (!doubts_points_) return;
    if (number.find('.') == std::string::npos) {
        hints_at_thousands_ = hints_at_thousands_ || number != "0";
    } else if (!is_number_with(number, Mark::comma)) {
        shows_points_ = true;
        doubts_points_ = false;
    } else {
        hints_at_thousands_ = hints_at_thousands_ || number.ends_with('0');
        if (first_with_point_.line == 0) first_with_point_ = {std::string(number), line};
    }
}

/// Zero is the same in any unit, and a table may show its currency in only some rows.
void Column::require_one_unit(const WrittenAmount& amount, bool is_zero, std::string_view cell,
                              std::uint64_t line) {
    if (currency_.empty()) currency_ = amount.currency;
    if (!amount.currency.empty() && amount.currency != currency_) {
        lines_.fail(in_quotes(as_utf8(cell)) + " is in another currency than the " + currency_ +
                        " above; write all in one unit",
                    line);
    }
    if (is_zero || unit_ == amount.unit) return;
    if (unit_) {
        lines_.fail(in_quotes(as_utf8(cell)) + " does not have the unit of " +
                        in_quotes(first_with_unit_.text) + " on line " +
                        std::to_string(first_with_unit_.line) +
                        "; write all in one unit, or give --missing to skip it",
                    line);
    }
    unit_ = amount.unit;
    first_with_unit_ = {as_utf8(cell), line};
}

/// The first comma settles the mark, by the custom of the file's delimiter or the currency if the
/// cell can be read in both ways.
void Column::settle_mark(std::string_view number, bool has_dollars, std::uint64_t line) {
    has_point_ = has_point_ || number.find('.') != std::string::npos;
    if (number.find(',') == std::string::npos) return;
    const bool point = is_number_with(number, Mark::point);
    const bool comma =
        is_number_with(number, Mark::comma) && !has_point_ && !(point && has_dollars);
    const bool is_a_cell = layout_.columns > 1 || format_.delimiter;
    if (comma && (layout_.delimiter == ';' || (!point && is_a_cell))) {
        mark_ = Mark::comma;
    } else if (!comma || !point || format_.delimiter || layout_.delimiter == ',') {
        mark_ = Mark::point;
    } else {
        lines_.fail("does the comma in " + in_quotes(number) +
                        " part thousands? If so, give --decimal-point; if not, --decimal-comma",
                    line);
    }
}

std::string Column::why_no_number(std::string_view cell) const {
    if (mark_ != Mark::comma && is_number_with(cell, Mark::comma))
        return " is not a number; for decimal commas give --decimal-comma";
    if (is_number_with(cell, Mark::point) && cell.find('.') == std::string::npos)
        return " has several commas, so they are no decimal marks; if they part thousands, give "
               "--decimal-point";
    if (std::ranges::count(cell, '/') == 2 &&
        cell.find_first_not_of("0123456789/") == std::string::npos)
        return " is not a number, and a date needs a year of four digits";
    if (is_number_with(cell, Mark::point))
        return " has a decimal point, among numbers with decimal commas; if those commas part "
               "thousands, give --decimal-point";
    if (looks_like_a_value(cell)) return " is not a number; mend it, or give --missing to skip it";
    return " is not a number; to skip such cells give their text to --missing, or to order words "
           "give --type text";
}

void Column::describe(Input& input) const {
    input.remarks = layout_.remarks;
    input.reading = layout_.reading;
    std::string kind =
        format_.type == KeyType::binary_float ? "numbers, rounded to floats" : "exact numbers";
    if (format_.type == KeyType::text) kind = "text";
    if (layout_.holds_times) kind = "dates or times";
    if (times_.depends_on_order()) {
        const std::string first = times_.order() == DateOrder::month_first ? "month" : "day";
        kind += ", with the " + first + " first";
        if (!format_.date_order)
            input.remarks.push_back("took the " + first + " to come first in dates");
    }
    if (mark_ == Mark::comma && !layout_.holds_times) {
        kind += ", with decimal commas";
        if (!format_.mark) input.remarks.emplace_back("took commas for decimal marks");
    }
    if (doubts_points_ && first_with_point_.line > 0)
        input.remarks.emplace_back(
            "took points for decimal marks; --decimal-comma reads them as parting thousands");
    if (const std::string unit = currency_ + unit_.value_or(""); !unit.empty()) {
        kind += ", in " + unit;
        if (unit != "%")
            input.remarks.push_back("read the numbers without their " + in_quotes(unit));
    }
    input.reading.emplace_back("keys", kind);
}

std::unique_ptr<Input> Column::finish() {
    if (doubts_points_ && hints_at_thousands_ && first_with_point_.line > 0) {
        lines_.fail(in_quotes(first_with_point_.text) + std::string(point_may_part_thousands),
                    first_with_point_.line);
    }
    if (times_.depends_on_order() && !times_.order()) {
        lines_.fail("does the day or the month come first in " +
                        in_quotes(first_of_two_dates_.text) +
                        "? No date in the column settles it; give --day-first or --month-first",
                    first_of_two_dates_.line);
    }
    std::unique_ptr<Input> input = layout_.holds_times ? times_.finish() : keys_.finish();
    input->skipped = skipped_;
    input->line_of = [mapping = line_changes_.finish()](std::uint64_t position) {
        const auto changes = mapping->as<LineChange>();
        const LineChange& last = *std::prev(std::partition_point(
            changes.begin(), changes.end(),
            [&](const LineChange& each) { return each.position <= position; }));
        return last.line + (position - last.position);
    };
    describe(*input);
    return input;
}

}  // namespace wordram
