#include "json_report.hpp"

#include <nlohmann/json.hpp>

namespace wordram::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string document(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

template <class Content>
Json or_null(const std::optional<Content>& content) {
    return content ? Json(*content) : Json(nullptr);
}

Json or_null(const std::string& text) { return text.empty() ? Json(nullptr) : Json(text); }

const char* name_of(Status status) {
    if (status == Status::ok) return "ok";
    return status == Status::wrong ? "wrong" : "fault";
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
            {"advice", or_null(advice)}};
}

}  // namespace

std::string outcome_json(const Outcome& outcome) {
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
        json["answer"] = {{"index", *result.index}, {"value", or_null(outcome.value)}};
    if (!outcome.k && !result.fault) {
        for (const auto& [index, value] : outcome.sorted)
            json["answer"].push_back({{"index", index}, {"value", value}});
    }
    if (result.fault) json["fault"] = fault_json(*result.fault, outcome.advice);
    return document(json);
}

std::string catalogue_json(const Catalogue& catalogue) {
    Json algorithms = Json::array();
    for (const Algorithm& algorithm : catalogue) {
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
