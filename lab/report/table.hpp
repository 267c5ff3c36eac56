// Tables as aligned text and as CSV.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wordram {

using Row = std::vector<std::string>;

std::string csv(const std::vector<Row>& rows);

/// Lines of at most 80 columns, unless a word is longer. The first begins with `first_indent`.
std::string wrapped(std::string_view text, const std::string& first_indent = {},
                    const std::string& indent = {});

/// Each line wrapped, with its further lines indented a little more than it is.
std::string wrapped_lines(std::string_view text);

/// Without its last words, if it is wider than that.
std::string shortened(const std::string& text, std::size_t width);

/// Lines of aligned columns. `alignment` has an 'l' or an 'r' for each column, or for the last a
/// 'w', which wraps it.
std::string table(const std::vector<Row>& rows, std::string_view alignment,
                  const std::string& indent = {});

}  // namespace wordram
