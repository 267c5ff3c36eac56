// Working out from its first lines how a text file is laid out.
#pragma once

#include <wordram/lab/input/cells.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/written_number.hpp>

namespace wordram {

struct Layout {
    char delimiter = no_delimiter;
    std::optional<std::size_t> column;  ///< From 0. Absent if the file is one line of numbers.
    std::size_t columns = 1;
    std::optional<Mark> mark;      ///< Absent while no cell has shown it.
    std::uint64_t first_line = 0;  ///< Of the values.
    /// If the column was chosen as the only one with numbers: those that had no values at all.
    std::vector<bool> were_blank;
    std::vector<std::string> remarks;
};

/// Leaves `lines` where they were. Throws FileError where the file is ambiguous.
Layout layout_of(LineReader& lines, const FileFormat& format);

}  // namespace wordram
