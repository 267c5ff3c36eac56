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

/// Lines of aligned columns. `alignment` has an 'l' or an 'r' for each column.
std::string table(const std::vector<Row>& rows, std::string_view alignment,
                  const std::string& indent = {});

}  // namespace wordram
