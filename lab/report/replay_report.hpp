// A replay, for people.
#pragma once

#include <wordram/lab/run/tracing.hpp>

namespace wordram {

/// "ok", "disagrees", "incomplete", or without the keys "inconclusive".
std::string status_of(const ReplayOutcome& outcome);

std::string replay_text(const ReplayOutcome& outcome);
std::string state_text(const trace::State& state);

}  // namespace wordram
