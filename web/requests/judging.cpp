// Claims, proofs, worst cases and marks.
#include <algorithm>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/check/worst.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/web/requests/question.hpp>

namespace wordram::web {
namespace {

std::uint64_t size_in(const Settings& settings, const std::string& name) {
    const std::optional<std::uint64_t> n = settings.count(name, max_budget);
    if (!n) throw std::invalid_argument("N: give the number of keys");
    return *n;
}

/// The settings of a run say nothing to the checker, which varies the arguments itself.
CheckRequest check_request_of(Question& question) {
    const Settings& settings = question.settings();
    const Algorithm& algorithm = question.subject();
    CheckRequest asked{.claims = {}, .quick = !settings.has("thorough")};
    asked.base.parameters = question.request().parameters;
    const Guarantee guarantee =
        settings.read("guarantee", parse_guarantee).value_or(Guarantee::worst_case);
    for (const Resource resource : all_resources) {
        const std::string name = "claimed_" + name_of(resource);
        const std::optional<bool> has_constant = settings.read(name, [&](const std::string& text) {
            return Bound{text, argument_names(problem_of(algorithm))}.has_constant();
        });
        if (!has_constant) continue;
        if (*has_constant) asked.least_n = least_n_for_own_claims;
        asked.claims.push_back({resource, settings.text(name),
                                resource == Resource::space ? Guarantee::worst_case : guarantee});
    }
    if (const std::string objection = objection_to_claims(algorithm, asked.claims);
        !objection.empty())
        throw std::invalid_argument(objection);
    if (asked.claims.empty()) {
        asked.claims = claims_of(algorithm);
        asked.lemmas = algorithm.lemmas;
    }
    return asked;
}

}  // namespace

std::string check_claims(Question& question) {
    CheckRequest asked = check_request_of(question);
    asked.on_progress = tell_progress;
    return question.answer(
        Json::parse(check_json({check(question.subject(), asked)}, question.marks())));
}

std::string prove_one_size(Question& question) {
    const Request request = question.request();
    const Exhaustion found = prove(
        request, size_in(question.settings(), "small_n"), 1,
        [](double share, std::uint64_t leaves) { tell_progress(share, counted(leaves, "run")); });
    return question.answer(Json::parse(proof_json(found, request, question.marks())));
}

std::string find_the_worst(Question& question) {
    const Settings& settings = question.settings();
    const Resource resource = settings.read("maximize", parse_resource).value_or(Resource::steps);
    const WorstInput worst = find_worst(question.request(), size_in(settings, "worst_n"), resource,
                                        1, [](double share) { tell_progress(share, "searching"); });
    Json report = Json::parse(worst_json(carry_out(worst.request, load_input(worst.request)),
                                         worst.is_exact, question.marks()(worst.request)));
    report.erase("answer");
    return question.answer(report);
}

std::string grade(Question& question) {
    const Assignment assignment = read_assignment(question.text("assignment"));
    Grader::Options options{.command_for = question.marks(),
                            .word_for = [](const std::string&) { return std::string{}; }};
    options.on_case = [&](const Grade& so_far) {
        const auto next = static_cast<std::size_t>(
            std::ranges::find(so_far.cases, "unfinished", &CaseGrade::status) -
            so_far.cases.begin());
        tell_progress(static_cast<double>(next) / static_cast<double>(so_far.cases.size()),
                      assignment.cases[next].name);
    };
    const Grade marks = Grader{assignment, options}.grade_file(question.text("subject"));
    return question.answer(Json::parse(grades_json(assignment, {marks})));
}

std::string open_assignment(Question& question) {
    const Assignment assignment = read_assignment(question.text("assignment"));
    // This finds the mistakes that show only once the inputs are read.
    if (!question.text("try").empty()) (void)Grader{assignment, {}};
    Assignment visible = assignment;
    std::erase_if(visible.cases, [](const AssignmentCase& posed) { return posed.hidden; });
    const AssignmentCase& first = (visible.cases.empty() ? assignment : visible).cases[0];
    Request example = first.request;
    if (first.hidden || first.kind != AssignmentCase::Kind::run)
        example = {.problem = example.problem, .input = {"random", 20}};
    return question.answer({{"title", assignment.title},
                            {"warnings", assignment.warnings},
                            {"cases", assignment.cases.size()},
                            {"visible_cases", visible.cases.size()},
                            {"visible_text", without_hidden_cases(assignment)},
                            {"files", files_of(assignment)},
                            {"visible_files", files_of(visible)},
                            {"function", signature_of(problem_of(example))},
                            {"settings", Settings{example}.texts()}});
}

}  // namespace wordram::web
