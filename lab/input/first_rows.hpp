// The first rows of a text, from which its layout is worked out.
#pragma once

#include <span>
#include <string>
#include <vector>

#include <wordram/lab/input/cells.hpp>

namespace wordram {

struct SampledRow {
    /// Cells beyond these are counted and not kept.
    static constexpr std::size_t most_cells = 1 << 14;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view{cells[column]} : "";
    }
    [[nodiscard]] bool has_number() const;

    std::uint64_t line = 0;
    std::vector<std::string> cells;  ///< Without the empty ones at the end.
    std::size_t width = 0;           ///< With them.
    bool is_comment = false;         ///< Its `#` is left out, since it may be the header.
};

/// Leaves `lines` where they were, also if it throws FileError.
std::vector<SampledRow> first_rows(LineReader& lines, char delimiter, bool wants_text);

/// The commonest width, and of two as common the later, since titles come first.
std::size_t usual_width(std::span<const SampledRow> rows);

/// Whether the delimiter that the rows were read with parts most of them.
bool parts_most(std::span<const SampledRow> rows, char delimiter);

}  // namespace wordram
