// A trace in other forms.
#pragma once

#include <functional>

#include <wordram/machine/keys.hpp>
#include <wordram/traces/reader.hpp>

namespace wordram::trace {

using Sink = std::function<void(std::string_view)>;

/// One line, without its end.
std::string event_json(const Record& record);

/// The document of `replay --at --json`.
std::string state_json(const State& state);

/// Phases and counters in the Chrome trace format, with a step for a microsecond.
void write_perfetto(Reader& reader, const Sink& sink);

struct ShownKeys {
    const Keys* keys = nullptr;  ///< May be null.
    std::function<std::string(std::uint64_t)> text_at;
    std::vector<std::uint64_t> right_answer = {};  ///< If the run's is wrong.
};

/// What the viewer shows, as JSON: every event from `first_step` on as far as they fit, and an
/// overview of the rest.
std::string viewer_data(Reader& reader, const ShownKeys& keys, std::uint64_t first_step);
/// The viewer with that data.
std::string viewer_page(Reader& reader, const ShownKeys& keys, std::uint64_t first_step);

}  // namespace wordram::trace
