// Between runs and traces: what is recorded of a run, and how it is run again.
#pragma once

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/run/experiment.hpp>
#include <wordram/traces/replay.hpp>

namespace wordram {

struct TraceRequest {
    std::string path;
    /// `generator` if the keys can be made again, or the `input.` fields with the flags that read
    /// the file.
    trace::Fields origin;
};

/// `run_algorithm`, with a trace. The file appears as soon as it holds the set-up, and then grows.
Result run_with_trace(const Input& input, std::uint64_t k, const Algorithm& algorithm,
                      const Options& options, Instruments instruments, const TraceRequest& request);

Budget budget_of(const trace::Fields& setup);

/// The keys that a trace stores or can generate, or null.
std::unique_ptr<Input> keys_within(const trace::Reader& reader);

/// Throws FileError unless these are the keys of the trace.
void require_same_keys(const trace::Fields& setup, const Input& input);

/// Runs the trace's algorithm again, if the catalogue has the same version of it.
trace::Finding execute_again(trace::Reader& reader, const Input* input, const Catalogue& catalogue);

}  // namespace wordram
