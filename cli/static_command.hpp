// The wordram that needs no shared library, for a Gradescope bundle.
#pragma once

#include <string>

namespace wordram::cli {

/// Its path: beside this command in a build, or where it is installed, or this command itself.
/// Throws std::invalid_argument if there is none.
std::string static_command();

}  // namespace wordram::cli
