// The files that a command is asked to write.
#pragma once

#include <wordram/cli/command.hpp>

namespace wordram::cli {

/// Throws unless each can be written, and would replace nothing that the command reads or writes.
/// It changes no file, so a command that is refused here has lost nothing.
void check_outputs(const Flags& flags);

}  // namespace wordram::cli
