// Grading: each case of an assignment is tried with each submission.
//
// Whatever is wrong with a case or its problem is the teacher's to mend, and stops the grading.
// Whatever is wrong with a submission costs it marks, and touches no other.
#pragma once

#include <wordram/lab/grade/assignment.hpp>

namespace wordram {

struct CaseGrade {
    [[nodiscard]] bool passed() const { return status == "ok"; }
    /// For a cell of a table.
    [[nodiscard]] std::string outcome() const { return fault.empty() ? status : fault + " fault"; }

    std::string status;      ///< docs/json.md lists them.
    std::string fault = {};  ///< Its kind.
    /// Of its run, the costliest of several, or the worst of every input.
    std::optional<Cost> cost = std::nullopt;

    /// What a student sees of a case that is not hidden.
    struct Feedback {
        std::string message = {};  ///< Why it does not pass.
        std::string command = {};
        std::string answer = {};
        std::string expected = {};
        std::string printed = {};
        std::string details = {};             ///< Verdicts, a profile or a listing, in lines.
        std::vector<std::string> notes = {};  ///< On how its file was read.
        Budget budget = {};                   ///< Only what the case limits.
    } feedback = {};
};

struct Grade {
    std::string submission;
    std::string refusal;  ///< Why it could not be run at all.
    std::vector<CaseGrade> cases;
};

double points_of(const AssignmentCase& posed, const CaseGrade& got);
/// With no grade, the full marks.
double score_of(const Assignment& assignment, const Grade* grade = nullptr);

class Grader {
public:
    struct Options {
        program::Limits limits = {};
        CommandFor command_for = nullptr;
        /// Makes one word for a command.
        std::function<std::string(const std::string&)> word_for = nullptr;
        unsigned jobs = 1;  ///< For the runs of one case.
        /// Gets the grade before each case, with those from there on as "unfinished".
        std::function<void(const Grade&)> on_case = nullptr;
    };

    /// Loads the inputs. Throws FileError for a case that no program could be run on, and
    /// ProblemError. The assignment must outlive it.
    Grader(const Assignment& assignment, Options options);

    /// On how the files of the cases were read, each after the name of its case.
    [[nodiscard]] std::vector<std::string> notes() const;

    // Any thread may call these. They throw ProblemError.
    /// Of a folder, it takes the program in it.
    [[nodiscard]] Grade grade_file(const std::string& path) const;
    [[nodiscard]] Grade grade_source(const std::string& name, const std::string& source) const;

private:
    [[nodiscard]] program::Limits limits_of(const AssignmentCase& posed) const;
    [[nodiscard]] CaseGrade grade_case(const Algorithm& program, std::size_t index) const;

    const Assignment& assignment_;
    Options options_;
    std::vector<std::shared_ptr<const Input>> inputs_;  ///< Null for a case that has none.
};

}  // namespace wordram
