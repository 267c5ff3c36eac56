// From what a user typed to counts, ranks and budgets. Each throws std::invalid_argument.
#pragma once

#include <cstdint>
#include <string>

#include <wordram/lab/run/expression.hpp>
#include <wordram/machine/cost.hpp>

namespace wordram {

/// A whole number from `least` to `most`, such as `1e6` or `2^20`.
std::uint64_t parse_count(const std::string& text, std::uint64_t least, std::uint64_t most);

/// A rank in 1..N. A formula in N rounds down; a plain number must be whole.
std::uint64_t parse_rank(const std::string& text, std::uint64_t n);

/// max(1, ⌈Q·N⌉) for Q in 0..1, exactly.
std::uint64_t rank_of_quantile(const std::string& text, std::uint64_t n);

/// A limit on steps, comparisons or passes, rounded down and held to what the meter can count.
std::uint64_t parse_limit(const std::string& text, const Variables& variables);

/// S, rounded down. It must fit the host's memory.
std::uint64_t parse_space(const std::string& text, const Variables& variables);

Model parse_model(const std::string& text);

}  // namespace wordram
