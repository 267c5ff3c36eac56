#include <array>
#include <charconv>
#include <filesystem>

#include <wordram/lab/grade/submission.hpp>
#include <wordram/lab/grade/trial.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/plan.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/library.hpp>
#include <wordram/programs/problem_file.hpp>

namespace wordram {
namespace {

/// A program that does no more than its problem's function must, to try a case's settings on.
Algorithm idle_program(const Problem& problem) {
    return algorithm_of_source("a program", "def " + signature_of(problem) + ": output(0)", {},
                               {&problem});
}

/// A message names flags, and an assignment has keys of the same names.
std::string in_terms_of_keys(std::string message) {
    for (std::size_t at = message.find(" --"); at != std::string::npos;
         at = message.find(" --", at)) {
        const std::size_t end = std::min(
            message.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", at + 3), message.size());
        std::string key = message.substr(at + 3, end - at - 3);
        if (const std::size_t equals = message.find('=', end);
            key == "arg" && equals != std::string::npos) {
            return message.substr(0, at) + " arg = { " + message.substr(end + 1, equals - end - 1) +
                   " = " + message.substr(equals + 1) + " }";
        }
        std::ranges::replace(key, '-', '_');
        message.replace(at, end - at, " the key `" + key + "`");
    }
    return message;
}

std::shared_ptr<const Input> input_of_case(const AssignmentCase& posed, const std::string& path,
                                           const Grader::Options& options) {
    try {
        const Problem& problem = problem_of(posed.request);
        const Algorithm idle = idle_program(problem);
        Request request = posed.request;
        request.algorithm = &idle;
        if (posed.kind != AssignmentCase::Kind::run) {
            CaseTrial{posed, idle, options}.require_possible_search();
            if (problem.file.empty()) return nullptr;
            request = {.algorithm = &idle, .input = {"few-values", 8}};
        }
        check_syntax(request);
        auto input = load_input(request);
        try_judge(problem, {*input, plan_for(request, *input).arguments});
        return input;
    } catch (const ProblemError&) {
        throw;
    } catch (const std::exception& error) {
        throw FileError(path + ", " + posed.name + ": " + in_terms_of_keys(error.what()));
    }
}

}  // namespace

double points_of(const AssignmentCase& posed, const CaseGrade& got) {
    if (got.passed()) return posed.points;
    return got.status == "inconclusive" ? posed.inconclusive * posed.points : 0;
}

double score_of(const Assignment& assignment, const Grade* grade) {
    double score = 0;
    for (std::size_t i = 0; i < assignment.cases.size(); ++i)
        score += grade == nullptr ? assignment.cases[i].points
                                  : points_of(assignment.cases[i], grade->cases[i]);
    // In binary, 0.1 and 0.2 do not add up to 0.3.
    std::array<char, 32> digits{};
    const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), score,
                                       std::chars_format::general, 13);
    read_double({digits.data(), written.ptr}, score);
    return score;
}

Grader::Grader(const Assignment& assignment, Options options)
    : assignment_(assignment), options_(std::move(options)) {
    for (const AssignmentCase& posed : assignment.cases)
        inputs_.push_back(input_of_case(posed, assignment.path, options_));
}

std::vector<std::string> Grader::notes() const {
    std::vector<std::string> all;
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        for (const std::string& note :
             inputs_[i] ? notes_on(*inputs_[i]) : std::vector<std::string>{})
            all.push_back(printable(assignment_.cases[i].name) + ": " + note);
    }
    return all;
}

program::Limits Grader::limits_of(const AssignmentCase& posed) const {
    program::Limits limits = options_.limits;
    for (const auto& [name, field] : program::limit_names) {
        if (posed.limits.contains(name)) limits.*field = posed.limits.at(name);
    }
    return limits;
}

CaseGrade Grader::grade_case(const Algorithm& program, std::size_t index) const {
    using enum AssignmentCase::Kind;
    const AssignmentCase& posed = assignment_.cases[index];
    // Radix selection would meet any such limit with no comparison at all.
    if (program.reads_integers && (posed.request.budgets.comparisons || posed.needs_certificate)) {
        const std::uint32_t line = program.program->key_value_line;
        return {.status = "refused",
                .feedback = {std::string(posed.needs_certificate
                                             ? "this case needs comparisons that prove the answer"
                                             : "this case limits comparisons") +
                             (line == 0 ? ", so the bits of keys cannot be read"
                                        : ", so line " + std::to_string(line) +
                                              " cannot use the value of a key")}};
    }
    try {
        const CaseTrial trial{posed, program, options_};
        if (posed.kind == run) return trial.on_seeds(inputs_[index]);
        if (posed.kind == claims) return trial.on_claims();
        return posed.kind == worst ? trial.on_the_worst() : trial.on_every_input();
    } catch (const ProblemError& error) {
        // An autograder may pass this on, and its numbers may be the keys.
        const std::string text = error.what();
        const std::string about =
            "the case " + in_quotes(posed.name) + " of " + printable(program.name);
        throw ProblemError(posed.hidden
                               ? text.substr(0, text.find(": ")) + ": the problem fails in " +
                                     about + "; to see why, grade it with `hidden = false`"
                               : text + "\nThis was in " + about);
    } catch (const std::exception& error) {
        return {.status = "refused", .feedback = {error.what()}};
    }
}

Grade Grader::grade_source(const std::string& name, const std::string& source) const {
    Grade grade{name, "", {assignment_.cases.size(), {"unfinished"}}};
    // It is compiled once for each problem, so a function that is missing costs only its own cases.
    std::map<std::pair<const Problem*, std::map<std::string, std::uint64_t>>,
             std::optional<Algorithm>>
        programs;
    for (std::size_t i = 0; i < assignment_.cases.size(); ++i) {
        if (options_.on_case) options_.on_case(grade);
        const AssignmentCase& posed = assignment_.cases[i];
        const auto [program, is_new] = programs.try_emplace({posed.request.problem, posed.limits});
        std::optional<Algorithm>& compiled = program->second;
        try {
            if (is_new)
                compiled =
                    algorithm_of_source(name, source, limits_of(posed), {posed.request.problem});
        } catch (const std::exception& error) {
            if (grade.refusal.empty()) grade.refusal = error.what();
        }
        CaseGrade& got = grade.cases[i] =
            compiled ? grade_case(*compiled, i) : CaseGrade{"refused"};
        if (compiled && posed.shows_listing) got.feedback.details += listing_of(*compiled->program);
        if (posed.hidden) got.feedback = {};
    }
    return grade;
}

Grade Grader::grade_file(const std::string& path) const {
    std::uint64_t longest = 0;
    for (const AssignmentCase& posed : assignment_.cases)
        longest = std::max(longest, limits_of(posed).source_bytes);
    std::string file = path;
    std::string source;
    try {
        if (std::error_code absent; std::filesystem::is_directory(path, absent))
            file = program_in(path, assignment_);
        source = start_of_file(file, longest + 1);
    } catch (const FileError& error) {
        return {path, error.what(), {assignment_.cases.size(), {"unreadable"}}};
    }
    Grade grade =
        grade_source(file.starts_with("./") && file != path ? file.substr(2) : file, source);
    grade.submission = path;
    return grade;
}

}  // namespace wordram
