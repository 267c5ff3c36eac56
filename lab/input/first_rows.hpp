// The first rows of a text, from which its layout is worked out, and what kind of thing each cell
// is.
#pragma once

#include <span>
#include <string>
#include <vector>

#include <wordram/lab/input/cells.hpp>
#include <wordram/lab/input/file_format.hpp>

namespace wordram {

enum class CellKind : std::uint8_t {
    missing,
    number,
    amount,  ///< Meant as a number, though perhaps unreadable: `$10`, `<0.5`.
    moment,
    word,
};

CellKind kind_of(std::string_view cell, const FileFormat& format);

struct SampledRow {
    /// Cells beyond these are counted and not kept.
    static constexpr std::size_t most_cells = 1 << 14;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view{cells[column]} : "";
    }
    [[nodiscard]] CellKind kind(std::size_t column) const {
        return column < kinds.size() ? kinds[column] : CellKind::missing;
    }
    [[nodiscard]] bool has(CellKind wanted) const;

    std::uint64_t line = 0;
    std::vector<std::string> cells;  ///< Without the empty ones at the end.
    std::vector<CellKind> kinds;
    std::size_t width = 0;    ///< With them.
    bool is_comment = false;  ///< Its `#` is left out, since it may be the header.
    bool begins_with_quote = false;
    bool reads_as_prose = false;  ///< A blank follows its first delimiter.
};

using SampledRows = std::span<const SampledRow>;

/// Leaves `lines` where they were, also if it throws FileError.
std::vector<SampledRow> first_rows(LineReader& lines, char delimiter, const FileFormat& format);

/// What most of a column's cells are, where amounts count as numbers. `missing` if all are.
CellKind kind_of_column(SampledRows rows, std::size_t column);

inline bool is_typed(CellKind kind) { return kind != CellKind::missing && kind != CellKind::word; }

/// The commonest width, and of two as common the later, since titles come first.
std::size_t usual_width(SampledRows rows);

}  // namespace wordram
