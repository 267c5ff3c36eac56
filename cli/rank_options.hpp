// The options that say which rank to find.
#pragma once

#include <cstdint>
#include <vector>

#include "command.hpp"

namespace wordram::cli {

std::vector<Option> rank_options();

/// Finds the mistakes that do not depend on N.
void check_rank_syntax(const Arguments& arguments);

std::uint64_t rank_of(const Arguments& arguments, std::uint64_t n);

}  // namespace wordram::cli
