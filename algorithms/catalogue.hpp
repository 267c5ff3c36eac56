// The algorithms that come with wordram.
#pragma once

#include <string_view>
#include <vector>

#include <wordram/algorithms/description.hpp>

namespace wordram {

using Catalogue = std::vector<Algorithm>;

/// Those that select or sort, and `auto`.
const Catalogue& built_in_algorithms();

/// Throws std::invalid_argument, naming the nearest match, if there is none of that name.
const Algorithm& find_algorithm(std::string_view name,
                                const Catalogue& catalogue = built_in_algorithms());

}  // namespace wordram
