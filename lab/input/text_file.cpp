// Reading the values of a text file, once its layout is known.
#include <algorithm>

#include <wordram/lab/input/key_builder.hpp>
#include <wordram/lab/input/layout.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

/// Which line each key came from. It notes only where the lines and the keys get out of step.
class LineMap {
public:
    void add(std::uint64_t position, std::uint64_t line) {
        if (line - position == lead_ && position > 0) return;
        lead_ = line - position;
        changes_.add(Change{position, line});
    }

    std::function<std::uint64_t(std::uint64_t)> finish() {
        return [mapping = changes_.finish()](std::uint64_t position) {
            const auto changes = mapping->as<Change>();
            const Change& last = *std::prev(
                std::partition_point(changes.begin(), changes.end(),
                                     [&](const Change& it) { return it.position <= position; }));
            return last.line + (position - last.position);
        };
    }

private:
    struct Change {
        std::uint64_t position;
        std::uint64_t line;
    };
    Spool changes_;
    std::uint64_t lead_ = 0;
};

/// The same for -999 and -999.0.
std::optional<std::pair<std::int64_t, int>> exactly(const std::optional<Numeral>& numeral) {
    const auto number = numeral && !numeral->infinite ? to_fixed_point(*numeral) : std::nullopt;
    return number ? std::optional{std::pair{number->units, number->places}} : std::nullopt;
}

class TextReader {
public:
    TextReader(Source& source, const FileFormat& format)
        : lines_(source, format.encoding),
          format_(format),
          keys_(format.type.value_or(KeyType::decimal)) {
        while (lines_.line() < format.skip && lines_.next()) {
        }
        // A spreadsheet may name its delimiter in the first line.
        const std::string_view start = lines_.at_hand();
        if (start.starts_with("sep=") && start.find_first_of("\r\n") == 5) {
            format_.delimiter = format.delimiter.value_or(start[4]);
            lines_.next();
        }
        layout_ = layout_of(lines_, format_);
        for (const std::string& token : format.missing) {
            if (const auto number = exactly(written_number(token, Mark::point, scratch_)))
                missing_numbers_.push_back(*number);
        }
    }

    std::unique_ptr<Input> read() {
        const bool is_plain = layout_.delimiter == no_delimiter && format_.missing.empty() &&
                              layout_.mark != Mark::comma;
        while (lines_.line() + 1 < layout_.first_line && lines_.next()) {
        }
        for (RowReader rows{lines_, layout_.delimiter};;) {
            if (is_plain && keys_.takes_fixed_point()) take_plain_lines();
            if (!rows.next_row()) break;
            if (format_.type != KeyType::text && (is_comment(rows.text()) || is_rule(rows.text())))
                ++lines_passed_over_;
            else
                take_row(rows);
        }
        std::unique_ptr<Input> input = keys_.finish();
        input->skipped = skipped_;
        input->line_of = line_map_.finish();
        input->remarks = layout_.remarks;
        if (lines_passed_over_ > 0)
            input->remarks.push_back("passed over " + counted(lines_passed_over_, "comment or rule",
                                                              "comments or rules"));
        if (!doubt_.empty()) input->remarks.push_back(doubt_ + ", and was read as a key");
        if (layout_.mark == Mark::comma && !format_.mark)
            input->remarks.emplace_back("took commas for decimal marks");
        return input;
    }

private:
    /// The common case at full speed: lines of up to 18 digits, with perhaps a sign and a point.
    void take_plain_lines() {
        const char* const start = lines_.at_hand().data();
        const char* line = start;
        std::uint64_t count = 0;
        line_map_.add(keys_.size(), lines_.line() + 1);
        for (;; ++count) {
            const char* const digits = line + (*line == '-' ? 1 : 0);
            const char* at = digits;
            std::uint64_t units = 0;
            const auto take_digits = [&] {
                for (; static_cast<unsigned char>(*at - '0') < 10; ++at)
                    units = units * 10 + (*at - '0');
            };
            take_digits();
            const char* const point = at;
            if (*at == '.' && format_.type != KeyType::integer) ++at, take_digits();
            const int places = at == point ? 0 : static_cast<int>(at - point - 1);
            if (point == digits || at - digits > max_places || at[*at == '\r' ? 1 : 0] != '\n')
                break;
            if (!keys_.add_if_it_fits(
                    {static_cast<std::int64_t>(digits == line ? units : 0 - units), places}))
                break;
            has_point_ = has_point_ || places > 0;
            line = at + (*at == '\r' ? 2 : 1);
        }
        lines_.pass(line - start, count);
    }

    void take_row(RowReader& rows) {
        std::size_t count = 0;
        std::size_t filled = 0;  // Up to the last cell that is not empty.
        const std::uint64_t skipped_before = skipped_;
        for (; const auto cell = rows.next_cell(); ++count) {
            if (!cell.value_or("").empty()) filled = count + 1;
            if (count == 0 && layout_.column > 0) note_doubts(cell.value_or(""), rows.line());
            if (count < layout_.were_blank.size() && layout_.were_blank[count] &&
                is_number(cell.value_or("")) && !is_missing(cell.value_or(""), format_.missing))
                lines_.fail(
                    "column " + std::to_string(count + 1) + " has numbers too; give --column",
                    rows.line());
            if (layout_.column.value_or(count) == count) take_cell(cell.value_or(""), rows.line());
        }
        if (filled == 0) return void(skipped_ = skipped_before + (layout_.columns == 1 ? 1 : 0));
        if (!layout_.column) return void(skipped_ -= count - filled);
        if (filled > layout_.columns || count <= *layout_.column ||
            (count < layout_.columns && layout_.delimiter == ' ')) {
            lines_.fail("this row has " + counted(count, "cell") + " where the others have " +
                            grouped(layout_.columns),
                        rows.line());
        }
    }

    void note_doubts(std::string_view first_cell, std::uint64_t line) {
        const bool is_total = same_letters(first_cell, "total");
        if (doubt_.empty() && (is_total || first_cell.starts_with('#')))
            doubt_ = "line " + std::to_string(line) + " looks like a " +
                     (is_total ? "total" : "comment");
    }

    void take_cell(std::string_view cell, std::uint64_t line) {
        if (is_missing(cell, format_.missing) ||
            (!format_.missing.empty() && is_missing(as_utf8(cell), format_.missing)))
            return void(++skipped_);
        if (format_.type == KeyType::text) {
            line_map_.add(keys_.size(), line);
            return keys_.add_text(as_utf8(cell));
        }
        if (!layout_.mark) settle_mark(cell, line);
        const auto numeral = written_number(cell, layout_.mark.value_or(Mark::point), scratch_);
        if (!missing_numbers_.empty() && std::find(missing_numbers_.begin(), missing_numbers_.end(),
                                                   exactly(numeral)) != missing_numbers_.end())
            return void(++skipped_);
        line_map_.add(keys_.size(), line);
        const std::string complaint = numeral ? keys_.add(*numeral) : why_no_number(cell);
        if (!complaint.empty()) lines_.fail(in_quotes(as_utf8(cell)) + complaint, line);
    }

    /// The first comma settles the mark, by the custom of the file's delimiter if the cell can be
    /// read in both ways.
    void settle_mark(std::string_view cell, std::uint64_t line) {
        has_point_ = has_point_ || cell.find('.') != std::string::npos;
        if (cell.find(',') == std::string::npos) return;
        const bool point = is_number_with(cell, Mark::point);
        const bool comma = is_number_with(cell, Mark::comma) && !has_point_;
        if (comma &&
            (layout_.delimiter == ';' || (!point && (layout_.columns > 1 || format_.delimiter)))) {
            layout_.mark = Mark::comma;
        } else if (!comma || !point || format_.delimiter || layout_.delimiter == ',') {
            layout_.mark = Mark::point;
        } else {
            lines_.fail("does the comma in " + in_quotes(cell) +
                            " part thousands? If so, give --decimal-point; if not, --decimal-comma",
                        line);
        }
    }

    [[nodiscard]] std::string why_no_number(std::string_view cell) const {
        if (layout_.mark != Mark::comma && is_number_with(cell, Mark::comma))
            return " is not a number; for decimal commas give --decimal-comma";
        if (is_number_with(cell, Mark::point))
            return " has a decimal point, among numbers with decimal commas; if those commas part "
                   "thousands, give --decimal-point";
        if (is_amount(as_utf8(cell)))
            return " is not a number; remove its currency, brackets or unit, or give --missing to "
                   "skip it";
        return " is not a number; give --missing for a mark of missing values, or --type text to "
               "order words";
    }

    LineReader lines_;
    FileFormat format_;
    Layout layout_;
    KeyBuilder keys_;
    LineMap line_map_;
    std::string scratch_;
    std::uint64_t skipped_ = 0;
    std::vector<std::pair<std::int64_t, int>> missing_numbers_;
    std::uint64_t lines_passed_over_ = 0;
    std::string doubt_;  ///< About the first row that may not be meant as one of the values.
    bool has_point_ = false;
};

}  // namespace

std::unique_ptr<Input> read_text(Source& source, const FileFormat& format) {
    return TextReader{source, format}.read();
}

}  // namespace wordram
