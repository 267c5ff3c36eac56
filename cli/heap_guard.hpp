// Makes a host heap allocation by an algorithm an escape fault.
//
// It replaces the global `new`, so it belongs to the command and not to the library.
#pragma once

namespace wordram::cli {

/// From now on, on every thread.
void guard_the_heap();

}  // namespace wordram::cli
