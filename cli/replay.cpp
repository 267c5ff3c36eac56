// wordram replay: what a trace establishes, and the trace in other forms.
#include <iostream>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/lab/run/tracing.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/traces/export.hpp>

#include "input_options.hpp"
#include "json_report.hpp"
#include "replay_report.hpp"

namespace wordram::cli {
namespace {

std::unique_ptr<Input> keys_for(const trace::Reader& reader, const Arguments& arguments) {
    if (!arguments.has("--input")) return keys_within(reader);
    Arguments recorded{arguments.program()};
    for (const auto& [flag, values] : reader.setup().within("input."))
        add_recorded_option(recorded, flag, values);
    recorded.add("INPUT", arguments.text("--input"));
    if (arguments.has("--quiet")) recorded.add("--quiet", "");
    ProgressBar hidden{nullptr};
    auto input = load_input(recorded, hidden);
    require_same_keys(reader.setup(), *input);
    return input;
}

ExitCode verify(trace::Reader& reader, const Arguments& arguments, const Catalogue& catalogue) {
    const auto keys = keys_for(reader, arguments);
    ReplayOutcome outcome{reader.setup(), reader.outcome(), trace::replay(reader, keys.get()), {}};
    outcome.execution = execute_again(reader, keys.get(), catalogue);
    std::cout << (arguments.has("--json") ? replay_json(outcome) : replay_text(outcome));
    const std::string status = status_of(outcome);
    return status == "ok" || status == "inconclusive" ? success : wrong_answer;
}

void show(trace::Reader& reader, const Arguments& arguments, std::optional<std::uint64_t> step) {
    const auto keys =
        arguments.has("--html") || arguments.has("--input") ? keys_for(reader, arguments) : nullptr;
    if (arguments.has("--html")) {
        NewFile page{arguments.text("--html")};
        page.write(viewer_page(reader,
                               {keys.get(), [&](std::uint64_t i) { return keys->text_at(i); }},
                               step.value_or(0)));
        page.commit();
    }
    if (arguments.has("--perfetto")) {
        NewFile file{arguments.text("--perfetto")};
        write_perfetto(reader, [&](std::string_view text) { file.write(text); });
        file.commit();
    }
    if (arguments.has("--events")) {
        reader.rewind();
        for (trace::Record record; std::cout && reader.next(record);) {
            if (record.step >= step.value_or(0)) std::cout << event_json(record) << '\n';
        }
    } else if (step && !arguments.has("--html")) {
        const trace::State state = reader.state_at(*step);
        std::cout << (arguments.has("--json") ? state_json(state) : state_text(state));
    } else if (arguments.has("--json")) {
        std::cout << "{\"status\": \"ok\"}\n";
    }
    if (reader.outcome().empty())
        std::cerr << "warning: the trace is incomplete; its recording was cut off\n";
}

ExitCode replay(const Arguments& arguments, const Catalogue& catalogue) {
    if (!arguments.has("TRACE"))
        throw std::invalid_argument("name the trace to replay; `select --trace FILE` makes one");
    arguments.refuse_both("--events", "--json");
    try {
        trace::Reader reader = trace::Reader::open(arguments.text("TRACE"));
        const auto step = arguments.read(
            "--at", [](const auto& text) { return parse_count(text, 0, max_budget); });
        if (step && *step > reader.outcome().optional_number("steps").value_or(*step)) {
            throw std::invalid_argument("--at: the run ends at step " +
                                        reader.outcome().text("steps"));
        }
        if (!step && !arguments.has("--events") && !arguments.has("--html") &&
            !arguments.has("--perfetto")) {
            return verify(reader, arguments, catalogue);
        }
        show(reader, arguments, step);
        return success;
    } catch (const trace::TraceError& error) {
        throw FileError(arguments.text("TRACE") + ": " + error.what());
    }
}

}  // namespace

Command replay_command() {
    return {"replay",
            "Recount a trace and check its answer, or look into it",
            "  wordram replay run.trace\n"
            "  wordram replay run.trace --at 5000\n"
            "  wordram replay run.trace --html run.html\n",
            {{"TRACE", "FILE", "A trace from --trace"},
             {"--input", "FILE", "The keys, if they were too many for the trace to hold"},
             {"--at", "STEP", "Print the state at this step; with --html or --events, begin there"},
             {"--events", "", "Print the events as JSON Lines"},
             {"--html", "FILE", "Write a page that steps through the run"},
             {"--perfetto", "FILE", "Write phases and counters in the Chrome trace format"}},
            replay};
}

}  // namespace wordram::cli
