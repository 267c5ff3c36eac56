// `auto`: the built-in algorithm that suits N, S and the model best.
#pragma once

#include <cstdint>

#include <wordram/algorithms/all_problems.hpp>
#include <wordram/lab/select.hpp>

namespace wordram {

/// `algorithm` itself, unless it is `auto`. If nothing fits, the leanest, so that its fault names
/// the least S that would do.
const Algorithm& resolve(const Algorithm& algorithm, std::uint64_t n, const Options& options);

}  // namespace wordram
