// Whether the outcomes prove that some positions have the ranks that they have.
#pragma once

#include <wordram/problems/problem.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram::problems {

/// `chosen` are in the tape's order, each once. They have their ranks on every input with these
/// outcomes just if every key is known to lie between the two that it does lie between. `detail` is
/// what to say if so. Unless the run found equal keys, it takes one pass and a few bits a key.
Proof prove_ranks(const Instance& instance, const Answer& chosen, Evidence& evidence,
                  std::string detail);

/// Facts that take every key away from one side of `pivot` that is not known to be there.
std::vector<Fact> emptying(const KnownOrder& known, KnownOrder::Side side, std::uint64_t pivot);

}  // namespace wordram::problems
