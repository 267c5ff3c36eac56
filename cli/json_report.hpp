// Reports for programs. The keys are a promise to users. The only user of nlohmann-json.
#pragma once

#include <string>

#include "outcome.hpp"

namespace wordram::cli {

std::string outcome_json(const Outcome& outcome);
std::string catalogue_json(const Catalogue& catalogue);
std::string error_json(const std::string& message);

}  // namespace wordram::cli
