// The BUDGETS options, which set up the machine.
#pragma once

#include <cstdint>
#include <vector>

#include <wordram/lab/run/experiment.hpp>

#include "command.hpp"

namespace wordram::cli {

std::vector<Option> budget_options();

/// Finds the mistakes that do not depend on N, so that none waits for a long input to be read.
void check_budget_syntax(const Arguments& arguments);

Options machine_options(const Arguments& arguments, const Algorithm& algorithm, const Keys& keys);

}  // namespace wordram::cli
