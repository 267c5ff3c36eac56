// A problem that a teacher writes in the Python subset. docs/course/teacher.md describes the file.
//
// Its functions run on a machine of their own, so they reach nothing on the host. Nothing is
// counted there but what stops a runaway.
#pragma once

#include <stdexcept>

#include <wordram/problems/problem.hpp>

namespace wordram {

/// What the generator of such a problem is called.
inline constexpr const char* own_generator_name = "own";

/// A mistake in the file. It is the teacher's, so no student loses marks for it.
class ProblemError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// It lives as long as the process. `file` is for messages. Throws ProblemError, and so may the
/// problem's judge and generator.
const Problem& problem_of_source(const std::string& file, const std::string& source);

/// Throws ProblemError if the judge gets through no answer of any kind on this input.
void try_judge(const Problem& problem, const Instance& instance);

}  // namespace wordram
