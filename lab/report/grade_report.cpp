#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/report/grade_report.hpp>
#include <wordram/lab/report/page.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

std::string points_text(double points) {
    return (std::ostringstream{} << std::setprecision(13) << points).str();
}

std::string indented(const std::string& lines) {
    std::string text;
    std::istringstream each{lines};
    for (std::string line; std::getline(each, line);)
        text += (line.empty() ? "" : "  ") + line + "\n";
    return text;
}

std::string costs_text(const Cost& cost, Budget budget) {
    std::string text;
    for (const Resource resource : all_resources) {
        const std::optional<std::uint64_t> limit = limit_on(budget, resource);
        if (resource == Resource::passes && !limit) continue;
        const std::string unit = resource == Resource::space ? "bits" : name_of(resource);
        text += (text.empty() ? "cost:     " : "          ") + unit + " " +
                grouped(spent(cost, resource)) + (limit ? " of " + grouped(*limit) : "") + "\n";
    }
    return text;
}

std::string marks_by_case(const Assignment& assignment, const Grade& grade) {
    std::vector<Row> rows{{"case", "points", "outcome"}};
    for (std::size_t i = 0; i < grade.cases.size(); ++i) {
        const AssignmentCase& posed = assignment.cases[i];
        rows.push_back(
            {printable(posed.name),
             points_text(points_of(posed, grade.cases[i])) + " of " + points_text(posed.points),
             grade.cases[i].outcome()});
    }
    return printable(grade.submission) + " scores " + points_text(score_of(assignment, &grade)) +
           " of " + points_text(score_of(assignment)) + "\n\n" + table(rows, "lrl", "  ");
}

/// Among the submissions that pass, or "" if none of them has a cost.
std::string median_cost(const std::vector<Grade>& grades, std::size_t index, Resource resource) {
    std::vector<std::uint64_t> costs;
    for (const Grade& grade : grades) {
        const CaseGrade& got = grade.cases[index];
        if (got.passed() && got.cost) costs.push_back(spent(*got.cost, resource));
    }
    std::ranges::sort(costs);
    return costs.empty() ? "" : grouped(costs[(costs.size() - 1) / 2]);
}

Row results_of_case(const Assignment& assignment, const std::vector<Grade>& grades,
                    std::size_t index) {
    std::map<std::string, std::size_t> counts;
    for (const Grade& grade : grades) ++counts[grade.cases[index].outcome()];
    const std::size_t passed = counts["ok"];
    counts.erase("ok");
    std::vector<std::pair<std::string, std::size_t>> failures{counts.begin(), counts.end()};
    std::ranges::stable_sort(failures, std::greater{},
                             &std::pair<std::string, std::size_t>::second);
    std::string others;
    for (const auto& [outcome, count] : failures)
        others += (others.empty() ? "" : ", ") + grouped(count) + " " + outcome;
    const AssignmentCase& posed = assignment.cases[index];
    return {posed.name + (posed.hidden ? " (hidden)" : ""),
            points_text(posed.points),
            grouped(passed) + " of " + grouped(grades.size()),
            others,
            median_cost(grades, index, Resource::space),
            median_cost(grades, index, Resource::steps),
            median_cost(grades, index, Resource::comparisons)};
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
        (grades.size() == 1 ? marks_by_case(assignment, grades[0])
                            : table(grade_rows(assignment, grades),
                                    "lrr" + std::string(assignment.cases.size(), 'l')));
    for (const Grade& grade : grades) {
        const bool is_alone = grades.size() == 1;
        for (std::size_t i = 0; i < grade.cases.size(); ++i) {
            const AssignmentCase& posed = assignment.cases[i];
            const CaseGrade& got = grade.cases[i];
            if (is_alone && !posed.hidden &&
                (got.cost || !got.feedback.message.empty() || got.passed())) {
                const std::string lines = feedback_text(posed, got);
                const std::size_t first_end = lines.find('\n') + 1;
                text += "\n" +
                        wrapped(printable(posed.name) + ": " + lines.substr(0, first_end - 1), "",
                                "    ") +
                        indented(lines.substr(first_end));
            } else if (!got.passed() && !got.feedback.message.empty()) {
                text += "\n" +
                        wrapped(printable(grade.submission + ", " + posed.name + ": " +
                                          got.feedback.message),
                                "", "    ") +
                        indented(printable(got.feedback.command));
            }
        }
        std::string remarks =
            is_alone ? remarks_on(assignment, grade) : printable_lines(grade.refusal);
        if (!is_alone && !remarks.empty() &&
            grade.refusal.find(grade.submission) == std::string::npos)
            remarks.insert(0, printable(grade.submission) + ": ");
        if (!remarks.empty()) text += "\n" + remarks + "\n";
    }
    return text;
}

std::string feedback_text(const AssignmentCase& posed, const CaseGrade& got) {
    const CaseGrade::Feedback& feedback = got.feedback;
    // The checker's own report has the reason and the command.
    const bool is_told_below =
        posed.kind == AssignmentCase::Kind::claims && !feedback.details.empty();
    std::string text =
        got.outcome() +
        (feedback.message.empty() || is_told_below ? "" : ": " + printable(feedback.message)) +
        "\n";
    if (got.status == "unfinished")
        text += "The time or the memory for grading ran out before this case ended.\n";
    if (got.status == "inconclusive" && !posed.hidden)
        text += "An inconclusive verdict scores " + points_text(points_of(posed, got)) + " of " +
                points_text(posed.points) + ".\n";
    const auto add = [&](const char* label, const std::string& value) {
        if (!value.empty()) text += label + printable(value) + "\n";
    };
    add("answer:   ", feedback.answer);
    add("expected: ", feedback.expected);
    if (got.cost && !posed.hidden) text += costs_text(*got.cost, feedback.budget);
    add("repeat:   ", is_told_below ? "" : feedback.command);
    if (!feedback.printed.empty())
        text += "printed:\n" + indented(printable_lines(feedback.printed));
    return text + feedback.details;
}

std::string remarks_on(const Assignment& assignment, const Grade& grade) {
    std::size_t hidden = 0;
    double points = 0;
    for (const AssignmentCase& posed : assignment.cases) {
        hidden += posed.hidden ? 1 : 0;
        points += posed.hidden ? posed.points : 0;
    }
    std::string text = printable_lines(grade.refusal);
    if (hidden == 0) return text;
    return text + (text.empty() ? "" : "\n\n") +
           (hidden == 1 ? "There is also " : "There are also ") + counted(hidden, "hidden case") +
           ", for " + points_text(points) + " of the " + points_text(score_of(assignment)) +
           " points.";
}

std::string class_page(const Assignment& assignment, const std::vector<Grade>& grades) {
    Page page{assignment.title};
    double sum = 0;
    std::size_t full = 0;
    for (const Grade& grade : grades) {
        sum += score_of(assignment, &grade);
        full += score_of(assignment, &grade) == score_of(assignment) ? 1 : 0;
    }
    page.paragraph(counted(grades.size(), "submission") + ", " + grouped(full) +
                   " with full marks. The mean is " +
                   points_text(std::round(100 * sum / static_cast<double>(grades.size())) / 100) +
                   " of " + points_text(score_of(assignment)) + ".");
    page.heading("By case");
    std::vector<Row> rows{
        {"case", "points", "passed", "the others", "bits", "steps", "comparisons"}};
    for (std::size_t i = 0; i < assignment.cases.size(); ++i)
        rows.push_back(results_of_case(assignment, grades, i));
    page.table(rows, "lrrlrrr");
    page.paragraph("A cost is the median among the submissions that pass the case.");
    page.heading("By submission");
    page.table(grade_rows(assignment, grades), "lrr" + std::string(assignment.cases.size(), 'l'));

    rows = {{"submission", "case", "why"}};
    for (const Grade& grade : grades) {
        if (!grade.refusal.empty())
            rows.push_back(
                {grade.submission, "", grade.refusal.substr(0, grade.refusal.find('\n'))});
        for (std::size_t i = 0; i < grade.cases.size(); ++i) {
            const CaseGrade& got = grade.cases[i];
            if (!got.passed() && !got.feedback.message.empty())
                rows.push_back({grade.submission, assignment.cases[i].name,
                                abridged(got.feedback.message, 300)});
        }
    }
    if (rows.size() > 1) {
        page.heading("What went wrong");
        page.table(rows, "lll");
    }
    return page.html();
}

}  // namespace wordram
