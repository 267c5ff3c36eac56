// Grades, for people.
#pragma once

#include <wordram/lab/grade/grading.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram {

/// A row for each submission and a column for each case.
std::vector<Row> grade_rows(const Assignment& assignment, const std::vector<Grade>& grades);
/// With one submission it has all the feedback, and with several only why a case failed.
std::string grades_text(const Assignment& assignment, const std::vector<Grade>& grades);

/// What a student is told of one case, in lines. The first begins with its outcome.
std::string feedback_text(const AssignmentCase& posed, const CaseGrade& got);
/// What a student is told beside the cases.
std::string remarks_on(const Assignment& assignment, const Grade& grade);

/// For the teacher: how the class did on each case.
std::string class_page(const Assignment& assignment, const std::vector<Grade>& grades);

}  // namespace wordram
