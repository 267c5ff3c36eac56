// Students' programs as algorithms.
#pragma once

#include <wordram/lab/run/experiment.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

/// Both throw program::Refusal, and the first also FileError.
Algorithm load_program(const std::string& path, const program::Limits& limits = {});
Algorithm algorithm_of_source(const std::string& name, const std::string& source,
                              const program::Limits& limits = {});

/// The limits that stop a runaway program within seconds, where the user sets none.
Budget default_program_budget(std::uint64_t n, unsigned word_bits);

/// Within a run, with the toolbox at hand.
std::uint64_t run_program(const program::Program& program, const Tape& tape, std::uint64_t k,
                          const Instruments& instruments);

}  // namespace wordram
