// The algorithms and the problems, for people.
#pragma once

#include <wordram/algorithms/all_problems.hpp>

namespace wordram {

std::string catalogue_text(const Catalogue& catalogue);

/// Each with the algorithms that the catalogue has for it.
std::string problems_text(const std::vector<const Problem*>& problems, const Catalogue& catalogue);

}  // namespace wordram
