// An assignment file: the cases that a submission is graded on. docs/course/teacher.md describes
// it.
#pragma once

#include <wordram/lab/run/request.hpp>

namespace wordram {

struct AssignmentCase {
    std::string name;
    double points = 1;
    bool hidden = false;
    /// With its problem, and without an algorithm. A file's path is relative to the current folder.
    Request request = {};
};

struct Assignment {
    std::string path;
    std::string title;
    std::vector<AssignmentCase> cases;
    std::vector<std::string> warnings = {};  ///< About keys that have no effect.
};

/// Throws FileError with the line. The cases may pose any problem that the catalogue knows.
Assignment read_assignment(const std::string& path, const Catalogue& catalogue = whole_catalogue());

}  // namespace wordram
