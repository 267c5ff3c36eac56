// Events and states as JSON values, for the files that export them.
#pragma once

#include <nlohmann/json.hpp>

#include <wordram/machine/spelling.hpp>
#include <wordram/traces/state.hpp>

namespace wordram::trace {

using Json = nlohmann::ordered_json;

Json json_of(const Record& record);
Json json_of(const State& state);

inline std::string text_of(const Json& json, int indent = -1) {
    return printable_json(json.dump(indent, ' ', false, Json::error_handler_t::replace));
}

}  // namespace wordram::trace
