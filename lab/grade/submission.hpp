// Finding the program among the files that a student handed in.
#pragma once

#include <wordram/lab/grade/assignment.hpp>

namespace wordram {

/// The one file in the folder that defines a function which the assignment asks for, or its only
/// program. Throws FileError, in words for the student, if there is no such file.
std::string program_in(const std::string& folder, const Assignment& assignment);

}  // namespace wordram
