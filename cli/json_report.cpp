#include "json_report.hpp"

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/tracing.hpp>

#include "check_report.hpp"
#include "json.hpp"

namespace wordram::cli {
namespace {

Json claim_json(const Claim& claim) {
    return {{"resource", name_of(claim.resource)},
            {"bound", claim.bound},
            {"guarantee", name_of(claim.guarantee)}};
}

Json cost_json(const Cost& cost, bool counts_passes) {
    return {{"steps", cost.steps},
            {"comparisons", cost.comparisons},
            {"reads", cost.reads},
            {"passes", counts_passes ? Json(cost.passes) : Json(nullptr)},
            {"peak_bits", cost.peak_bits}};
}

Json budget_json(const Budget& budget) {
    return {{"space_bits", or_null(budget.space_bits)},
            {"steps", or_null(budget.steps)},
            {"comparisons", or_null(budget.comparisons)},
            {"passes", or_null(budget.passes)}};
}

Json answer_json(const Answer& answer) {
    return {
        {"index", answer.index}, {"value", or_null(answer.value)}, {"line", or_null(answer.line)}};
}

Json fault_json(const FaultReport& fault, const std::string& advice) {
    Json largest = Json::array();
    for (const auto& [name, bits] : fault.largest)
        largest.push_back({{"name", name}, {"bits", bits}});
    Json calls = Json::array();
    for (const auto& [function, line] : fault.calls)
        calls.push_back({{"function", function}, {"line", line}});
    return {{"kind", name_of(fault.kind)},
            {"message", fault.message},
            {"location", or_null(fault.location)},
            {"phase", fault.phase},
            {"step", fault.step},
            {"largest", largest},
            {"calls", calls},
            {"advice", or_null(advice)}};
}

Json run_json(const Outcome& outcome) {
    const Result& result = outcome.result;
    Json phases = Json::array();
    for (const auto& [name, entries, cost] : result.phases) {
        phases.push_back({{"name", name}, {"entries", entries}});
        phases.back().update(cost_json(cost, outcome.counts_passes));
    }
    Json json{{"status", name_of(result.status)},
              {"algorithm", result.algorithm},
              {"model", name_of(result.model)},
              {"n", outcome.n},
              {"skipped", outcome.skipped},
              {"k", or_null(outcome.k)},
              {"word_bits", result.word_bits},
              {"answer", nullptr},
              {"verified", result.status == Status::ok},
              {"budget", budget_json(result.budget)},
              {"cost", cost_json(result.cost, outcome.counts_passes)},
              {"phases", phases},
              {"fault", nullptr}};
    if (outcome.answer) json["answer"] = answer_json(*outcome.answer);
    if (!outcome.k && !result.fault) {
        for (const Answer& answer : outcome.sorted) json["answer"].push_back(answer_json(answer));
    }
    if (result.fault) json["fault"] = fault_json(*result.fault, outcome.advice);
    return json;
}

Json judgement_json(const Judgement& judgement, const Algorithm& algorithm,
                    const std::string& program) {
    Json json =
        judgement.claim
            ? claim_json(*judgement.claim)
            : Json{{"resource", "answers"}, {"bound", nullptr}, {"guarantee", "worst-case"}};
    json.update(Json{{"verdict", name_of(judgement.verdict)},
                     {"remark", or_null(judgement.remark)},
                     {"worst_ratio", or_null(judgement.worst_ratio)},
                     {"loose", judgement.loose},
                     {"growth", or_null(judgement.growth)},
                     {"counterexample", nullptr}});
    if (const auto& given = judgement.counterexample) {
        json["counterexample"] = {{"command", command_for(*given, algorithm, program)},
                                  {"generator", given->generator},
                                  {"n", given->n},
                                  {"k", given->k},
                                  {"seed", given->seed}};
    }
    return json;
}

}  // namespace

std::string outcome_json(const Outcome& outcome) { return document(run_json(outcome)); }

std::string comparison_json(const std::vector<Outcome>& outcomes) {
    Json json{{"status", "ok"}, {"runs", Json::array()}};
    for (const Outcome& outcome : outcomes) {
        json["runs"].push_back(run_json(outcome));
        if (outcome.result.status == Status::wrong) json["status"] = "wrong";
    }
    return document(json);
}

std::string check_json(const std::vector<CheckResult>& results, const std::string& program) {
    Json algorithms = Json::array();
    for (const CheckResult& result : results) {
        Json claims = Json::array();
        for (const Judgement& judgement : result.judgements)
            claims.push_back(judgement_json(judgement, *result.algorithm, program));
        algorithms.push_back({{"name", result.algorithm->name},
                              {"runs", result.runs},
                              {"min_n", result.least_n},
                              {"max_n", result.largest_n},
                              {"claims", claims}});
    }
    std::string status = "ok";
    for (const Verdict verdict : {Verdict::inconclusive, Verdict::refuted}) {
        if (has_verdict(results, verdict)) status = name_of(verdict);
    }
    return document({{"status", status}, {"algorithms", algorithms}, {"caveat", check_caveat}});
}

std::string replay_json(const ReplayOutcome& outcome) {
    const auto finding = [](const trace::Finding& it) {
        return Json{{"verdict", name_of(it.status)}, {"remark", it.detail}};
    };
    const trace::Fields& recorded = outcome.recorded;
    const trace::State& last = outcome.replay.last;
    Json json{{"status", status_of(outcome)},
              {"algorithm", outcome.setup.text("algorithm")},
              {"model", outcome.setup.text("model")},
              {"n", outcome.setup.number("n")},
              {"k", or_null(outcome.setup.optional_number("k"))},
              {"word_bits", outcome.setup.number("word_bits")},
              {"complete", !recorded.empty() && !recorded.contains("fault.kind")},
              {"events", outcome.replay.events},
              {"answer", nullptr},
              {"budget", budget_json(budget_of(outcome.setup))},
              {"cost", cost_json({recorded.optional_number("steps").value_or(last.step),
                                  last.comparisons, last.reads, last.passes, last.peak_bits},
                                 outcome.setup.text("model") == "streaming" || last.passes > 0)},
              {"fault", nullptr},
              {"recount", finding(outcome.replay.recount)},
              {"certificate", finding(outcome.replay.certificate)},
              {"reexecution", finding(outcome.execution)}};
    if (recorded.contains("index"))
        json["answer"] = {{"index", recorded.number("index")},
                          {"value", or_null(recorded.text("value"))}};
    if (recorded.contains("fault.kind")) {
        for (const std::string key : {"kind", "message", "location", "phase"})
            json["fault"][key] = or_null(recorded.text("fault." + key));
        json["fault"]["step"] = recorded.number("steps");
    }
    return document(json);
}

std::string listing_json(const std::string& listing) {
    return document({{"status", "ok"}, {"listing", listing}});
}

std::string grades_json(const Assignment& assignment, const std::vector<Grade>& grades) {
    Json submissions = Json::array();
    bool full_marks = true;
    for (const Grade& grade : grades) {
        Json cases = Json::array();
        for (std::size_t i = 0; i < grade.cases.size(); ++i) {
            const CaseGrade& got = grade.cases[i];
            const AssignmentCase& it = assignment.cases[i];
            cases.push_back(
                {{"name", it.name},
                 {"score", got.passed() ? it.points : 0},
                 {"max_score", it.points},
                 {"hidden", it.hidden},
                 {"status", got.status},
                 {"fault", got.fault.empty() ? Json(nullptr) : Json{{"kind", got.fault}}},
                 {"message", or_null(got.message)},
                 {"command", or_null(got.command)}});
        }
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
        const AssignmentCase& it = assignment.cases[i];
        tests.push_back(
            {{"name", it.name},
             {"score", got.passed() ? it.points : 0},
             {"max_score", it.points},
             {"status", got.passed() ? "passed" : "failed"},
             {"output",
              got.outcome() + (got.message.empty() ? "" : ": " + got.message + "\n" + got.command)},
             {"output_format", "text"},
             {"visibility", it.hidden ? "after_published" : "visible"}});
    }
    return document({{"score", score_of(assignment, &grade)},
                     {"output", grade.refusal},
                     {"output_format", "text"},
                     {"tests", tests}});
}

std::string catalogue_json(const Catalogue& catalogue) {
    Json algorithms = Json::array();
    for (const Algorithm& algorithm : catalogue) {
        Json claims = Json::array();
        for (const Claim& claim : claims_of(algorithm)) claims.push_back(claim_json(claim));
        Json parameters = Json::array();
        for (const auto& [name, minimum, meaning] : algorithm.parameters) {
            parameters.push_back({{"name", name}, {"minimum", minimum}, {"meaning", meaning}});
        }
        algorithms.push_back({{"name", algorithm.name},
                              {"model", name_of(algorithm.model)},
                              {"space", or_null(algorithm.space)},
                              {"sorts", algorithm.sort != nullptr},
                              {"reads_integers", algorithm.reads_integers},
                              {"adapts", algorithm.adapts || is_automatic(algorithm)},
                              {"parameters", parameters},
                              {"claims", claims},
                              {"reasons", or_null(algorithm.reasons)},
                              {"time", or_null(algorithm.time)},
                              {"source", or_null(algorithm.source)},
                              {"summary", or_null(algorithm.summary)}});
    }
    return document({{"status", "ok"}, {"algorithms", algorithms}});
}

std::string error_json(const std::string& message) {
    return document({{"status", "error"}, {"error", {{"message", message}}}});
}

}  // namespace wordram::cli
