// The plots of a comparison of runs on one input.
#pragma once

#include <vector>

#include <wordram/lab/report/plot.hpp>
#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// An algorithm that does not adapt is one point, at the bits that it needs.
Plot steps_against_space(const std::vector<Outcome>& runs, std::uint64_t n);

/// The runs that stream, beside lg N / lg s. It has no curves if none streams.
Plot passes_against_space(const std::vector<Outcome>& runs, std::uint64_t n);

}  // namespace wordram
