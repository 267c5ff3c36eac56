// A list as JSON, Python or C write it: `[3, 1, 2]` or `{5,9,7}`, on any number of lines.
#pragma once

#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/line_reader.hpp>

namespace wordram {

/// Whether the text at hand begins as one.
bool is_bracketed_list(const LineReader& lines, const FileFormat& format);

/// Throws FileError if the list at hand may have commas within its numbers too, as in `1,200, 950`.
void refuse_two_kinds_of_comma(const LineReader& lines);

std::unique_ptr<Input> read_bracketed_list(LineReader& lines, const FileFormat& format);

}  // namespace wordram
