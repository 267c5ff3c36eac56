#include <algorithm>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/needs.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/lab/run/tracing.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/library.hpp>
#include <wordram/traces/recorder.hpp>

namespace wordram {
namespace {

using trace::Fields;

constexpr std::uint64_t most_keys_stored = 1 << 16;
constexpr std::uint64_t most_key_bytes_stored = 16 << 20;

std::string digest_of(const Input& input) {
    trace::Digest digest;
    for (std::uint64_t position = 0; position < input.size(); ++position)
        digest.add(input.text_at(position));
    return digest.text();
}

std::vector<std::string> keys_to_store(const Input& input) {
    std::vector<std::string> texts;
    for (std::uint64_t bytes = 0;
         texts.size() < input.size() && input.size() <= most_keys_stored;) {
        texts.push_back(input.text_at(texts.size()));
        bytes += texts.back().size();
        if (bytes > most_key_bytes_stored) return {};
    }
    return texts;
}

/// What it costs on a fixed input, so that nobody has to remember to raise a number.
std::string version_of(const Algorithm& algorithm) {
    const std::vector<std::int64_t> keys = generate("random", 3000);
    const Result probe = run_algorithm(Int64Keys{keys}, 1000, algorithm, {{.steps = 1'000'000}});
    trace::Digest digest;
    for (const auto& [name, entries, cost] : probe.phases) {
        digest.add(name);
        for (const std::uint64_t count : {cost.steps, cost.comparisons, cost.reads, cost.peak_bits})
            digest.add(std::to_string(count));
    }
    return digest.text();
}

Fields setup_of(const Result& planned, const Options& options) {
    Fields setup;
    setup["release"] = WORDRAM_VERSION;
    setup["algorithm"] = planned.algorithm;
    setup["model"] = name_of(planned.model);
    setup.set_number("word_bits", planned.word_bits);
    setup.set_number("seed", options.seed);
    setup.set_number("budget.space_bits", planned.budget.space_bits);
    setup.set_number("budget.steps", planned.budget.steps);
    setup.set_number("budget.comparisons", planned.budget.comparisons);
    setup.set_number("budget.passes", planned.budget.passes);
    for (const auto& [name, value] : options.parameters)
        setup.set_number("parameter." + name, value);
    return setup;
}

Options options_of(const Fields& setup) {
    Options options{budget_of(setup), static_cast<unsigned>(setup.number("word_bits")),
                    parse_model(setup.text("model")), setup.number("seed")};
    const Fields parameters = setup.within("parameter.");
    for (const auto& [name, value] : parameters) options.parameters[name] = parameters.number(name);
    return options;
}

std::optional<Algorithm> algorithm_of(const Fields& setup, const Catalogue& catalogue) {
    const std::string name = setup.text("algorithm");
    if (setup.contains("source")) {
        try {
            return algorithm_of_source(
                name, setup.text("source"),
                {program::highest_limits.source_bytes, program::highest_limits.nesting,
                 std::min(setup.number("max_depth"), program::highest_limits.depth)});
        } catch (const program::Refusal&) {
            return std::nullopt;
        }
    }
    const auto found = std::find_if(catalogue.begin(), catalogue.end(),
                                    [&](const Algorithm& each) { return each.name == name; });
    return found == catalogue.end() ? std::nullopt : std::optional{*found};
}

Fields outcome_of(const Result& result, const Input& input) {
    Fields outcome;
    outcome["status"] = name_of(result.status);
    outcome.set_number("index", result.index);
    if (result.index && *result.index < input.size())
        outcome["value"] = input.text_at(*result.index);
    outcome.set_number("steps", result.cost.steps);
    outcome.set_number("comparisons", result.cost.comparisons);
    outcome.set_number("reads", result.cost.reads);
    outcome.set_number("passes", result.cost.passes);
    outcome.set_number("peak_bits", result.cost.peak_bits);
    if (result.fault) {
        outcome["fault.kind"] = name_of(result.fault->kind);
        outcome["fault.message"] = result.fault->message;
        outcome["fault.location"] = result.fault->location;
        outcome["fault.phase"] = result.fault->phase;
    }
    return outcome;
}

}  // namespace

Result run_with_trace(const Input& input, std::uint64_t k, const Algorithm& algorithm,
                      const Options& options, Instruments instruments,
                      const TraceRequest& request) {
    Fields setup = setup_of(plan_run(input, k, algorithm, options), options);
    setup.insert(request.origin.begin(), request.origin.end());
    setup["algorithm_version"] = version_of(algorithm);
    setup["key_type"] = input.is_text() ? "text" : "number";
    if (algorithm.program) {
        setup["source"] = algorithm.program->source;
        setup.set_number("max_depth", algorithm.program->limits.depth);
    }
    setup.set_number("n", input.size());
    if (algorithm.sort == nullptr) setup.set_number("k", k);
    if (const KeyBits* integers = integers_for(algorithm, input))
        setup.set_number("key_bits", integers->width());
    if (!setup.contains("generator")) setup["key_hash"] = digest_of(input);

    NewFile file{request.path};
    trace::Recorder recorder{trace::File{file.another_handle()}, printable(request.path), setup,
                             keys_to_store(input)};
    file.commit();
    instruments.observer = &recorder;
    instruments.on_progress = [&, show = instruments.on_progress](const Progress& progress) {
        recorder.check();
        if (show) show(progress);
    };
    Result result = run_algorithm(input, k, algorithm, options, instruments);
    recorder.finish(outcome_of(result, input));
    return result;
}

Budget budget_of(const Fields& setup) {
    return {setup.optional_number("budget.space_bits"), setup.optional_number("budget.steps"),
            setup.optional_number("budget.comparisons"), setup.optional_number("budget.passes")};
}

std::unique_ptr<Input> keys_within(const trace::Reader& reader) {
    const Fields& setup = reader.setup();
    if (!reader.stored_keys().empty())
        return input_of_texts(reader.stored_keys(), setup.text("key_type") == "text");
    if (!setup.contains("generator")) return nullptr;
    return std::make_unique<FixedPointInput>(
        generate(setup.text("generator"), setup.number("n"), setup.number("seed")));
}

void require_same_keys(const Fields& setup, const Input& input) {
    if (input.size() == setup.number("n") &&
        (!setup.contains("key_hash") || digest_of(input) == setup.text("key_hash")))
        return;
    throw FileError("--input does not hold the keys of this trace");
}

trace::Finding execute_again(trace::Reader& reader, const Input* input,
                             const Catalogue& catalogue) {
    using enum trace::Finding::Status;
    const Fields& setup = reader.setup();
    const std::string name = setup.text("algorithm");
    if (reader.outcome().empty()) return {skipped, "the trace is incomplete"};
    if (input == nullptr) return {skipped, "it needs the keys; give --input"};
    const std::optional<Algorithm> algorithm = algorithm_of(setup, catalogue);
    if (!algorithm) return {skipped, "this program has no algorithm " + in_quotes(name)};
    const std::string changed = name + " has changed since the trace was made";
    if (version_of(*algorithm) != setup.text("algorithm_version")) return {skipped, changed};

    Options options = options_of(setup);
    // A run that goes astray must end too.
    if (!options.budget.steps) options.budget.steps = reader.outcome().number("steps") + 1;
    trace::Matcher matcher{reader};
    const Fields outcome = outcome_of(run_algorithm(*input, setup.optional_number("k").value_or(1),
                                                    *algorithm, options, {&matcher}),
                                      *input);
    std::string difference = matcher.first_difference();
    for (const char* field : {"status", "index", "steps", "peak_bits"}) {
        if (!difference.empty() || outcome.text(field) == reader.outcome().text(field)) continue;
        difference = std::string(field) + " is " + outcome.text(field) + " in the run and " +
                     reader.outcome().text(field) + " in the trace";
    }
    if (difference.empty()) return {established, "a new run gives the same events"};
    if (setup.text("release") != WORDRAM_VERSION) return {skipped, changed + ": " + difference};
    return {failed, difference};
}

}  // namespace wordram
