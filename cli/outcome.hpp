// A finished run, as the reports need it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <wordram/lab/select.hpp>

namespace wordram::cli {

struct Answer {
    std::uint64_t index = 0;
    std::optional<std::string> value = std::nullopt;   ///< Absent if the position is off the tape.
    std::optional<std::uint64_t> line = std::nullopt;  ///< In a text file.
};

struct Outcome {
    Result result;
    std::uint64_t n = 0;
    std::optional<std::uint64_t> k;  ///< Absent for sorting.
    std::optional<Answer> answer;
    std::vector<Answer> sorted;  ///< For JSON.
    std::uint64_t skipped = 0;
    std::string advice;

    /// Passes mean something only where every read belongs to one.
    bool counts_passes = false;
};

/// For a cell of a table: "ok", "wrong", or such as "space fault".
inline std::string outcome_of(const Result& result) {
    return result.fault ? std::string(name_of(result.fault->kind)) + " fault"
                        : name_of(result.status);
}

}  // namespace wordram::cli
