// The problems that come with wordram.
#pragma once

#include <wordram/problems/problem.hpp>

/// One line for each: the function that makes it, and the type of its algorithms.
#define WORDRAM_BUILT_IN_PROBLEMS(PROBLEM)                           \
    PROBLEM(select, Value(const Tape&, Word k))                      \
    PROBLEM(select_many, void(const Tape&, const Tape::List& ranks)) \
    PROBLEM(near_rank, Value(const Tape&, Word k, Word slack))       \
    PROBLEM(min_max, void(const Tape&))                              \
    PROBLEM(sort, void(const Tape&))                                 \
    PROBLEM(majority, Value(const Tape&))                            \
    PROBLEM(frequent, void(const Tape&, Word t))                     \
    PROBLEM(duplicate, Value(const Tape&))                           \
    PROBLEM(nearest_smaller, void(const Tape&))

namespace wordram::problems {

#define WORDRAM_DECLARE_PROBLEM(name, ...) ProblemOf<__VA_ARGS__> name();
WORDRAM_BUILT_IN_PROBLEMS(WORDRAM_DECLARE_PROBLEM)
#undef WORDRAM_DECLARE_PROBLEM

const std::vector<Problem>& built_in();

}  // namespace wordram::problems
