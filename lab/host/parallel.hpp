// Independent runs on several threads.
#pragma once

#include <cstddef>
#include <functional>

namespace wordram {

/// How many threads can run at once; at least 1.
unsigned host_cores();

/// Calls `work` for each index below `count`. If any calls throw, it throws what the one with the
/// lowest index did, so that the number of jobs changes nothing.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace wordram
