// The algorithms and the problems, for people.
#pragma once

#include <wordram/algorithms/all_problems.hpp>

namespace wordram {

/// Its bounds, lemmas, parameters and source.
std::string algorithm_text(const Algorithm& algorithm);

/// A line for each.
std::string catalogue_text(const Catalogue& catalogue);

/// Each with the algorithms that the catalogue has for it.
std::string problems_text(const std::vector<const Problem*>& problems, const Catalogue& catalogue);

/// The warning for a report on an algorithm that was not audited.
std::string not_audited(const std::string& name);

}  // namespace wordram
