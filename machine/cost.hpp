// What a run may spend, and what it did spend.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace wordram {

/// What an algorithm may do with the tape.
enum class Model {
    random_access,  ///< Read any cell.
    streaming,      ///< Read the next cell, or rewind.
    restore,        ///< Also write cells of a private copy, which must end as it began.
};

/// The model's name on the command line, such as "random-access".
std::string_view name_of(Model model);

/// Numbers that an algorithm can ask for by name.
using Parameters = std::map<std::string, std::uint64_t, std::less<>>;

/// Limits that the machine enforces. An absent limit is no limit.
struct Budget {
    std::optional<std::uint64_t> space_bits = std::nullopt;
    std::optional<std::uint64_t> steps = std::nullopt;
    std::optional<std::uint64_t> comparisons = std::nullopt;
    std::optional<std::uint64_t> passes = std::nullopt;
};

/// Exact counts. `steps` is the total, and includes the comparisons, reads and rewinds.
struct Cost {
    std::uint64_t steps = 0;
    std::uint64_t comparisons = 0;
    std::uint64_t reads = 0;
    std::uint64_t passes = 0;
    std::uint64_t peak_bits = 0;

    friend bool operator==(const Cost&, const Cost&) = default;
};

/// What was spent while a phase of this name was the innermost one, so phases sum to the total.
struct PhaseCost {
    std::string name;
    std::uint64_t entries = 0;  ///< How often the phase began.
    Cost cost;
};

}  // namespace wordram
