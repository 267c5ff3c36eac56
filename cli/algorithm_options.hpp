// Naming algorithms on the command line.
#pragma once

#include <string>
#include <vector>

#include <wordram/programs/program.hpp>

#include "command.hpp"

namespace wordram::cli {

/// The items of lists such as `a,b`. A comma within brackets parts nothing.
std::vector<std::string> split_lists(const std::vector<std::string>& lists);

/// A name that ends in .py is a student's program.
Catalogue algorithms_named(const std::vector<std::string>& names, const Catalogue& catalogue,
                           const Arguments& arguments);

/// The limits on a program that are not budgets.
std::vector<Option> limit_options();
program::Limits limits_of(const Arguments& arguments);

/// The words after the program's name that run this algorithm.
std::string invocation_of(const Algorithm& algorithm);

Option jobs_option();
unsigned jobs_of(const Arguments& arguments);

}  // namespace wordram::cli
