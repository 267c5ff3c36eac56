// What a request names, from files and generators: its keys, and a student's program.
#pragma once

#include <wordram/lab/run/request.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

/// Those that every problem has, and then the problem's own. The adversary is not among them.
std::vector<std::string> generator_names(const Problem& problem);

/// Throws std::invalid_argument for an unknown kind, and for an N that the host cannot hold.
std::vector<std::int64_t> generate(const Problem& problem, const Arguments& arguments,
                                   const std::string& kind, std::uint64_t n, std::uint64_t seed);

/// Reads or generates the keys. For an input that is made in play they are stand-ins.
std::shared_ptr<const Input> load_input(const Request& request,
                                        const ReadProgress& progress = nullptr);

/// A name that ends in .py is a file. Throws std::invalid_argument, FileError or ProblemError.
const Problem& load_problem(const std::string& name, const Catalogue& catalogue);

/// Throws FileError or program::Refusal. The last two arguments are those of `compile`.
Algorithm load_program(const std::string& path, const program::Limits& limits = {},
                       const std::vector<const Problem*>& problems = {});

}  // namespace wordram
