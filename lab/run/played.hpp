// Inputs that are made in play against the algorithm. Each ends as plain keys, which are run again.
#pragma once

#include <wordram/lab/input/steering.hpp>
#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// Before a generator's name: an input with the same outcomes, on which the answer is wrong.
inline constexpr std::string_view lookalike_prefix = "lookalike:";

/// Those that have a name of their own.
std::vector<std::string> adversary_names();

/// Whether a generator's name is that of such an input. It may end in `@` and a seed for the play,
/// so that the same keys can be run under other seeds.
bool is_played(std::string_view generator);

struct Play {
    std::vector<std::int64_t> keys;
    Cost cost;                                    ///< About what making them took.
    std::vector<SteeredKeys::Asker> askers = {};  ///< If they were steered.
    std::uint64_t effort = 0;                     ///< Of keeping their order, likewise.
    std::optional<LowerBound> lower_bound = std::nullopt;
    /// Whether the keys give all the answers that were given, so that `cost` is theirs too.
    bool is_consistent = true;
};

/// Steering heeds none of the plan's limits, so that the keys do not depend on them, and is cut off
/// only after `most_steps`. Throws std::invalid_argument for a malformed name, and for an algorithm
/// that reads bits.
Play play(const std::string& generator, const Plan& plan, const Instruments& instruments = {},
          std::uint64_t most_steps = max_budget);

}  // namespace wordram
