// An assignment file: the cases that a submission is graded on. docs/course/teacher.md describes
// it.
#pragma once

#include <wordram/lab/run/request.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

struct AssignmentCase {
    enum class Kind {
        run,          ///< On one input, or on one for each of several seeds.
        claims,       ///< The budgets are claims for the checker.
        every_input,  ///< Of each size up to `most_n`.
        worst,        ///< On the costliest input of `most_n` keys that a search finds.
    };

    std::string name;
    double points = 1;
    bool hidden = false;
    Kind kind = Kind::run;
    /// With its problem, and without an algorithm. A file's path is relative to the current folder.
    Request request = {};
    /// Those that it does not set are the command's.
    std::map<std::string, std::uint64_t> limits = {};

    std::uint64_t seeds = 1;
    double share = 1;  ///< Of the seeds, that must pass.
    bool needs_certificate = false;
    Guarantee guarantee = Guarantee::worst_case;
    std::optional<std::uint64_t> least_n = std::nullopt;
    std::optional<std::uint64_t> most_n = std::nullopt;
    Resource maximised = Resource::steps;
    double inconclusive = 0;  ///< The share of the points that such a verdict earns.

    // For the feedback.
    bool shows_profile = false;
    bool shows_listing = false;
    std::vector<std::string> more_flags = {};  ///< For the command that repeats its run.
};

struct Assignment {
    std::string path;
    std::string title;
    std::vector<AssignmentCase> cases;
    std::vector<std::string> warnings = {};  ///< About keys that have no effect.
    bool has_absolute_paths = false;
    std::vector<std::string> notes = {};  ///< On settings that have no effect.
};

/// Throws FileError with the line, or ProblemError. The cases may pose any problem that the
/// catalogue knows, or one in a Python file.
Assignment read_assignment(const std::string& path, const Catalogue& catalogue = whole_catalogue());

/// Its file with only the cases that are not hidden, and without comments or any key of the top
/// level that none of those uses.
std::string without_hidden_cases(const Assignment& assignment);

/// The files that its cases read, each once.
std::vector<std::string> files_of(const Assignment& assignment);

}  // namespace wordram
