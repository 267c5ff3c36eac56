// Reads algorithms with clang's front end, and finds all state and work that the meter would miss.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <wordram/audit/rules.hpp>

namespace wordram::audit {

struct Request {
    std::vector<std::string> sources;
    std::vector<std::string> compiler_flags;
    std::filesystem::path include_folder;  ///< The folder that holds `wordram/`.
};

struct Report {
    std::vector<Finding> findings;  ///< By file and line; one for each rule that a line breaks.
    std::string compiler_errors;    ///< If there are any, nothing was audited.
};

/// Throws std::runtime_error if a source cannot be read.
Report audit(const Request& request);

}  // namespace wordram::audit
