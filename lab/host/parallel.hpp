// Independent runs on several threads.
#pragma once

#include <cstddef>
#include <functional>

namespace wordram {

/// Calls `work` for each index below `count`. If any calls throw, it throws what the one with the
/// lowest index did, so that the number of jobs changes nothing.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace wordram
