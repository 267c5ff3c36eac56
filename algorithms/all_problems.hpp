// Algorithms: metered code, and the catalogue that describes it.
//
// Each family of problems has a folder, with one algorithm a file. What several of them share is in
// toolbox/. All of that is written over the machine's types alone, and passes the audit. What the
// host knows about an algorithm (its problem, model, parameters and claims) is host code, and so
// stands apart in catalogue/.
//
// This header has the catalogue across all problems, and leads from an algorithm to its problem.
#pragma once

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/algorithms/solver.hpp>

namespace wordram {

/// `built_in_algorithms`, and those of the other problems.
const Catalogue& whole_catalogue();

/// Whether this is `auto`, which has no function and stands for a choice among the others.
bool is_automatic(const Algorithm& algorithm);

/// Its `solver`, or the one that its `select` or `sort` is short for. Throws std::invalid_argument
/// if it has no function.
std::shared_ptr<const Algorithm::Solver> solver_of(const Algorithm& algorithm);

/// It lives as long as the algorithm. For `auto`, it is the problem of a request that names none.
const Problem& problem_of(const Algorithm& algorithm);

/// The built-in problems, and then those that the catalogue's algorithms bring.
std::vector<const Problem*> problems_in(const Catalogue& catalogue);

/// Throws std::invalid_argument, naming the nearest match, if there is none of that name.
const Problem& find_problem(std::string_view name, const Catalogue& catalogue = whole_catalogue());

std::vector<const Algorithm*> algorithms_for(const Problem& problem, const Catalogue& catalogue);

/// Throws std::invalid_argument, naming those that would do, unless the algorithm solves `asked`.
void require_same_problem(const Algorithm& algorithm, const Problem& asked,
                          const Catalogue& catalogue);

}  // namespace wordram
