// wordram grade: students' programs against an assignment.
#include <algorithm>
#include <iostream>
#include <mutex>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/outputs.hpp>
#include <wordram/cli/progress_bar.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/report/grade_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

ExitCode grade(const Flags& flags, const Catalogue& catalogue) {
    const std::vector<std::string> submissions = flags.all("SUBMISSION");
    if (submissions.empty())
        throw std::invalid_argument("name an assignment file and at least one submission");
    flags.refuse_both("--csv", "--json");
    if (flags.has("--gradescope") && submissions.size() > 1)
        throw std::invalid_argument("--gradescope takes one submission");
    const Assignment assignment = read_assignment(flags.text("ASSIGNMENT"), catalogue);
    for (const std::string& warning : assignment.warnings) warn(warning);
    Flags files = flags;
    for (const AssignmentCase& posed : assignment.cases)
        files.add("INPUT", posed.request.input.path);
    check_outputs(files);
    std::optional<NewFile> results;
    if (flags.has("--gradescope")) results.emplace(files.text("--gradescope"));

    const Grader grader{assignment, limits_of(flags), shell_commands(flags)};
    std::vector<Grade> grades(submissions.size());
    ProgressBar bar = progress_bar_for(flags);
    std::mutex drawing;
    std::size_t done = 0;
    in_parallel(grades.size(), jobs_of(flags), [&](std::size_t i) {
        grades[i] = grader.grade_file(submissions[i]);
        const std::lock_guard lock{drawing};
        ++done;
        const std::string label = "graded " + grouped(done) + " of " + grouped(grades.size());
        log_stage(label + ": " + printable(submissions[i]));
        bar.update(static_cast<double>(done) / static_cast<double>(grades.size()), label);
    });
    bar.clear();
    if (results) {
        results->write(gradescope_json(assignment, grades[0]));
        results->commit();
    }
    if (flags.has("--json"))
        std::cout << grades_json(assignment, grades);
    else
        std::cout << (flags.has("--csv") ? csv(grade_rows(assignment, grades))
                                         : grades_text(assignment, grades));
    const auto is_full = [&](const Grade& grade) {
        return score_of(assignment, &grade) == score_of(assignment);
    };
    return std::all_of(grades.begin(), grades.end(), is_full) ? success : wrong_answer;
}

}  // namespace

Command grade_command() {
    const std::vector<FlagSpec> own{
        {"ASSIGNMENT", "FILE.toml", "The cases, their budgets and their points"},
        {"SUBMISSION", "FILE.py", "Students' programs", "Options", true},
        {"--csv", "", "Print the table as CSV"},
        {"--gradescope", "FILE", "Also write Gradescope's results.json, for one submission"},
        jobs_flag()};
    return {"grade", "Score students' programs on an assignment; exit code 0 is full marks",
            "  wordram grade assignment.toml submissions/*.py --csv > marks.csv\n"
            "  wordram grade assignment.toml solution.py --gradescope results.json\n",
            own + limit_flags(), grade};
}

}  // namespace wordram::cli
