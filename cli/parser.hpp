// From argv to a command and its flags. The only user of CLI11.
#pragma once

#include <optional>
#include <vector>

#include <wordram/cli/command.hpp>

namespace wordram::cli {

struct Invocation {
    const Command* command = nullptr;
    Flags flags;
    int verbosity = 0;
};

/// Nothing if it has printed the help or the version. Throws std::invalid_argument on bad usage.
std::optional<Invocation> parse(int argc, const char* const* argv,
                                const std::vector<Command>& commands);

}  // namespace wordram::cli
