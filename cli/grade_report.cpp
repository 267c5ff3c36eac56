#include "grade_report.hpp"

#include <sstream>

#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

std::string points_text(double points) { return (std::ostringstream{} << points).str(); }

}  // namespace

double score_of(const Assignment& assignment, const Grade* grade) {
    double score = 0;
    for (std::size_t i = 0; i < assignment.cases.size(); ++i)
        score += grade == nullptr || grade->cases[i].passed() ? assignment.cases[i].points : 0;
    return score;
}

std::vector<Row> grade_rows(const Assignment& assignment, const std::vector<Grade>& grades) {
    std::vector<Row> rows{{"submission", "score", "max_score"}};
    for (const AssignmentCase& it : assignment.cases) rows[0].push_back(printable(it.name));
    for (const Grade& grade : grades) {
        rows.push_back({printable(grade.submission), points_text(score_of(assignment, &grade)),
                        points_text(score_of(assignment))});
        for (const CaseGrade& it : grade.cases) rows.back().push_back(it.outcome());
    }
    return rows;
}

std::string grades_text(const Assignment& assignment, const std::vector<Grade>& grades) {
    std::string text =
        printable(assignment.title) + "\n" +
        table(grade_rows(assignment, grades), "lrr" + std::string(assignment.cases.size(), 'l'));
    for (const Grade& grade : grades) {
        if (!grade.refusal.empty()) text += "\n" + printable_lines(grade.refusal) + "\n";
        for (std::size_t i = 0; i < grade.cases.size(); ++i) {
            const CaseGrade& it = grade.cases[i];
            if (it.message.empty()) continue;
            text +=
                "\n" +
                printable(grade.submission + ", " + assignment.cases[i].name + ": " + it.message) +
                (it.command.empty() ? "" : "\n  " + printable(it.command)) + "\n";
        }
    }
    return text;
}

}  // namespace wordram::cli
