// A list as JSON, Python or C write it: `[3, 1, 2]` or `{5,9,7}`, on any number of lines.
#pragma once

#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/line_reader.hpp>

namespace wordram {

/// Whether the text at hand begins as one.
bool is_bracketed_list(const LineReader& lines, const FileFormat& format);

std::unique_ptr<Input> read_bracketed_list(LineReader& lines, const FileFormat& format);

}  // namespace wordram
