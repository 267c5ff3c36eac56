// A run with nothing around it, compiled once with the meter and once without.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

/// Returns the position of the k-th smallest key.
using BareRun = std::uint64_t(std::string_view algorithm, std::span<const std::int64_t> keys,
                              std::uint64_t k, std::uint64_t space_bits);

namespace wordram {
BareRun bare_run;
}

#ifndef WORDRAM_BENCHMARK_UNMETERED
namespace wordram_unmetered {
BareRun bare_run;
}
#endif
