// Between runs and traces: what is recorded of a run, and how it is checked and run again.
#pragma once

#include <wordram/lab/run/outcome.hpp>
#include <wordram/traces/export.hpp>
#include <wordram/traces/replay.hpp>

namespace wordram {

/// `run`, with a trace. The file appears as soon as it holds the set-up, and then grows. `origin`
/// tells a reader how to get the keys again.
Outcome run_with_trace(const Plan& plan, const Input& input, Instruments instruments,
                       const std::string& path, const InputRequest& origin = {});

Budget budget_of(const trace::Fields& setup);

/// The keys that a trace stores or can generate, or null.
std::unique_ptr<Input> keys_within(const trace::Reader& reader,
                                   const Catalogue& catalogue = whole_catalogue());

/// The trace's keys from a file, read as they were for the run. Throws FileError if they are
/// others.
std::unique_ptr<Input> keys_from_file(const trace::Reader& reader, const std::string& path);

/// For the viewer. `input` may be null, and must outlive the result.
trace::ShownKeys shown_keys(const trace::Reader& reader, const Input* input,
                            const Catalogue& catalogue);

/// Runs the trace's algorithm again, if the catalogue has the same version of it.
trace::Finding execute_again(trace::Reader& reader, const Input* input, const Catalogue& catalogue);

/// All that can be established about a trace.
struct ReplayOutcome {
    trace::Fields setup;
    trace::Fields recorded;
    const Problem* problem = nullptr;  ///< Null if the catalogue does not know it.
    const Input* input = nullptr;
    trace::Replay replay;
    trace::Finding execution;
    std::optional<bool> audited = {};             ///< Of what ran again, or else as recorded.
    std::vector<std::string> only_recorded = {};  ///< The keys of the JSON that no check confirms.
};

/// `input` may be null.
ReplayOutcome verify_trace(trace::Reader& reader, const Input* input, const Catalogue& catalogue);

}  // namespace wordram
