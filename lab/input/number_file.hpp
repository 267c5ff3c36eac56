// Text files with one integer or decimal on each line.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/line_reader.hpp>

namespace wordram {

/// "-" is standard input. Blank lines and padding are ignored. Throws FileError at the first line
/// that is not a number, and if there is no number at all.
std::unique_ptr<Input> read_numbers(const std::string& path, const ReadProgress& progress = {});

/// Writes a file that `read_numbers` reads back as the same keys.
void write_numbers(const std::string& path, const Input& input);

/// Keys from what `text_at` gave.
std::unique_ptr<Input> input_of_texts(const std::vector<std::string>& texts, bool is_text);

}  // namespace wordram
