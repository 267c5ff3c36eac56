#include <wordram/machine/storage.hpp>
#include <wordram/traces/export.hpp>
#include <wordram/traces/json.hpp>

namespace wordram::trace {
namespace {

struct KindText {
    const char* kind;
    std::array<const char*, 4> numbers;
};

constexpr std::array<KindText, 22> kinds{{
    {"read", {"position"}},
    {"rewind", {"pass"}},
    {"compare", {"left", "right", "less"}},
    {"allocate", {"array", "cells", "width"}},
    {"release", {"array"}},
    {"write", {"array", "offset", "width", "value"}},
    {"peak", {}},
    {"enter", {}},
    {"leave", {}},
    {"note", {"value"}},
    {"candidates", {"count"}},
    {"filters", {"lower", "upper"}},
    {"read_bits", {"position", "offset", "width", "value"}},
    {"write_bits", {"position", "offset", "width", "value"}},
    {"write_element", {"position", "element"}},
    {"output", {"position"}},
    {"call", {"line"}},
    {"line", {"line"}},
    {"assign", {}},
    {"back", {}},
    {"print", {}},
    {"result", {}},
}};

Json place(std::uint64_t number) { return number == nowhere ? Json(nullptr) : Json(number); }

/// Counters are written at most this often, so that a viewer can load the file.
constexpr std::uint64_t most_counter_samples = 10'000;

}  // namespace

Json json_of(const Record& record) {
    const auto number = static_cast<std::size_t>(record.kind);
    if (number >= kinds.size()) return {{"step", record.step}, {"kind", "unknown"}};
    const KindText& text = kinds.at(number);
    Json json{{"step", record.step}, {"kind", text.kind}};
    for (std::size_t i = 0; i < text.numbers.size() && text.numbers.at(i) != nullptr; ++i) {
        const std::string_view key = text.numbers.at(i);
        const std::uint64_t value = record.numbers.at(i);
        // A value is a string, so that none of its 64 bits is lost.
        if (key == "value")
            json[key] = std::to_string(value);
        else
            json[key] = key == "less" ? Json(value == 1) : place(value);
    }
    if (record.kind == EventKind::compare && record.numbers[3] != 0)
        json["equal"] = record.numbers[3] == Event::keys_are_equal;
    if (record.kind == EventKind::allocate && record.numbers[3] != 0)
        json["holds"] = record.numbers[3] == static_cast<std::uint64_t>(detail::CellType::element)
                            ? "elements"
                            : "signed";
    if (!record.name.empty()) json["name"] = record.name;
    if (marks_space(record.kind)) json["variable_bits"] = record.variable_bits;
    return json;
}

Json json_of(const State& state) {
    Json json{{"step", state.step},
              {"reads", state.reads},
              {"comparisons", state.comparisons},
              {"passes", state.passes},
              {"outputs", state.outputs},
              {"live_bits", state.array_bits + state.variable_bits},
              {"variable_bits", state.variable_bits},
              {"peak_bits", state.peak_bits},
              {"candidates", place(state.candidates)},
              {"lower", place(state.lower)},
              {"upper", place(state.upper)},
              {"last_read", place(state.last_read)},
              {"open_phases", state.phases},
              {"arrays", Json::array()},
              {"moved", Json::object()},
              {"calls", Json::array()}};
    for (const auto& [number, array] : state.arrays) {
        json["arrays"].push_back(
            {{"array", number},
             {"name", array.name},
             {"cells", array.cells},
             {"width", array.width},
             {"contents", array.contents.empty() ? Json(nullptr) : Json(array.contents)}});
    }
    for (const auto& [cell, element] : state.moved)
        json["moved"].get_ref<Json::object_t&>().emplace_back(std::to_string(cell), element);
    for (const Activation& call : state.calls) {
        json["calls"].push_back(
            {{"function", call.function}, {"line", call.line}, {"variables", call.variables}});
    }
    return json;
}

std::string event_json(const Record& record) { return text_of(json_of(record)); }

std::string state_json(const State& state) {
    return text_of({{"status", "ok"}, {"state", json_of(state)}}, 2) + '\n';
}

void write_perfetto(Reader& reader, const Sink& sink) {
    const std::uint64_t stride = reader.state_at(nowhere).step / most_counter_samples + 1;
    State state;
    const auto put = [&](const char* type, std::string_view name, const Json& arguments) {
        sink(",\n" + text_of({{"ph", type},
                              {"name", name},
                              {"ts", state.step},
                              {"pid", 1},
                              {"tid", 1},
                              {"args", arguments}}));
    };
    const auto put_counters = [&] {
        put("C", "workspace", {{"bits", state.array_bits + state.variable_bits}});
        put("C", "comparisons", {{"count", state.comparisons}});
        put("C", "reads", {{"count", state.reads}});
    };
    sink("{\"traceEvents\":[\n" +
         text_of({{"ph", "M"},
                  {"name", "process_name"},
                  {"pid", 1},
                  {"args", {{"name", reader.setup().text("algorithm")}}}}));
    reader.rewind();
    std::uint64_t due = 0;
    for (Record record; reader.next(record);) {
        const std::uint64_t peak = state.peak_bits;
        state.apply(record);
        if (record.kind == EventKind::enter) put("B", record.name, Json::object());
        if (record.kind == EventKind::leave) put("E", "", Json::object());
        if (record.kind == EventKind::candidates)
            put("C", "candidates", {{"count", state.candidates}});
        if (state.step >= due || (record.kind == EventKind::allocate && state.peak_bits > peak)) {
            put_counters();
            due = state.step + stride;
        }
    }
    put_counters();
    for (std::size_t open = state.phases.size(); open > 0; --open) put("E", "", Json::object());
    sink("\n]}\n");
}

}  // namespace wordram::trace
