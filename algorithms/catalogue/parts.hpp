// The catalogue's parts. Descriptions are host code, which is why they stand apart from the
// algorithms.
//
// A claim's constants come from counting the steps of each loop, not from measuring. Worst cases
// that cannot coincide are still added up, so some claims are loose, and `wordram check` says
// which.
#pragma once

#include <wordram/algorithms/catalogue.hpp>

namespace wordram::catalogue {

Catalogue linear_time();
Catalogue any_space();
Catalogue few_words();
Catalogue other_models_and_sorting();

Catalogue several_ranks();
Catalogue equal_keys();
Catalogue nearest_neighbours();

}  // namespace wordram::catalogue
