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

/// A count such as a problem's argument. A formula in N rounds down; a plain number must be whole.
std::uint64_t parse_amount(const std::string& text, std::uint64_t n);

/// A limit on steps, comparisons or passes, rounded down and held to what the meter can count.
std::uint64_t parse_limit(const std::string& text, const Variables& variables);

/// S, rounded down. It must fit the host's memory.
std::uint64_t parse_space(const std::string& text, const Variables& variables);

/// From 8 to the widest that any algorithm can have.
unsigned parse_word_bits(const std::string& text);
std::uint64_t parse_seed(const std::string& text);

/// The items of a list such as `a,b`. A comma within brackets parts nothing.
std::vector<std::string> split_list(const std::string& list);

Model parse_model(const std::string& text);

}  // namespace wordram
