#include "json_report.hpp"

#include <wordram/lab/check/bound.hpp>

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

Json fault_json(const FaultReport& fault, const std::string& advice) {
    Json largest = Json::array();
    for (const auto& [name, bits] : fault.largest)
        largest.push_back({{"name", name}, {"bits", bits}});
    return {{"kind", name_of(fault.kind)},
            {"message", fault.message},
            {"location", or_null(fault.location)},
            {"phase", fault.phase},
            {"step", fault.step},
            {"largest", largest},
            {"calls", fault.calls},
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
              {"budget",
               {{"space_bits", or_null(result.budget.space_bits)},
                {"steps", or_null(result.budget.steps)},
                {"comparisons", or_null(result.budget.comparisons)},
                {"passes", or_null(result.budget.passes)}}},
              {"cost", cost_json(result.cost, outcome.counts_passes)},
              {"phases", phases}};
    if (result.index)
        json["answer"] = {{"index", *result.index},
                          {"value", or_null(outcome.value)},
                          {"line", or_null(outcome.line)}};
    if (!outcome.k && !result.fault) {
        for (const auto& [index, value] : outcome.sorted)
            json["answer"].push_back({{"index", index}, {"value", value}});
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
    return document({{"status", is_refuted(results) ? "refuted" : "ok"},
                     {"algorithms", algorithms},
                     {"caveat", check_caveat}});
}

std::string replay_json(const ReplayOutcome& outcome) {
    const auto finding = [](const trace::Finding& it) {
        return Json{{"verdict", name_of(it.status)}, {"remark", it.detail}};
    };
    const trace::Fields& recorded = outcome.recorded;
    const trace::State& last = outcome.replay.last;
    Json json{{"status", status_of(outcome)},
              {"algorithm", outcome.setup.text("algorithm")},
              {"n", outcome.setup.number("n")},
              {"k", or_null(outcome.setup.optional_number("k"))},
              {"complete", !recorded.empty() && !recorded.contains("fault.kind")},
              {"events", outcome.replay.events},
              {"answer", nullptr},
              {"cost", cost_json({recorded.optional_number("steps").value_or(last.step),
                                  last.comparisons, last.reads, last.passes, last.peak_bits},
                                 outcome.setup.text("model") == "streaming")},
              {"recount", finding(outcome.replay.recount)},
              {"certificate", finding(outcome.replay.certificate)},
              {"reexecution", finding(outcome.execution)}};
    if (recorded.contains("index"))
        json["answer"] = {{"index", recorded.number("index")},
                          {"value", or_null(recorded.text("value"))}};
    for (const auto& [name, text] : recorded.within("fault.")) json["fault"][name] = or_null(text);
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
            const auto& [passed, outcome, message, command] = grade.cases[i];
            const AssignmentCase& it = assignment.cases[i];
            cases.push_back({{"name", it.name},
                             {"score", passed ? it.points : 0},
                             {"max_score", it.points},
                             {"hidden", it.hidden},
                             {"outcome", outcome},
                             {"message", or_null(message)},
                             {"command", or_null(command)}});
        }
        full_marks = full_marks && score_of(assignment, &grade) == score_of(assignment);
        submissions.push_back({{"file", grade.submission},
                               {"score", score_of(assignment, &grade)},
                               {"refusal", or_null(grade.refusal)},
                               {"cases", cases}});
    }
    return document({{"status", full_marks ? "ok" : "wrong"},
                     {"title", assignment.title},
                     {"max_score", score_of(assignment)},
                     {"submissions", submissions}});
}

std::string gradescope_json(const Assignment& assignment, const Grade& grade) {
    Json tests = Json::array();
    for (std::size_t i = 0; i < grade.cases.size(); ++i) {
        const auto& [passed, outcome, message, command] = grade.cases[i];
        const AssignmentCase& it = assignment.cases[i];
        tests.push_back(
            {{"name", it.name},
             {"score", passed ? it.points : 0},
             {"max_score", it.points},
             {"status", passed ? "passed" : "failed"},
             {"output", outcome + (command.empty() ? "" : ": " + message + "\n" + command)},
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
        for (const auto& [name, least, meaning] : algorithm.parameters) {
            parameters.push_back({{"name", name}, {"least", least}, {"meaning", meaning}});
        }
        algorithms.push_back({{"name", algorithm.name},
                              {"model", name_of(algorithm.model)},
                              {"space_bits", or_null(algorithm.space)},
                              {"sorts", algorithm.sort != nullptr},
                              {"reads_integers", algorithm.reads_integers},
                              {"adapts", algorithm.adapts},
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
