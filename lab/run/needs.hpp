// What an algorithm declares that it needs, held against what a run offers.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include <wordram/lab/run/experiment.hpp>
#include <wordram/lab/run/expression.hpp>

namespace wordram {

/// The keys' bits for an integer algorithm, and null for any other. Throws std::invalid_argument
/// if it needs integers and the keys are none.
const KeyBits* integers_for(const Algorithm& algorithm, const Keys& keys);

/// N, w and, for an integer algorithm, W.
Variables variables_for(const Algorithm& algorithm, const Keys& keys, unsigned word_bits);

/// The least S in which the algorithm says that it is sure to run, if it says so.
std::optional<std::uint64_t> declared_space(const Algorithm& algorithm, const Variables& variables);

/// The S that the algorithm gets if none is given.
std::optional<std::uint64_t> default_space(const Algorithm& algorithm, const Variables& variables);

/// Throws std::invalid_argument for a parameter that it lacks, or one that is too small.
void check_parameters(const Algorithm& algorithm, const Parameters& given);

/// Within a run, faults if the model or S is less than the algorithm declares. It might get by on
/// some inputs, and would then seem to have a bound that it has not.
void require_declared_needs(const Algorithm& algorithm, std::optional<std::uint64_t> declared_bits);

}  // namespace wordram
