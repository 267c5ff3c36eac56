// Inputs made to order. The same kind, N and seed give the same keys everywhere.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace wordram {

/// Not among `generator_names`, since it makes its keys only in play against an algorithm.
inline constexpr std::string_view adversary_name = "adversary";

std::vector<std::string> generator_names();

/// Throws std::invalid_argument if the host cannot hold N generated keys.
void require_room_for_keys(std::uint64_t n);

/// Throws std::invalid_argument for an unknown kind, and for an N that the host cannot hold.
std::vector<std::int64_t> generate(std::string_view kind, std::uint64_t n, std::uint64_t seed = 1);

}  // namespace wordram
