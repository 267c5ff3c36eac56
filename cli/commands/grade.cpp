// wordram grade: students' programs against an assignment.
#include <algorithm>
#include <filesystem>
#include <iostream>
#include <mutex>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/outputs.hpp>
#include <wordram/cli/progress_bar.hpp>
#include <wordram/cli/static_command.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/grade/bundle.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/report/grade_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/problem_file.hpp>

namespace wordram::cli {
namespace {

namespace fs = std::filesystem;

void write_file(const std::string& path, const std::string& content) {
    NewFile file{path};
    file.write(content);
    file.commit();
}

ExitCode write_bundle(const Assignment& assignment, const Flags& flags) {
    std::string limits;
    for (const FlagSpec& limit : limit_flags())
        limits += flags.has(limit.name)
                      ? " " + limit.name + " " + shell_word(flags.text(limit.name))
                      : "";
    const std::string path = flags.text("--gradescope-bundle");
    write_file(path, gradescope_bundle(assignment, static_command(), limits));
    if (flags.has("--json")) std::cout << grades_json(assignment, {});
    if (!flags.has("--quiet"))
        std::cerr << "wrote " << printable(path) << "; upload it under Configure Autograder\n";
    return success;
}

std::vector<Grade> grade_all(const Grader& grader, const std::vector<std::string>& submissions,
                             const Flags& flags) {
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
    return grades;
}

void check_flags(const Flags& flags) {
    const std::size_t submissions = flags.all("SUBMISSION").size();
    if (!flags.has("ASSIGNMENT") || (submissions == 0 && !flags.has("--gradescope-bundle")))
        throw std::invalid_argument("name an assignment file and at least one submission");
    if (submissions > 0 && flags.has("--gradescope-bundle"))
        throw std::invalid_argument("--gradescope-bundle takes no submission");
    flags.refuse_both("--csv", "--json");
    for (const char* other : {"--csv", "--report", "--gradescope"})
        flags.refuse_both("--gradescope-bundle", other);
    if (flags.has("--gradescope") && submissions > 1)
        throw std::invalid_argument("--gradescope takes one submission");
    if (flags.text("--report").ends_with(".svg"))
        throw std::invalid_argument("--report writes a page here, such as class.html");
}

ExitCode grade(const Flags& flags, const Catalogue& catalogue) {
    check_flags(flags);
    const std::vector<std::string> submissions = flags.all("SUBMISSION");
    const Assignment assignment = read_assignment(flags.text("ASSIGNMENT"), catalogue);
    for (const std::string& warning : assignment.warnings) warn(warning);
    Flags files = flags;
    for (const std::string& path : files_of(assignment)) files.add("INPUT", path);
    check_outputs(files);

    const std::string results = flags.text("--gradescope");
    Grader::Options options{limits_of(flags), shell_commands(flags),
                            [](const std::string& word) { return shell_word(word); },
                            submissions.size() == 1 ? jobs_of(flags) : 1};
    // If the grading is cut off, the cases that have ended still count.
    if (!results.empty())
        options.on_case = [&](const Grade& so_far) {
            write_file(results, gradescope_json(assignment, so_far));
        };
    const Grader grader{assignment, options};
    for (const std::string& note : assignment.notes) warn(note);
    for (const std::string& note : grader.notes()) {
        if (!flags.has("--quiet")) std::cerr << message("note:", note);
    }
    if (flags.has("--gradescope-bundle")) return write_bundle(assignment, flags);
    std::vector<Grade> grades;
    try {
        grades = grade_all(grader, submissions, flags);
    } catch (const ProblemError&) {
        if (std::error_code absent; !results.empty()) fs::remove(results, absent);
        throw;
    }
    if (!results.empty()) write_file(results, gradescope_json(assignment, grades[0]));
    if (flags.has("--report")) write_file(flags.text("--report"), class_page(assignment, grades));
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
        {"SUBMISSION", "FILE.py", "Students' programs, or a folder for each", "Options", true},
        {"--csv", "", "Print the table as CSV"},
        {"--gradescope", "FILE", "Also write Gradescope's results.json, for one submission"},
        {"--gradescope-bundle", "FILE.zip",
         "Write a whole autograder for Gradescope, and grade nothing"},
        {"--report", "FILE.html", "Also write a page with the class's results by case"},
        jobs_flag()};
    return {"grade", "Score students' programs on an assignment",
            "  wordram grade assignment.toml submissions/*.py --csv > marks.csv\n"
            "  wordram grade assignment.toml --gradescope-bundle autograder.zip\n",
            own + limit_flags(), grade};
}

}  // namespace wordram::cli
