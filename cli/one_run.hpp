// What the commands that make single runs have in common.
#pragma once

#include <vector>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/run/experiment.hpp>

#include "command.hpp"
#include "outcome.hpp"

namespace wordram::cli {

/// `own`, then `--trace` and the INPUT and BUDGETS options.
std::vector<Option> with_run_options(std::vector<Option> own);

using OnOutput = std::function<void(Answer)>;

/// One run as the arguments set it up. If they name the adversary, only the size of `given` counts.
Outcome run_once(const Arguments& arguments, const Algorithm& asked_for, const Input& given,
                 const Catalogue& catalogue, Instruments instruments,
                 const OnOutput& on_output = nullptr);

/// Loads the input, runs the algorithm, and prints the result and the report.
ExitCode run_and_report(const Arguments& arguments, const Algorithm& algorithm,
                        const Catalogue& catalogue);

}  // namespace wordram::cli
