// In place of cli/heap_guard.cpp. It guards against a user's own C++, which cannot be linked in
// here.
#include <wordram/cli/heap_guard.hpp>

void wordram::cli::guard_the_heap() {}
