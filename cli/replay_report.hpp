// A replay, for people.
#pragma once

#include <wordram/traces/replay.hpp>

namespace wordram::cli {

struct ReplayOutcome {
    trace::Fields setup;
    trace::Fields recorded;
    trace::Replay replay;
    trace::Finding execution;
};

/// "ok", "disagrees", "incomplete", or without the keys "inconclusive".
std::string status_of(const ReplayOutcome& outcome);

std::string replay_text(const ReplayOutcome& outcome);
std::string state_text(const trace::State& state);

}  // namespace wordram::cli
