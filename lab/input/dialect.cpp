#include <algorithm>

#include <wordram/lab/input/dialect.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

bool has_several_cells(const SampledRow& row) {
    return std::ranges::count_if(row.cells, [](const auto& cell) { return !cell.empty(); }) > 1;
}

bool parts(const SampledRow& row, const Dialect& dialect) {
    // Tabs and spaces may be mere padding, so they must part something.
    if (dialect.delimiter == ' ')
        return has_several_cells(row) && row.has(CellKind::number) &&
               !row.cells[0].ends_with(',') && row.cells[1] != "%";
    return row.width > 1 && (dialect.delimiter != '\t' || has_several_cells(row) ||
                             has_several_cells(dialect.rows[0]));
}

bool parts_most(const Dialect& dialect, bool every_cell) {
    std::size_t parted = 0;
    std::size_t all = 0;
    for (const SampledRow& row : dialect.rows) {
        const bool is_footer = parted > 0 && row.width == 1 && row.kinds[0] == CellKind::word;
        parted += !row.is_comment && parts(row, dialect) ? 1 : 0;
        all += row.is_comment || is_footer ? 0 : 1;
    }
    if (every_cell) return parted > 0;
    return usual_width(dialect.rows) > 1 && 2 * parted >= all;
}

/// The rows that fit, and whether a column has numbers or times.
using Merit = std::pair<std::size_t, bool>;

Merit merit_of(const Dialect& dialect, bool wants_text) {
    const std::size_t width = usual_width(dialect.rows);
    const auto has_stray_quote = [](const std::string& cell) {
        return std::ranges::count(cell, '"') % 2 == 1;
    };
    std::size_t fitting_rows = 0;
    bool has_typed_column = false;
    for (const SampledRow& row : dialect.rows) {
        // A title may have a comma without being parted by it.
        const bool is_title = &row == dialect.rows.data() && row.reads_as_prose &&
                              !dialect.rows.back().reads_as_prose;
        if (!row.is_comment && !is_title && row.width == width &&
            std::ranges::none_of(row.cells, has_stray_quote))
            ++fitting_rows;
    }
    for (std::size_t column = 0; column < std::min(width, SampledRow::most_cells) && !wants_text;
         ++column) {
        const auto is_readable = [&](const SampledRow& row) {
            return row.kind(column) == CellKind::moment ||
                   is_number(amount_of(row.cell(column)).number);
        };
        has_typed_column = has_typed_column || (is_typed(kind_of_column(dialect.rows, column)) &&
                                                std::ranges::any_of(dialect.rows, is_readable));
    }
    return {fitting_rows, has_typed_column};
}

/// Whether each line is one date or price, such as `Mar 1, 2024` or `$1,200`, below a heading that
/// has no comma.
bool has_one_value_a_line(SampledRows rows) {
    std::size_t values = 0;
    for (const SampledRow& row : rows) {
        const std::string& line = row.cells[0];
        const WrittenAmount amount =
            row.kinds[0] == CellKind::amount ? amount_of(line) : WrittenAmount{};
        const bool is_price = !amount.currency.empty() &&
                              (line.starts_with(amount.currency) || amount.currency == "€");
        if (row.kinds[0] == CellKind::moment || is_price) {
            ++values;
        } else if (!row.is_comment &&
                   line.find_first_of(values == 0 ? ",;|\t" : ";|\t") != std::string::npos) {
            return false;
        }
    }
    return values > 0 && 2 * values >= rows.size();
}

bool is_ruled_out(char candidate, const FileFormat& format) {
    if (candidate == ',') return format.mark == Mark::comma;
    return candidate == ' ' && format.type == KeyType::text && !format.column && !format.every_cell;
}

}  // namespace

Dialect dialect_of(LineReader& lines, const FileFormat& format) {
    if (format.delimiter) return {*format.delimiter, first_rows(lines, *format.delimiter, format)};
    const bool wants_text = format.type == KeyType::text;
    const auto read_with = [&](char delimiter, bool is_needed) -> std::optional<Dialect> {
        try {
            return Dialect{delimiter, first_rows(lines, delimiter, format)};
        } catch (const FileError&) {
            // Under the wrong delimiter a quote may seem stray, but the first line shows the right
            // one.
            const std::string_view text = lines.at_hand();
            if (is_needed && delimiter != ' ' &&
                text.find(delimiter) < text.find_first_of("\r\n\""))
                throw;
            return std::nullopt;
        }
    };
    std::optional<Dialect> best = read_with(no_delimiter, false);
    if (best && !wants_text && !format.every_cell && has_one_value_a_line(best->rows)) return *best;
    best.reset();
    for (const char candidate : std::string_view{"\t;|, "}) {
        if (is_ruled_out(candidate, format) || (candidate == ' ' && best)) continue;
        std::optional<Dialect> other = read_with(candidate, !best);
        if (!other || !parts_most(*other, format.every_cell)) continue;
        if (best && merit_of(*other, wants_text) <= merit_of(*best, wants_text)) continue;
        if (best)
            other->remark = "took " + name_of_delimiter(candidate) +
                            " for the delimiter, and not " + name_of_delimiter(best->delimiter);
        best = std::move(other);
    }
    return best ? *best : Dialect{no_delimiter, first_rows(lines, no_delimiter, format)};
}

std::string name_of_delimiter(char delimiter) {
    if (delimiter == no_delimiter) return "none";
    if (delimiter == '\t' || delimiter == ' ') return delimiter == ' ' ? "spaces" : "a tab";
    return in_quotes(std::string{delimiter});
}

}  // namespace wordram
