// A finished run, as the reports need it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <wordram/lab/select.hpp>

namespace wordram::cli {

struct Outcome {
    Result result;
    std::uint64_t n = 0;
    std::optional<std::uint64_t> k;                             ///< Absent for sorting.
    std::vector<std::pair<std::uint64_t, std::string>> sorted;  ///< Positions and keys, for JSON.
    std::optional<std::string> value;   ///< The key at `result.index`, if that is on the tape.
    std::optional<std::uint64_t> line;  ///< Of that key, in a text file.
    std::uint64_t skipped = 0;
    std::string advice;

    /// Passes mean something only where every read belongs to one.
    bool counts_passes = false;
};

}  // namespace wordram::cli
