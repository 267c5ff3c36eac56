// How many keys could still be equal, for all that the outcomes say.
#pragma once

#include <wordram/problems/support/known_order.hpp>

namespace wordram::problems {

/// The most positions that can all hold one key, where that is not the key at any of `apart_from`.
/// Throws TooMuchWork if finding them would take more than seconds.
std::vector<std::uint64_t> largest_possible_tie(const KnownOrder& known,
                                                const std::vector<std::uint64_t>& apart_from = {});

/// The facts that make these positions equal.
std::vector<Fact> tying(const std::vector<std::uint64_t>& positions);

}  // namespace wordram::problems
