// Naming algorithms on the command line.
#pragma once

#include <string>
#include <vector>

#include "command.hpp"

namespace wordram::cli {

/// The items of lists such as `a,b`. A comma within brackets parts nothing.
std::vector<std::string> split_lists(const std::vector<std::string>& lists);

Catalogue algorithms_named(const std::vector<std::string>& names, const Catalogue& catalogue);

/// The words after the program's name that run this algorithm.
std::string invocation_of(const Algorithm& algorithm);

Option jobs_option();
unsigned jobs_of(const Arguments& arguments);

}  // namespace wordram::cli
