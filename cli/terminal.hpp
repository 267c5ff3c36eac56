// Layout and colour for people.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wordram::cli {

bool stderr_is_terminal();
bool stdout_is_terminal();

/// `text` in red, if stderr is a terminal and NO_COLOR is not set.
std::string alarming(const std::string& text);

/// Quoted for a shell, if it needs that.
std::string shell_word(const std::string& text);

using Row = std::vector<std::string>;

std::string csv(const std::vector<Row>& rows);

/// Lines of aligned columns. `alignment` has an 'l' or an 'r' for each column.
std::string table(const std::vector<Row>& rows, std::string_view alignment,
                  const std::string& indent = {});

}  // namespace wordram::cli
