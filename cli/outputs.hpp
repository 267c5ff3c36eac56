// The files that a command is asked to write.
#pragma once

#include <wordram/cli/command.hpp>

namespace wordram::cli {

/// A file would otherwise get the number of a closed stream, and with it all that is printed.
void occupy_standard_streams();

/// Throws unless each can be written, and would replace only an earlier file of its own kind that
/// the command does not use.
/// It changes no file, so a command that is refused here has lost nothing.
void check_outputs(const Flags& flags);

}  // namespace wordram::cli
