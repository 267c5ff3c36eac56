// nlohmann-json, for the few files that write reports. It is slow to compile.
#pragma once

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

#include <wordram/machine/cost.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

using Json = nlohmann::ordered_json;

inline std::string document(const Json& json) {
    return printable_json(json.dump(2, ' ', false, Json::error_handler_t::replace)) + '\n';
}

template <class Content>
Json or_null(const std::optional<Content>& content) {
    return content ? Json(*content) : Json(nullptr);
}

inline Json or_null(const std::string& text) { return text.empty() ? Json(nullptr) : Json(text); }

inline Json cost_json(const Cost& cost, bool counts_passes) {
    return {{"steps", cost.steps},
            {"comparisons", cost.comparisons},
            {"reads", cost.reads},
            {"passes", counts_passes ? Json(cost.passes) : Json(nullptr)},
            {"peak_bits", cost.peak_bits}};
}

inline Json budget_json(const Budget& budget) {
    return {{"space_bits", or_null(budget.space_bits)},
            {"steps", or_null(budget.steps)},
            {"comparisons", or_null(budget.comparisons)},
            {"passes", or_null(budget.passes)}};
}

}  // namespace wordram
