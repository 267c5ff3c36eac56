#include <iomanip>
#include <sstream>

#include <wordram/lab/report/grade_report.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

std::string points_text(double points) {
    return (std::ostringstream{} << std::setprecision(13) << points).str();
}

}  // namespace

std::vector<Row> grade_rows(const Assignment& assignment, const std::vector<Grade>& grades) {
    std::vector<Row> rows{{"submission", "score", "max_score"}};
    for (const AssignmentCase& posed : assignment.cases) rows[0].push_back(printable(posed.name));
    for (const Grade& grade : grades) {
        rows.push_back({printable(grade.submission), points_text(score_of(assignment, &grade)),
                        points_text(score_of(assignment))});
        for (const CaseGrade& got : grade.cases) rows.back().push_back(got.outcome());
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
            const CaseGrade& got = grade.cases[i];
            if (got.message.empty()) continue;
            text +=
                "\n" +
                printable(grade.submission + ", " + assignment.cases[i].name + ": " + got.message) +
                (got.command.empty() ? "" : "\n  " + printable(got.command)) + "\n";
        }
    }
    return text;
}

}  // namespace wordram
