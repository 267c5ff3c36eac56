// Grades, and their forms for people.
#pragma once

#include <wordram/lab/grade/assignment.hpp>

#include "terminal.hpp"

namespace wordram::cli {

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

/// A row for each submission and a column for each case.
std::vector<Row> grade_rows(const Assignment& assignment, const std::vector<Grade>& grades);
std::string grades_text(const Assignment& assignment, const std::vector<Grade>& grades);

}  // namespace wordram::cli
