// The search for a costly input: hill-climbing over the policies of steered keys.
//
// A policy has a rule for each comparison site and says nothing of N. So the climb makes hundreds
// of runs on a few keys, and what it finds is then played on many.
#pragma once

#include <wordram/lab/check/trials.hpp>

namespace wordram {

struct Goal {
    /// Higher is worse for the algorithm.
    std::function<double(const Measurement&)> score;
    /// If set, the keys are run under another seed than the one that they were steered against.
    bool needs_fresh_seed = false;
};

/// Climbs from each of `starts` for about `work` in all, on at most `most_n` keys. Returns the
/// steered families that it found best, with some from halfway up, which often scale better.
std::vector<Family> search(Trials& trials, const Goal& goal, const std::vector<Family>& starts,
                           std::uint64_t work, std::uint64_t most_n);

}  // namespace wordram
