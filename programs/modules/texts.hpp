// The Python files of this folder, which the build puts into the library.
#pragma once

#include <map>
#include <string_view>

namespace wordram::program {

/// The source of each module, by its name.
std::map<std::string_view, std::string_view> module_texts();

}  // namespace wordram::program
