// Seeded property tests, with RapidCheck's headers kept to one source file.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace wordram::test {

/// A number from `least` to `most`. Call it within a property; a failing case shrinks it.
std::uint64_t pick(std::uint64_t least, std::uint64_t most);

/// Tries `cases` cases from a fixed seed. The property returns what is wrong, or nothing.
void check_property(int cases, const std::function<std::string()>& property);

}  // namespace wordram::test
