// Faults: the ways in which the machine stops a run.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace wordram {

enum class FaultKind {
    space,        ///< An allocation would pass S.
    steps,        ///< The step budget is used up.
    comparisons,  ///< The comparison budget is used up.
    passes,       ///< The pass budget is used up.
    overflow,     ///< A result does not fit its word or cell.
    bounds,       ///< An index lies outside its array or the tape.
    division,     ///< Division by zero.
    model,        ///< The model forbids this use of the tape.
    depth,        ///< Runaway recursion.
    escape,       ///< State that the meter cannot see.
};

/// The kind's name in reports, such as "space".
std::string_view name_of(FaultKind kind);

/// Workspace that was live when a run faulted.
struct LiveAllocation {
    std::string name;
    std::uint64_t bits = 0;
};

/// A call in a student's program, and the line that it had reached.
struct ActiveCall {
    std::string function;
    std::uint64_t line = 0;
};

/// Everything that is known about a fault.
struct FaultReport {
    FaultKind kind{};
    std::string message;   ///< What happened, with the numbers.
    std::string location;  ///< "file:line", or empty where the line is not known.
    std::string phase;
    std::uint64_t step = 0;               ///< Steps taken before the run stopped.
    std::vector<LiveAllocation> largest;  ///< Space faults only: what was live, largest first.
    std::string source_line;              ///< Programs only: the text of the line.
    std::vector<ActiveCall> calls;        ///< Programs only, the outermost first.
};

}  // namespace wordram
