#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/report/check_report.hpp>
#include <wordram/lab/report/json.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/profile_report.hpp>
#include <wordram/lab/report/proof_report.hpp>
#include <wordram/lab/report/replay_report.hpp>
#include <wordram/lab/report/shown_answer.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/traces/question.hpp>

namespace wordram {
namespace {

Json claim_json(const Claim& claim) {
    return {{"resource", name_of(claim.resource)},
            {"bound", claim.bound},
            {"guarantee", name_of(claim.guarantee)}};
}

Json item_json(const ShownItem& item) {
    Json json{{"index", or_null(item.index)},
              {"value", or_null(item.value)},
              {"line", or_null(item.line)},
              {"array_index", or_null(item.array_index)}};
    if (item.rank) json["rank"] = *item.rank;
    return json;
}

Json answer_json(const Outcome& outcome) {
    if (outcome.fault) return nullptr;
    Json items = Json::array();
    for (const ShownItem& item : shown_answer(outcome)) items.push_back(item_json(item));
    return is_one_item(outcome.plan.problem(), outcome.answer) ? items[0] : items;
}

/// Without the problem, a list of one number cannot be told from a number.
Json arguments_json(const Problem* problem, const Arguments& arguments) {
    Json json = Json::object();
    for (const auto& [name, values] : arguments)
        json[name] = values.size() == 1 ? Json(values[0]) : Json(values);
    if (problem == nullptr) return json;
    for (const Problem::Argument& argument : problem->arguments) {
        if (argument.kind == Problem::Argument::Kind::ranks)
            json[argument.name] = arguments.at(argument.name);
    }
    return json;
}

/// Output that a command would print as it comes is left to the events, since it can be long.
Json recorded_answer_json(const ReplayOutcome& outcome) {
    const trace::Fields& recorded = outcome.recorded;
    const std::uint64_t n = outcome.setup.number("n");
    if (!outcome.replay.answer) return nullptr;
    if (outcome.setup.text("shape") == name_of(Problem::Shape::value)) {
        const Problem any{.name = {}, .shape = Problem::Shape::value};
        Json shown = Json::array();
        for (const ShownItem& item :
             shown_value(any, *outcome.replay.answer, outcome.setup.number("n"), outcome.input))
            shown.push_back(item_json(item));
        return is_one_item(any, *outcome.replay.answer) ? shown[0] : shown;
    }
    if (recorded.contains("index") || recorded.contains("none") || recorded.contains("number")) {
        return {
            {"index", or_null(recorded.optional_number("index"))},
            {"value", or_null(recorded.text(recorded.contains("number") ? "number" : "value"))}};
    }
    if (outcome.problem != nullptr && outcome.problem->may_follow) return nullptr;
    Json items = Json::array();
    for (const std::uint64_t position : *outcome.replay.answer) {
        const bool has_key = position < n && outcome.input != nullptr;
        items.push_back(
            {{"index", position == n ? Json(nullptr) : Json(position)},
             {"value", has_key ? Json(outcome.input->text_at(position)) : Json(nullptr)}});
    }
    return items;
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
    const Plan& plan = outcome.plan;
    Json phases = Json::array();
    for (const auto& [name, entries, cost] : outcome.phases) {
        phases.push_back({{"name", name}, {"entries", entries}});
        phases.back().update(cost_json(cost, plan.counts_passes()));
    }
    return {{"status", name_of(outcome.status)},
            {"problem", plan.problem().name},
            {"algorithm", plan.algorithm->name},
            {"audited", plan.algorithm->audited},
            {"model", name_of(plan.model)},
            {"n", plan.n},
            {"skipped", outcome.input ? outcome.input->skipped : 0},
            {"notes", outcome.input ? notes_on(*outcome.input) : std::vector<std::string>{}},
            {"k", or_null(single_rank(plan.problem(), plan.arguments))},
            {"arguments", arguments_json(&plan.problem(), plan.arguments)},
            {"word_bits", plan.word_bits},
            {"answer", answer_json(outcome)},
            {"verified", outcome.status == Status::ok},
            {"reason", or_null(outcome.reason)},
            {"budget", budget_json(plan.budget)},
            {"cost", cost_json(outcome.cost, plan.counts_passes())},
            {"lower_bound", outcome.lower_bound
                                ? Json{{"resource", name_of(outcome.lower_bound->resource)},
                                       {"count", outcome.lower_bound->count}}
                                : Json(nullptr)},
            {"phases", phases},
            {"fault", outcome.fault ? fault_json(*outcome.fault, outcome.advice) : Json(nullptr)}};
}

Json judgement_json(const Judgement& judgement, const Algorithm& algorithm,
                    const CommandFor& command_for) {
    const Problem& problem = problem_of(algorithm);
    Json json =
        judgement.claim
            ? claim_json(*judgement.claim)
            : Json{{"resource", "answers"}, {"bound", nullptr}, {"guarantee", "worst-case"}};
    if (!judgement.lemma.empty())
        json.update(Json{{"resource", "lemma"}, {"bound", judgement.lemma}});
    json.update(Json{{"verdict", name_of(judgement.verdict)},
                     {"remark", or_null(judgement.remark)},
                     {"worst_ratio", or_null(judgement.worst_ratio)},
                     {"loose", judgement.loose},
                     {"growth", or_null(judgement.growth)},
                     {"counterexample", nullptr}});
    if (const auto& given = judgement.counterexample) {
        json["counterexample"] = {
            {"command", command_for(given->request)},
            {"label", given->label},
            {"round", judgement.round > 0 ? Json(judgement.round) : Json(nullptr)},
            {"generator", or_null(given->request.input.generator)},
            {"n", given->n},
            {"k", or_null(single_rank(problem, given->arguments))},
            {"arguments", arguments_json(&problem, given->arguments)},
            {"seed", given->request.seed}};
    }
    return json;
}

}  // namespace

std::string outcome_json(const Outcome& outcome) {
    Json json = run_json(outcome);
    if (outcome.sites.empty()) return document(json);
    json["profile"] = Json::array();
    for (const auto& [line, cost] : costs_by_line(outcome.sites)) {
        json["profile"].push_back({{"line", line},
                                   {"steps", cost.steps},
                                   {"comparisons", cost.comparisons},
                                   {"bits", cost.peak_bits}});
    }
    return document(json);
}

std::string worst_json(const Outcome& outcome, bool is_exact, const std::string& command) {
    Json json = run_json(outcome);
    json.update(Json{{"exact", is_exact}, {"command", command}});
    return document(json);
}

std::string proof_json(const Exhaustion& found, const Request& request,
                       const CommandFor& command_for) {
    const Problem& problem = problem_of(request);
    const auto input_json = [&](const SmallInput& input) {
        return Json{{"keys", input.keys},
                    {"k", or_null(single_rank(problem, input.arguments))},
                    {"arguments", arguments_json(&problem, input.arguments)},
                    {"command", command_for(request_on(request, input))}};
    };
    Json json{{"status", status_of(found)},
              {"problem", problem.name},
              {"algorithm", request.algorithm->name},
              {"audited", request.algorithm->audited},
              {"n", found.n},
              {"seed", found.has_drawn ? Json(request.seed) : Json(nullptr)},
              {"leaves", found.leaves},
              {"reason", or_null(reason_of(found))},
              {"worst", nullptr},
              {"worst_inputs", nullptr},
              {"counterexample", nullptr}};
    if (!found.counterexample.keys.empty()) {
        json["counterexample"] = input_json(found.counterexample);
        return document(json);
    }
    json["worst"] = cost_json(found.worst, found.worst.passes > 0);
    for (const Resource resource : all_resources) {
        const bool applies = resource != Resource::passes || found.worst.passes > 0;
        json["worst_inputs"][name_of(resource)] =
            applies ? input_json(found.worst_inputs.at(static_cast<std::size_t>(resource)))
                    : Json(nullptr);
    }
    return document(json);
}

std::string comparison_json(const std::vector<Outcome>& outcomes) {
    Json json{{"status", "ok"}, {"runs", Json::array()}};
    for (const Outcome& outcome : outcomes) {
        json["runs"].push_back(run_json(outcome));
        if (outcome.status == Status::wrong) json["status"] = "wrong";
    }
    return document(json);
}

std::string check_json(const std::vector<CheckResult>& results, const CommandFor& command_for) {
    Json algorithms = Json::array();
    for (const CheckResult& result : results) {
        Json claims = Json::array();
        for (const Judgement& judgement : result.judgements)
            claims.push_back(judgement_json(judgement, *result.algorithm, command_for));
        Json growth = nullptr;
        for (const auto& [resource, rate] : result.growth)
            growth[name_of(resource)] = or_null(rate);
        algorithms.push_back({{"name", result.algorithm->name},
                              {"problem", problem_of(*result.algorithm).name},
                              {"audited", result.algorithm->audited},
                              {"runs", result.runs},
                              {"min_n", result.least_n},
                              {"max_n", result.largest_n},
                              {"proved_n", result.proved_n},
                              {"growth", growth},
                              {"claims", claims}});
    }
    std::string status = "ok";
    for (const Verdict verdict : {Verdict::inconclusive, Verdict::refuted}) {
        if (has_verdict(results, verdict)) status = name_of(verdict);
    }
    return document({{"status", status}, {"algorithms", algorithms}, {"caveat", check_caveat}});
}

std::string replay_json(const ReplayOutcome& outcome) {
    const auto finding = [](const trace::Finding& found) {
        return Json{{"verdict", name_of(found.status)}, {"remark", found.detail}};
    };
    const trace::Fields& recorded = outcome.recorded;
    const trace::State& last = outcome.replay.last;
    const Problem* problem = outcome.problem;
    const Arguments arguments = trace::arguments_of(outcome.setup);
    Json json{{"status", status_of(outcome)},
              {"problem", outcome.setup.text("problem")},
              {"algorithm", outcome.setup.text("algorithm")},
              {"audited", or_null(outcome.audited)},
              {"model", outcome.setup.text("model")},
              {"n", outcome.setup.number("n")},
              {"k", or_null(problem != nullptr ? single_rank(*problem, arguments) : std::nullopt)},
              {"arguments", arguments_json(problem, arguments)},
              {"word_bits", outcome.setup.number("word_bits")},
              {"complete", !recorded.empty() && !recorded.contains("fault.kind")},
              {"events", outcome.replay.events},
              {"answer", recorded_answer_json(outcome)},
              {"budget", budget_json(budget_of(outcome.setup))},
              {"cost", cost_json({recorded.optional_number("steps").value_or(last.step),
                                  last.comparisons, last.reads, last.passes, last.peak_bits},
                                 outcome.setup.text("model") == "streaming" || last.passes > 0)},
              {"fault", nullptr},
              {"recount", finding(outcome.replay.recount)},
              {"certificate", finding(outcome.replay.certificate)},
              {"reexecution", finding(outcome.execution)},
              {"only_recorded", outcome.only_recorded}};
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

std::string catalogue_json(const Catalogue& catalogue) {
    Json algorithms = Json::array();
    for (const Algorithm& algorithm : catalogue) {
        Json claims = Json::array();
        for (const Claim& claim : claims_of(algorithm)) claims.push_back(claim_json(claim));
        Json lemmas = Json::array();
        for (const auto& [statement, reason] : algorithm.lemmas)
            lemmas.push_back({{"statement", statement}, {"reason", or_null(reason)}});
        Json parameters = Json::array();
        for (const auto& [name, minimum, meaning] : algorithm.parameters) {
            parameters.push_back({{"name", name}, {"minimum", minimum}, {"meaning", meaning}});
        }
        algorithms.push_back({{"name", algorithm.name},
                              {"problem", problem_of(algorithm).name},
                              {"model", name_of(algorithm.model)},
                              {"space", or_null(algorithm.space)},
                              {"audited", algorithm.audited},
                              {"sorts", algorithm.sort != nullptr},
                              {"reads_integers", algorithm.reads_integers},
                              {"adapts", algorithm.adapts || is_automatic(algorithm)},
                              {"parameters", parameters},
                              {"claims", claims},
                              {"lemmas", lemmas},
                              {"reasons", or_null(algorithm.reasons)},
                              {"time", or_null(algorithm.time)},
                              {"source", or_null(algorithm.source)},
                              {"summary", or_null(algorithm.summary)}});
    }
    return document({{"status", "ok"}, {"algorithms", algorithms}});
}

std::string problems_json(const std::vector<const Problem*>& problems, const Catalogue& catalogue) {
    Json list = Json::array();
    for (const Problem* problem : problems) {
        Json arguments = Json::array();
        for (const auto& [name, kind, meaning, minimum, fallback] : problem->arguments) {
            arguments.push_back(
                {{"name", name}, {"kind", name_of(kind)}, {"meaning", or_null(meaning)}});
        }
        Json algorithms = Json::array();
        for (const Algorithm* algorithm : algorithms_for(*problem, catalogue))
            algorithms.push_back(algorithm->name);
        list.push_back({{"name", problem->name},
                        {"summary", or_null(problem->summary)},
                        {"function", signature_of(*problem)},
                        {"arguments", arguments},
                        {"shape", name_of(problem->shape)},
                        {"allows_none", problem->allows_none},
                        {"generators", generator_names(*problem)},
                        {"algorithms", algorithms}});
    }
    return document({{"status", "ok"}, {"problems", list}});
}

std::string error_json(const std::string& message) {
    return document({{"status", "error"}, {"error", {{"message", message}}}});
}

}  // namespace wordram
