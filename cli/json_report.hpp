// Reports for programs. The keys are a promise to users.
#pragma once

#include <string>

#include <wordram/lab/check/check.hpp>

#include "grade_report.hpp"
#include "outcome.hpp"
#include "replay_report.hpp"

namespace wordram::cli {

std::string outcome_json(const Outcome& outcome);
std::string comparison_json(const std::vector<Outcome>& outcomes);
std::string check_json(const std::vector<CheckResult>& results, const std::string& program);
std::string replay_json(const ReplayOutcome& outcome);
std::string listing_json(const std::string& listing);
std::string grades_json(const Assignment& assignment, const std::vector<Grade>& grades);
std::string gradescope_json(const Assignment& assignment, const Grade& grade);
std::string catalogue_json(const Catalogue& catalogue);
std::string error_json(const std::string& message);

}  // namespace wordram::cli
