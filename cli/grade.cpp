// wordram grade: each case of an assignment is a `wordram run`.
#include <algorithm>
#include <iostream>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/programs/library.hpp>

#include "algorithm_options.hpp"
#include "budget_options.hpp"
#include "input_options.hpp"
#include "json_report.hpp"
#include "one_run.hpp"
#include "outputs.hpp"
#include "rank_options.hpp"

namespace wordram::cli {
namespace {

struct ReadyCase {
    Arguments arguments;
    std::unique_ptr<Input> input = nullptr;
    /// The command that repeats it is these around `wordram run PROGRAM`.
    std::string before = {};
    std::string after = {};
};

std::string flag_for(std::string key) {
    std::replace(key.begin(), key.end(), '_', '-');
    return key == "file" ? "INPUT" : (key.size() == 1 ? "-" : "--") + key;
}

/// A message about flags, in the words of an assignment file.
std::string with_keys_for_flags(std::string message) {
    for (const std::string& key : assignment_keys()) {
        const std::string flag = flag_for(key);
        for (std::size_t at = 0; (at = message.find(flag, at)) != std::string::npos; ++at) {
            if (at == 0 || message[at - 1] == ' ')
                message.replace(at, flag.size(), "`" + key + "`");
        }
    }
    if (message.find(" --") == std::string::npos) return message;
    return message + ". An assignment has no such flags, so give it a file with one number a line";
}

/// Any mistake found here is the teacher's, and stops the grading.
ReadyCase prepare(const AssignmentCase& it, const Arguments& given) {
    ReadyCase ready{Arguments{given.program()}};
    for (const auto& [key, value] : it.settings) {
        const std::string flag = flag_for(key);
        ready.arguments.add(flag, value);
        ready.after += (key == "file" ? " " : " " + flag + " ") + shell_word(value);
    }
    for (const std::string& key : it.keys)
        ready.before += (ready.before.empty() ? "printf '%s\\n' " : "") + shell_word(key) +
                        (&key == &it.keys.back() ? " | " : " ");
    try {
        ProgressBar hidden{nullptr};
        check_rank_syntax(ready.arguments);
        ready.arguments.add("--quiet", "");
        ready.input =
            it.keys.empty() ? load_input(ready.arguments, hidden) : input_of_texts(it.keys, false);
        const Algorithm idle = algorithm_of_source("a program", "def select(n, k): pass");
        plan_run(*ready.input, rank_of(ready.arguments, ready.input->size()), idle,
                 machine_options(ready.arguments, idle, *ready.input));
    } catch (const std::exception& error) {
        throw FileError(given.text("ASSIGNMENT") + ", " + it.name + ": " +
                        with_keys_for_flags(error.what()));
    }
    return ready;
}

CaseGrade grade_case(const Algorithm& program, const ReadyCase& ready) {
    CaseGrade grade;
    // Radix selection would meet any such limit with no comparison at all.
    if (program.reads_integers && ready.arguments.has("--comparisons"))
        return {"refused", "", "this case limits comparisons, so the bits of keys cannot be read",
                ""};
    try {
        const Outcome outcome = run_once(ready.arguments, program, *ready.input, {}, {});
        const Result& result = outcome.result;
        grade.status = name_of(result.status);
        if (grade.passed()) return grade;
        grade.message =
            "position " + std::to_string(result.index.value_or(0)) + " is not the answer";
        if (const auto& fault = result.fault) {
            grade.fault = name_of(fault->kind);
            grade.message =
                fault->message + (fault->location.empty() ? "" : ", at " + fault->location) +
                (fault->kind == FaultKind::model && !outcome.advice.empty() ? ". " + outcome.advice
                                                                            : "");
        }
    } catch (const std::exception& error) {
        grade = {"refused", "", error.what(), ""};
    }
    grade.command = ready.before + shell_word(ready.arguments.program()) + " " +
                    invocation_of(program) + ready.after;
    return grade;
}

Grade grade_submission(const std::string& path, const Assignment& assignment,
                       const std::vector<ReadyCase>& cases, const program::Limits& limits) {
    Grade grade{path, "", {}};
    try {
        const Algorithm program = load_program(path, limits);
        for (std::size_t i = 0; i < cases.size(); ++i) {
            CaseGrade& it = grade.cases.emplace_back(grade_case(program, cases[i]));
            if (assignment.cases[i].hidden) it.message.clear(), it.command.clear();
        }
    } catch (const std::exception& error) {
        grade.refusal = error.what();
        const bool unreadable = dynamic_cast<const FileError*>(&error) != nullptr;
        grade.cases.assign(cases.size(), {unreadable ? "unreadable" : "refused", "", "", ""});
    }
    return grade;
}

ExitCode grade(const Arguments& arguments, const Catalogue& /*catalogue*/) {
    const std::vector<std::string> submissions = arguments.all("SUBMISSION");
    if (submissions.empty())
        throw std::invalid_argument("name an assignment file and at least one submission");
    arguments.refuse_both("--csv", "--json");
    if (arguments.has("--gradescope") && submissions.size() > 1)
        throw std::invalid_argument("--gradescope takes one submission");
    const Assignment assignment = read_assignment(arguments.text("ASSIGNMENT"));
    Arguments files = arguments;
    std::vector<ReadyCase> cases;
    for (const AssignmentCase& it : assignment.cases) {
        cases.push_back(prepare(it, arguments));
        files.add("INPUT", cases.back().arguments.text("INPUT"));
    }
    check_outputs(files);
    std::optional<NewFile> results;
    if (arguments.has("--gradescope")) results.emplace(files.text("--gradescope"));

    const program::Limits limits = limits_of(arguments);
    std::vector<Grade> grades(submissions.size());
    in_parallel(grades.size(), jobs_of(arguments), [&](std::size_t i) {
        grades[i] = grade_submission(submissions[i], assignment, cases, limits);
    });
    if (results) {
        results->write(gradescope_json(assignment, grades[0]));
        results->commit();
    }
    if (arguments.has("--json"))
        std::cout << grades_json(assignment, grades);
    else
        std::cout << (arguments.has("--csv") ? csv(grade_rows(assignment, grades))
                                             : grades_text(assignment, grades));
    const auto is_full = [&](const Grade& it) {
        return score_of(assignment, &it) == score_of(assignment);
    };
    return std::all_of(grades.begin(), grades.end(), is_full) ? success : wrong_answer;
}

}  // namespace

Command grade_command() {
    const std::vector<Option> own{
        {"ASSIGNMENT", "FILE.toml", "The cases, their budgets and their points"},
        {"SUBMISSION", "FILE.py", "Students' programs", "Options", true},
        {"--csv", "", "Print the table as CSV"},
        {"--gradescope", "FILE", "Also write Gradescope's results.json, for one submission"},
        jobs_option()};
    return {"grade", "Score students' programs on an assignment; exit code 0 is full marks",
            "  wordram grade assignment.toml submissions/*.py --csv > marks.csv\n"
            "  wordram grade assignment.toml solution.py --gradescope results.json\n",
            own + limit_options(), grade};
}

}  // namespace wordram::cli
