// Grades, for people.
#pragma once

#include <wordram/lab/grade/grading.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram {

/// A row for each submission and a column for each case.
std::vector<Row> grade_rows(const Assignment& assignment, const std::vector<Grade>& grades);
std::string grades_text(const Assignment& assignment, const std::vector<Grade>& grades);

}  // namespace wordram
