// What the commands that make single runs have in common.
#pragma once

#include <wordram/cli/command.hpp>
#include <wordram/lab/run/outcome.hpp>

namespace wordram::cli {

/// `own`, then `--trace` and the INPUT and BUDGETS flags.
std::vector<FlagSpec> with_run_flags(std::vector<FlagSpec> own);

/// Loads the input, runs the algorithm on it, and prints the answer and the report. Without a
/// `problem` it is the algorithm's.
ExitCode run_and_report(const Flags& flags, const Algorithm& algorithm, const Problem* problem,
                        const Catalogue& catalogue);

/// Prints all that people are told of an outcome. A JSON document is the caller's to print.
ExitCode report(const Outcome& outcome, const Flags& flags, bool is_answer_printed);

}  // namespace wordram::cli
