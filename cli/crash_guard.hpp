// Turns the crashes that an unaudited algorithm can cause by honest mistake into faults: running
// off the host's stack, and a fault that meets a `noexcept` function on its way out.
#pragma once

namespace wordram::cli {

/// From now on, for runs on this thread and on the threads that it starts.
void guard_against_crashes();

}  // namespace wordram::cli
