// wordram replay: what a trace establishes, and the trace in other forms.
#include <iostream>

#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/replay_report.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/lab/run/tracing.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/traces/export.hpp>

namespace wordram::cli {
namespace {

std::unique_ptr<Input> keys_for(const trace::Reader& reader, const Flags& flags,
                                const Catalogue& catalogue) {
    if (!flags.has("--input")) return keys_within(reader, catalogue);
    auto input = keys_from_file(reader, flags.text("--input"));
    show_notes(*input, flags);
    return input;
}

ExitCode verify(trace::Reader& reader, const Flags& flags, const Catalogue& catalogue) {
    const auto keys = keys_for(reader, flags, catalogue);
    const ReplayOutcome outcome = verify_trace(reader, keys.get(), catalogue);
    std::cout << (flags.has("--json") ? replay_json(outcome) : replay_text(outcome));
    if (!outcome.audited.value_or(true)) warn(not_audited(outcome.setup.text("algorithm")));
    const std::string status = status_of(outcome);
    return status == "ok" || status == "inconclusive" ? success : wrong_answer;
}

void show(trace::Reader& reader, const Flags& flags, const Catalogue& catalogue,
          std::optional<std::uint64_t> step) {
    const auto keys =
        flags.has("--html") || flags.has("--input") ? keys_for(reader, flags, catalogue) : nullptr;
    if (flags.has("--html")) {
        NewFile page{flags.text("--html")};
        page.write(
            viewer_page(reader, shown_keys(reader, keys.get(), catalogue), step.value_or(0)));
        page.commit();
    }
    if (flags.has("--perfetto")) {
        NewFile file{flags.text("--perfetto")};
        write_perfetto(reader, [&](std::string_view text) { file.write(text); });
        file.commit();
    }
    if (flags.has("--events")) {
        reader.rewind();
        for (trace::Record record; std::cout && reader.next(record);) {
            if (record.step >= step.value_or(0)) std::cout << event_json(record) << '\n';
        }
    } else if (step && !flags.has("--html")) {
        const trace::State state = reader.state_at(*step);
        std::cout << (flags.has("--json") ? state_json(state) : state_text(state));
    } else if (flags.has("--json")) {
        std::cout << "{\"status\": \"ok\"}\n";
    }
    if (reader.outcome().empty()) warn("the trace is incomplete; its recording was cut off");
}

ExitCode replay(const Flags& flags, const Catalogue& catalogue) {
    if (!flags.has("TRACE"))
        throw std::invalid_argument("name the trace to replay; `select --trace FILE` makes one");
    flags.refuse_both("--events", "--json");
    try {
        trace::Reader reader = trace::Reader::open(flags.text("TRACE"));
        const auto step =
            flags.read("--at", [](const auto& text) { return parse_count(text, 0, max_budget); });
        if (step && *step > reader.outcome().optional_number("steps").value_or(*step)) {
            throw std::invalid_argument("--at: the run ends at step " +
                                        reader.outcome().text("steps"));
        }
        if (!step && !flags.has("--events") && !flags.has("--html") && !flags.has("--perfetto")) {
            return verify(reader, flags, catalogue);
        }
        show(reader, flags, catalogue, step);
        return success;
    } catch (const trace::TraceError& error) {
        throw FileError(flags.text("TRACE") + ": " + error.what());
    }
}

}  // namespace

Command replay_command() {
    return {
        "replay",
        "Verify a recorded run, or step through it",
        "  wordram replay run.trace\n"
        "  wordram replay run.trace --at 5000\n"
        "  wordram replay run.trace --html run.html\n",
        {{"TRACE", "FILE", "A trace from --trace"},
         {"--input", "FILE", "The run's input file, if it had too many keys for the trace to hold"},
         {"--at", "STEP", "Print the state at this step; with --html or --events, begin there"},
         {"--events", "", "Print the events as JSON Lines"},
         {"--html", "FILE", "Write a page that steps through the run"},
         {"--perfetto", "FILE", "Write phases and counters in the Chrome trace format"}},
        replay};
}

}  // namespace wordram::cli
