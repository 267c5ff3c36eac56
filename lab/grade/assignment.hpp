// An assignment file: the cases that a submission is graded on. docs/course/teacher.md describes
// it.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace wordram {

struct AssignmentCase {
    std::string name;
    double points = 1;
    bool hidden = false;
    /// By their keys in the file, such as "space", with those of the top level filled in.
    std::map<std::string, std::string> settings = {};
    std::vector<std::string> keys = {};  ///< If they are written in the file.
};

struct Assignment {
    std::string title;
    std::vector<AssignmentCase> cases;
};

/// The keys that a case can have.
const std::vector<std::string>& assignment_keys();

/// Throws FileError with the line. A case's `file` comes back relative to the current folder.
Assignment read_assignment(const std::string& path);

}  // namespace wordram
