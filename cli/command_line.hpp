// The whole `wordram` command as a function.
#pragma once

#include <wordram/algorithms/catalogue.hpp>

namespace wordram {

/// Runs the command that `argv` names, with `extra` after the built-in algorithms in the
/// catalogue. Returns the exit code.
int command_line(int argc, const char* const* argv, const Catalogue& extra = {});

}  // namespace wordram
