// The lemmas that several algorithms share, and the constants that follow from them.
//
// A lemma's steps and comparisons are the round's own, without those of the rounds inside it. So a
// whole run costs the sum over all its rounds, and each claim's `reasons` work that sum out.
#pragma once

#include <wordram/algorithms/description.hpp>

namespace wordram::catalogue {

using Lemmas = std::vector<Algorithm::Lemma>;

inline Lemmas operator+(Lemmas first, const Lemmas& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// For each cell of a selection in the workspace. A test solves the lemmas' recurrence for these.
struct CostOfACell {
    int steps;
    int comparisons;
};
inline constexpr CostOfACell textbook_cell{410, 30};
inline constexpr CostOfACell sampled_cell{450, 35};

Lemmas of_textbook_selection();
/// With those of the textbook's, which it falls back on.
Lemmas of_sampled_selection();
Lemmas of_bit_vectors();
/// That a round of section 4 drops a quarter.
Lemmas of_pruning();
/// The rounds of section 4 on a wavelet stack. `for_a_scan` is what a scan pays beside its fingers.
Lemmas of_stack_rounds(const std::string& for_a_scan);
Lemmas of_sampling_passes();
Lemmas of_the_last_pass();

}  // namespace wordram::catalogue
