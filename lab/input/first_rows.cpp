#include <algorithm>
#include <map>

#include <wordram/lab/input/first_rows.hpp>
#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/written_number.hpp>

namespace wordram {
namespace {

constexpr std::size_t rows_looked_at = 200;
constexpr std::size_t bytes_looked_at = 1 << 20;

std::vector<SampledRow> read_rows(RowReader reader, bool wants_text) {
    std::vector<SampledRow> rows;
    for (std::size_t bytes = 0;
         rows.size() < rows_looked_at && bytes < bytes_looked_at && reader.next_row();) {
        if (!wants_text && is_rule(reader.text())) continue;
        SampledRow row{reader.line(), {}, 0, !wants_text && is_comment(reader.text())};
        if (row.is_comment) reader.drop_comment_sign();
        for (; const auto cell = reader.next_cell(); ++row.width) {
            bytes += cell.value_or("").size() + 8;
            if (row.width < SampledRow::most_cells) row.cells.push_back(as_utf8(cell.value_or("")));
        }
        while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
        if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    return rows;
}

bool has_several_cells(const SampledRow& row) {
    return std::count_if(row.cells.begin(), row.cells.end(),
                         [](const auto& cell) { return !cell.empty(); }) > 1;
}

bool is_no_comment(const SampledRow& row) { return !row.is_comment; }

}  // namespace

bool SampledRow::has_number() const { return std::any_of(cells.begin(), cells.end(), is_number); }

std::vector<SampledRow> first_rows(LineReader& lines, char delimiter, bool wants_text) {
    lines.set_mark();
    try {
        std::vector<SampledRow> rows = read_rows({lines, delimiter}, wants_text);
        lines.return_to_mark();
        return rows;
    } catch (const FileError&) {
        lines.return_to_mark();
        throw;
    }
}

std::size_t usual_width(std::span<const SampledRow> rows) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = 1;
    for (const SampledRow& row : rows) {
        if (!row.is_comment && ++counts[row.width] >= counts[usual]) usual = row.width;
    }
    return usual;
}

bool parts_most(std::span<const SampledRow> rows, char delimiter) {
    // Tabs and spaces may be mere padding, so they must part something.
    const auto parted = std::count_if(rows.begin(), rows.end(), [&](const SampledRow& row) {
        if (row.is_comment) return false;
        if (delimiter == ' ')
            return has_several_cells(row) && row.has_number() && !row.cells[0].ends_with(',') &&
                   row.cells[1] != "%";
        return row.width > 1 &&
               (delimiter != '\t' || has_several_cells(row) || has_several_cells(rows[0]));
    });
    return usual_width(rows) > 1 &&
           2 * parted >= std::count_if(rows.begin(), rows.end(), is_no_comment);
}

}  // namespace wordram
