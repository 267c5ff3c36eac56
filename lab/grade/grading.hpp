// Grading: each case of an assignment is a request, which is carried out with each submission.
//
// Whatever is wrong with a case is the teacher's to mend, and stops the grading before it begins.
// Whatever is wrong with a submission costs it marks, and touches no other.
#pragma once

#include <wordram/lab/grade/assignment.hpp>
#include <wordram/programs/program.hpp>

namespace wordram {

struct CaseGrade {
    [[nodiscard]] bool passed() const { return status == "ok"; }
    /// For a cell of a table.
    [[nodiscard]] std::string outcome() const { return fault.empty() ? status : fault + " fault"; }

    std::string status;   ///< That of a run, or "refused" or "unreadable".
    std::string fault;    ///< Its kind.
    std::string message;  ///< Empty for a hidden case, as is the command.
    std::string command;
};

struct Grade {
    std::string submission;
    std::string refusal;  ///< Why it could not be run at all.
    std::vector<CaseGrade> cases;
};

/// With no grade, the full marks.
double score_of(const Assignment& assignment, const Grade* grade = nullptr);

class Grader {
public:
    /// Loads the inputs. Throws FileError for a case that no program could be run on. The
    /// assignment must outlive it.
    Grader(const Assignment& assignment, program::Limits limits, CommandFor command_for);

    // Any thread may call these.
    [[nodiscard]] Grade grade_file(const std::string& path) const;
    [[nodiscard]] Grade grade_source(const std::string& name, const std::string& source) const;

private:
    [[nodiscard]] CaseGrade grade_case(const Algorithm& program, std::size_t index) const;

    const Assignment& assignment_;
    program::Limits limits_;
    CommandFor command_for_;
    std::vector<std::shared_ptr<const Input>> inputs_;
};

}  // namespace wordram
