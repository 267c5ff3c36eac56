// What the commands that make one run have in common.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "command.hpp"
#include "outcome.hpp"

namespace wordram::cli {

/// `own`, then `--quiet` and the INPUT and BUDGETS options.
std::vector<Option> with_run_options(std::vector<Option> own);

/// Loads the input, runs the algorithm, and prints the result and the report.
ExitCode run_and_report(const Arguments& arguments, const Algorithm& algorithm,
                        const Catalogue& catalogue);

}  // namespace wordram::cli
