// Naming algorithms, programs and problems on the command line.
#pragma once

#include <wordram/cli/command.hpp>
#include <wordram/lab/run/request.hpp>
#include <wordram/programs/program.hpp>

namespace wordram::cli {

/// The items of a flag that may be repeated, and may hold lists such as `a,b`.
std::vector<std::string> items_of(const Flags& flags, const std::string& name);

/// What `--problem` names, or null.
const Problem* problem_named(const Flags& flags, const Catalogue& catalogue);

/// A name that ends in .py is a student's program. It is compiled for `problem`, or if that is null
/// for the one whose function it defines.
Algorithm algorithm_named(const std::string& name, const Problem* problem, const Flags& flags,
                          const Catalogue& catalogue);
Algorithm program_named(const std::string& path, const Problem* problem, const Flags& flags,
                        const Catalogue& catalogue);

/// The limits on a program that are not budgets.
std::vector<FlagSpec> limit_flags();
program::Limits limits_of(const Flags& flags);

/// The shell command that carries out a request, under the name that this one was called by.
CommandFor shell_commands(const Flags& flags);

FlagSpec jobs_flag();
unsigned jobs_of(const Flags& flags);

void warn_unless_audited(const Algorithm& algorithm, const Flags& flags);

}  // namespace wordram::cli
