// Reports for people.
#pragma once

#include <string>

#include "outcome.hpp"

namespace wordram::cli {

/// What went wrong, where, and what to try. Empty if the answer was verified.
std::string failure_report(const Outcome& outcome);

/// The costs against their budgets, and by phase.
std::string cost_report(const Outcome& outcome);

}  // namespace wordram::cli
