// In place of cli/crash_guard.cpp. It guards against a user's own C++, which cannot be linked in
// here.
#include <wordram/cli/crash_guard.hpp>

void wordram::cli::guard_against_crashes() {}
