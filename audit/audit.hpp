// The audit: it finds all state and work in an algorithm that the meter would miss.
//
// The machine's types meter what they touch, so it is enough to show that an algorithm touches
// nothing else. The audit reads the sources with clang's front end, and accepts only what it knows
// to be metered or free. boundary.hpp says which declarations are the machine's. The inspector
// visits every declaration, statement and call of the rest, and the call graph then finds recursion
// that keeps no frame. rules.cpp has each rule with its remedy.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <wordram/audit/rules.hpp>

namespace wordram::audit {

struct Request {
    std::vector<std::string> sources;
    std::vector<std::string> compiler_flags;
    std::string entries;  ///< A file that declares functions which the sources must define.
    std::filesystem::path include_folder;  ///< The folder that holds `wordram/`.
};

struct Report {
    std::vector<Finding> findings;  ///< By file and line; one for each rule that a line breaks.
    std::string compiler_errors;    ///< If there are any, nothing was audited.
};

/// Throws std::runtime_error if a source cannot be read.
Report audit(const Request& request);

}  // namespace wordram::audit
