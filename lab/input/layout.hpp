// Working out from its first lines how a text file is laid out.
//
// The evidence is the kind of each cell: a number, an amount, a time, a word, or missing. It
// settles in turn the delimiter (dialect.hpp), where the values begin (heading.cpp), and the column
// and its decimal mark (layout.cpp). One reading that fits is taken, with a remark. If two fit and
// give different keys, the error names the line, both, and the flag for each.
#pragma once

#include <wordram/lab/input/first_rows.hpp>

namespace wordram {

struct Layout {
    bool has_row_names = false;  ///< In a first column that the header leaves out.
    char delimiter = no_delimiter;
    std::optional<std::size_t> column;  ///< From 0. Absent if every cell is a key.
    std::size_t columns = 1;
    std::size_t width = 1;  ///< Of a row: the columns, and any empty cells that all rows end in.
    /// With spaces for the delimiter, whether the last column is a text that may hold more of them.
    bool has_open_end = false;
    std::optional<std::size_t> label_column;  ///< The one that would say "Total".
    std::optional<std::size_t> unit_column;   ///< As in `900 ms`. It must be the same in every row.
    std::vector<CellKind> kinds;              ///< Of each column.
    bool last_may_be_empty = false;
    bool holds_times = false;
    bool others_show_points = false;  ///< As decimal marks, in other columns.
    std::optional<Mark> mark;         ///< Absent while no cell has shown it.
    std::uint64_t first_line = 0;     ///< Of the values.
    /// If the column was chosen as the only one with values: those that had none at all.
    std::vector<bool> were_blank;
    std::vector<std::string> remarks;
    std::vector<std::pair<std::string, std::string>> reading;  ///< As an Input has it.
};

/// Leaves `lines` where they were. Throws FileError where the file is ambiguous.
Layout layout_of(LineReader& lines, const FileFormat& format);

/// Follows a cell such as "1.200" in a question.
inline constexpr std::string_view point_may_part_thousands =
    " can be read in two ways, since its point may part thousands. If it does, give "
    "--decimal-comma; if not, --decimal-point";

}  // namespace wordram
