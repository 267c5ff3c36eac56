// The JSON documents of docs/json.md. Each is whole, and ends in a line end.
#pragma once

#include <wordram/lab/check/check.hpp>
#include <wordram/lab/check/every_input.hpp>
#include <wordram/lab/grade/grading.hpp>
#include <wordram/lab/run/tracing.hpp>

namespace wordram {

std::string outcome_json(const Outcome& outcome);
/// The same, with what repeats the run.
std::string worst_json(const Outcome& outcome, bool is_exact, const std::string& command);
std::string proof_json(const Exhaustion& found, const Request& request,
                       const CommandFor& command_for);
std::string comparison_json(const std::vector<Outcome>& outcomes);
std::string check_json(const std::vector<CheckResult>& results, const CommandFor& command_for);
std::string replay_json(const ReplayOutcome& outcome);
std::string listing_json(const std::string& listing);
std::string grades_json(const Assignment& assignment, const std::vector<Grade>& grades);
/// Gradescope's results.json.
std::string gradescope_json(const Assignment& assignment, const Grade& grade);
std::string catalogue_json(const Catalogue& catalogue);
/// Each with the algorithms that the catalogue has for it.
std::string problems_json(const std::vector<const Problem*>& problems, const Catalogue& catalogue);
std::string error_json(const std::string& message);

}  // namespace wordram
