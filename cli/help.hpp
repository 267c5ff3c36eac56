// The help texts, for a terminal of 80 columns.
#pragma once

#include <wordram/cli/command.hpp>

namespace wordram::cli {

std::string help_text(const std::vector<Command>& commands);
std::string help_text(const Command& command);

}  // namespace wordram::cli
