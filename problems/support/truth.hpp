// What is true of the keys, found the plain way. Judges use this, and no algorithm does.
#pragma once

#include <wordram/problems/problem.hpp>

namespace wordram::problems {

/// The rank that a stable sort gives a position, from 1. One scan.
std::uint64_t rank_of(const Instance& instance, std::uint64_t position);
std::uint64_t position_of_rank(const Instance& instance, std::uint64_t rank);
/// All positions, in the tape's order.
std::vector<std::uint64_t> sorted_positions(const Instance& instance);

/// How many cells hold the key at `position`, that one included. One scan.
std::uint64_t occurrences(const Instance& instance, std::uint64_t position);

/// The cells that hold one key.
struct Tie {
    std::uint64_t first = 0;   ///< The least of their positions.
    std::uint64_t second = 0;  ///< The next, if there is one.
    std::uint64_t count = 0;
};
/// Every key that occurs at least `least` times, the smallest first.
std::vector<Tie> ties_of(const Instance& instance, std::uint64_t least);

/// Of the cells with the key at `position`, the one whose rank is nearest to `rank`. Two scans.
std::uint64_t equal_key_near(const Instance& instance, std::uint64_t position, std::uint64_t rank);

/// Why `position` does not have `rank`, or "" if it has.
std::string objection_to_rank(const Instance& instance, std::uint64_t position, std::uint64_t rank);

/// "once", "twice", "3 times".
std::string times(std::uint64_t count);

}  // namespace wordram::problems
