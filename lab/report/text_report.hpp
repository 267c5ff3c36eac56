// Reports: outcomes, verdicts and grades in words, tables, JSON and pages.
//
// Each function here makes a string and does nothing else, so every front end says the same. What a
// user wrote is escaped for its medium on the way in. This file has a single run, for people.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// The keys of a right answer, one a line.
std::string answer_lines(const Outcome& outcome);

/// A line with the answer of a verified run.
std::string headline_of(const Outcome& outcome);
/// A line with what an adversary has forced, or nothing.
std::string lower_bound_of(const Outcome& outcome);
/// Those two, and what the run cost, in all and by phase.
std::string cost_report(const Outcome& outcome);

/// Both are empty if the run is verified.
struct Failure {
    std::string heading;  ///< Such as "space fault:".
    std::string text;
};
Failure failure_report(const Outcome& outcome);

}  // namespace wordram
