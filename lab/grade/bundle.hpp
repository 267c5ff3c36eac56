// An assignment as a whole autograder for Gradescope.
#pragma once

#include <wordram/lab/grade/assignment.hpp>

namespace wordram {

/// The zip archive. `command` is a statically linked wordram, and `flags` are for its `grade`, as
/// words for a shell. Throws FileError for an assignment that would not work there.
std::string gradescope_bundle(const Assignment& assignment, const std::string& command,
                              const std::string& flags);

}  // namespace wordram
