#include <array>
#include <charconv>

#include <wordram/lab/grade/grading.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/library.hpp>

namespace wordram {
namespace {

/// A program that does no more than its problem's function must, to try a case's settings on.
Algorithm idle_program(const Problem& problem) {
    return algorithm_of_source("a program", "def " + signature_of(problem) + ": output(0)", {},
                               {&problem});
}

std::shared_ptr<const Input> input_of_case(const AssignmentCase& posed, const std::string& path) {
    try {
        const Algorithm idle = idle_program(problem_of(posed.request));
        Request request = posed.request;
        request.algorithm = &idle;
        check_syntax(request);
        auto input = load_input(request);
        plan_for(request, *input);
        return input;
    } catch (const std::exception& error) {
        const std::string message = error.what();
        const bool suggests_a_flag = message.find(" --") != std::string::npos;
        throw FileError(path + ", " + posed.name + ": " + message +
                        (suggests_a_flag ? ". An assignment has no flags: set `column`, or give it "
                                           "a file with one number a line"
                                         : ""));
    }
}

std::string message_of(const Outcome& outcome) {
    if (!outcome.fault) return outcome.reason;
    const FaultReport& fault = *outcome.fault;
    return fault.message + (fault.location.empty() ? "" : ", at " + fault.location) +
           (fault.kind == FaultKind::model && !outcome.advice.empty() ? ". " + outcome.advice : "");
}

}  // namespace

double score_of(const Assignment& assignment, const Grade* grade) {
    double score = 0;
    for (std::size_t i = 0; i < assignment.cases.size(); ++i)
        score += grade == nullptr || grade->cases[i].passed() ? assignment.cases[i].points : 0;
    // In binary, 0.1 and 0.2 do not add up to 0.3.
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.begin(), digits.end(), score, std::chars_format::general, 13);
    std::from_chars(digits.data(), written.ptr, score);
    return score;
}

Grader::Grader(const Assignment& assignment, program::Limits limits, CommandFor command_for)
    : assignment_(assignment), limits_(limits), command_for_(std::move(command_for)) {
    for (const AssignmentCase& posed : assignment.cases)
        inputs_.push_back(input_of_case(posed, assignment.path));
}

CaseGrade Grader::grade_case(const Algorithm& program, std::size_t index) const {
    Request request = assignment_.cases[index].request;
    request.algorithm = &program;
    // Radix selection would meet any such limit with no comparison at all.
    if (program.reads_integers && request.budgets.comparisons)
        return {"refused", "", "this case limits comparisons, so the bits of keys cannot be read",
                ""};
    try {
        const Outcome outcome = carry_out(request, inputs_[index]);
        if (outcome.status == Status::ok) return {name_of(outcome.status), "", "", ""};
        return {name_of(outcome.status),
                outcome.fault ? std::string(name_of(outcome.fault->kind)) : "", message_of(outcome),
                command_for_(request)};
    } catch (const std::exception& error) {
        return {"refused", "", error.what(), command_for_(request)};
    }
}

Grade Grader::grade_source(const std::string& name, const std::string& source) const {
    Grade grade{name, "", {}};
    // It is compiled once for each problem, so a function that is missing costs only its own cases.
    std::map<const Problem*, std::optional<Algorithm>> programs;
    for (std::size_t i = 0; i < assignment_.cases.size(); ++i) {
        const AssignmentCase& posed = assignment_.cases[i];
        const auto [program, is_new] = programs.try_emplace(posed.request.problem);
        std::optional<Algorithm>& compiled = program->second;
        try {
            if (is_new)
                compiled = algorithm_of_source(name, source, limits_, {posed.request.problem});
        } catch (const std::exception& error) {
            if (grade.refusal.empty()) grade.refusal = error.what();
        }
        CaseGrade got = compiled ? grade_case(*compiled, i) : CaseGrade{"refused", "", "", ""};
        if (posed.hidden) got.message = got.command = "";
        grade.cases.push_back(std::move(got));
    }
    return grade;
}

Grade Grader::grade_file(const std::string& path) const {
    std::string source;
    try {
        source = start_of_file(path, limits_.source_bytes + 1);
    } catch (const FileError& error) {
        return {path, error.what(), {assignment_.cases.size(), {"unreadable", "", "", ""}}};
    }
    return grade_source(path, source);
}

}  // namespace wordram
