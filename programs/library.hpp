// Students' programs as algorithms.
#pragma once

#include <wordram/algorithms/description.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

/// The program as an algorithm, with the toolbox at hand. The arguments are those of `compile`.
Algorithm algorithm_of_source(const std::string& name, const std::string& source,
                              const program::Limits& limits = {},
                              const std::vector<const Problem*>& problems = {});

/// The limits that stop a runaway program within seconds, where the user sets none.
Budget default_program_budget(const program::Program& program, std::uint64_t n, unsigned word_bits);

}  // namespace wordram
