// The part of a check that is mostly about answers: all tiny inputs, and small ones of every shape.
#pragma once

#include <wordram/lab/check/ledger.hpp>

namespace wordram {

/// Every input of 1, 2, 3… keys, for as long as `work` lasts. Returns the runs that it made.
std::uint64_t try_every_input(Trials& trials, Ledger& ledger, std::uint64_t work,
                              std::uint64_t most_n);

/// All sizes up to a few dozen and awkward ones beyond, each with as many families and seeded
/// arguments as `work` allows. The outcomes of each run must prove its answer.
void try_small_inputs(Trials& trials, Ledger& ledger, std::uint64_t work, std::uint64_t most_n);

}  // namespace wordram
