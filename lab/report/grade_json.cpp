// Grades as JSON: wordram's own document, and Gradescope's.
#include <wordram/lab/report/grade_report.hpp>
#include <wordram/lab/report/json.hpp>
#include <wordram/lab/report/json_report.hpp>

namespace wordram {
namespace {

Json case_json(const AssignmentCase& posed, const CaseGrade& got) {
    const CaseGrade::Feedback& feedback = got.feedback;
    const bool shows_cost = got.cost && !posed.hidden;
    return {{"name", posed.name},
            {"problem", problem_of(posed.request).name},
            {"score", points_of(posed, got)},
            {"max_score", posed.points},
            {"hidden", posed.hidden},
            {"status", got.status},
            {"fault", got.fault.empty() ? Json(nullptr) : Json{{"kind", got.fault}}},
            {"message", or_null(feedback.message)},
            {"command", or_null(feedback.command)},
            {"answer", or_null(feedback.answer)},
            {"expected", or_null(feedback.expected)},
            {"printed", or_null(feedback.printed)},
            {"details", or_null(feedback.details)},
            {"notes", feedback.notes},
            {"cost", shows_cost ? cost_json(*got.cost, got.cost->passes > 0) : Json(nullptr)},
            {"budget", shows_cost ? budget_json(feedback.budget) : Json(nullptr)}};
}

}  // namespace

std::string grades_json(const Assignment& assignment, const std::vector<Grade>& grades) {
    Json submissions = Json::array();
    bool full_marks = true;
    for (const Grade& grade : grades) {
        Json cases = Json::array();
        for (std::size_t i = 0; i < grade.cases.size(); ++i)
            cases.push_back(case_json(assignment.cases[i], grade.cases[i]));
        full_marks = full_marks && score_of(assignment, &grade) == score_of(assignment);
        submissions.push_back({{"submission", grade.submission},
                               {"score", score_of(assignment, &grade)},
                               {"refusal", or_null(grade.refusal)},
                               {"cases", cases}});
    }
    return document({{"status", full_marks ? "ok" : "failed"},
                     {"title", assignment.title},
                     {"max_score", score_of(assignment)},
                     {"submissions", submissions}});
}

std::string gradescope_json(const Assignment& assignment, const Grade& grade) {
    Json tests = Json::array();
    for (std::size_t i = 0; i < grade.cases.size(); ++i) {
        const CaseGrade& got = grade.cases[i];
        const AssignmentCase& posed = assignment.cases[i];
        std::string output = feedback_text(posed, got);
        output.pop_back();
        tests.push_back({{"name", posed.name},
                         {"score", points_of(posed, got)},
                         {"max_score", posed.points},
                         {"status", got.passed() ? "passed" : "failed"},
                         {"output", output},
                         {"output_format", "text"},
                         {"visibility", posed.hidden ? "after_published" : "visible"}});
    }
    return document({{"score", score_of(assignment, &grade)},
                     {"output", remarks_on(assignment, grade)},
                     {"output_format", "text"},
                     {"tests", tests}});
}

}  // namespace wordram
