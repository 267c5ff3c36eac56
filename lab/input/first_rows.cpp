#include <algorithm>
#include <array>
#include <map>

#include <wordram/lab/input/first_rows.hpp>

namespace wordram {
namespace {

constexpr std::size_t rows_looked_at = 200;
constexpr std::size_t bytes_looked_at = 1 << 20;

std::vector<SampledRow> read_rows(RowReader reader, char delimiter, const FileFormat& format) {
    const bool wants_text = format.type == KeyType::text;
    std::vector<SampledRow> rows;
    for (std::size_t bytes = 0;
         rows.size() < rows_looked_at && bytes < bytes_looked_at && reader.next_row();) {
        const std::string_view text = reader.text();
        if (!wants_text && is_rule(text)) continue;
        SampledRow row;
        row.line = reader.line();
        row.is_comment = !wants_text && is_comment(text);
        row.begins_with_quote = text.starts_with('"');
        row.reads_as_prose = text.substr(text.find(delimiter) + 1).starts_with(' ');
        if (row.is_comment) reader.drop_comment_sign();
        for (; const auto cell = reader.next_cell(); ++row.width) {
            bytes += cell.value_or("").size() + 8;
            if (row.width < SampledRow::most_cells) row.cells.push_back(as_utf8(cell.value_or("")));
        }
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        for (const std::string& cell : row.cells) row.kinds.push_back(kind_of(cell, format));
        if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    return rows;
}

}  // namespace

CellKind kind_of(std::string_view cell, const FileFormat& format) {
    if (is_missing(cell, format)) return CellKind::missing;
    if (is_number(cell)) return CellKind::number;
    if (is_moment(cell)) return CellKind::moment;
    return looks_like_a_value(cell) ? CellKind::amount : CellKind::word;
}

bool SampledRow::has(CellKind wanted) const { return std::ranges::count(kinds, wanted) > 0; }

std::vector<SampledRow> first_rows(LineReader& lines, char delimiter, const FileFormat& format) {
    lines.set_mark();
    try {
        std::vector<SampledRow> rows = read_rows({lines, delimiter}, delimiter, format);
        lines.return_to_mark();
        return rows;
    } catch (const FileError&) {
        lines.return_to_mark();
        throw;
    }
}

CellKind kind_of_column(SampledRows rows, std::size_t column) {
    std::size_t numbers = 0;
    std::size_t moments = 0;
    std::size_t words = 0;
    for (const SampledRow& row : rows) {
        const CellKind kind = row.is_comment ? CellKind::missing : row.kind(column);
        numbers += kind == CellKind::number || kind == CellKind::amount ? 1 : 0;
        moments += kind == CellKind::moment ? 1 : 0;
        words += kind == CellKind::word ? 1 : 0;
    }
    if (numbers + moments + words == 0) return CellKind::missing;
    if (numbers >= moments + words) return CellKind::number;
    return moments >= words ? CellKind::moment : CellKind::word;
}

std::size_t usual_width(SampledRows rows) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = 1;
    for (const SampledRow& row : rows) {
        // A line of words below the table is a footer.
        const bool is_footer = row.width == 1 && row.kinds[0] == CellKind::word && usual > 1;
        if (!row.is_comment && !is_footer && ++counts[row.width] >= counts[usual])
            usual = row.width;
    }
    return usual;
}

}  // namespace wordram
