#include <algorithm>
#include <sstream>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/lab/run/tracing.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/written_answer.hpp>
#include <wordram/programs/library.hpp>
#include <wordram/programs/problem_file.hpp>
#include <wordram/traces/question.hpp>
#include <wordram/traces/recorder.hpp>

namespace wordram {
namespace {

using trace::Fields;

constexpr std::uint64_t most_keys_stored = 1 << 16;
constexpr std::uint64_t most_key_bytes_stored = 16 << 20;

/// By Input::Spelling.
constexpr std::array<std::string_view, 4> key_types{"number", "text", "time", "month-first-time"};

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
    const std::vector<std::int64_t> numbers = generate("random", 3000);
    const Int64Keys keys{numbers};
    const Problem& problem = problem_of(algorithm);
    Arguments arguments = trials_of(problem, keys.size()).at(0);
    if (const Problem::Argument* rank = rank_argument(problem)) arguments[rank->name][0] = 1000;
    const Outcome probe =
        run(plan_for(request_for(algorithm, arguments, {.steps = 1'000'000}), keys), keys);
    trace::Digest digest;
    for (const auto& [name, entries, cost] : probe.phases) {
        digest.add(name);
        for (const std::uint64_t count : {cost.steps, cost.comparisons, cost.reads, cost.peak_bits})
            digest.add(std::to_string(count));
    }
    return digest.text();
}

/// Each value ends in a zero byte, so that a field can hold several.
void record_format(const FileFormat& format, Fields& setup) {
    for (const auto& [name, value] : settings_of(format)) setup["input." + name] += value + '\0';
}

FileFormat recorded_format(const Fields& setup) {
    FileFormat format;
    for (const auto& [name, values] : setup.within("input.")) {
        std::istringstream each{values};
        for (std::string value; std::getline(each, value, '\0');)
            apply_setting(name, value, format);
    }
    return format;
}

Fields setup_of(const Plan& plan, const Input& input, const InputRequest& origin) {
    const Algorithm& algorithm = *plan.algorithm;
    Fields setup;
    setup["release"] = WORDRAM_VERSION;
    setup["algorithm"] = algorithm.name;
    setup["algorithm_version"] = version_of(algorithm);
    setup["audited"] = algorithm.audited ? "1" : "0";
    if (algorithm.program) {
        setup["source"] = algorithm.program->source;
        setup.set_number("max_depth", algorithm.program->limits.depth);
    }
    trace::record_question(plan.problem(), plan.arguments, setup);
    if (!plan.problem().source.empty()) {
        setup["problem_file"] = plan.problem().file;
        setup["problem_source"] = plan.problem().source;
    }
    setup["model"] = name_of(plan.model);
    setup.set_number("word_bits", plan.word_bits);
    setup.set_number("seed", plan.seed);
    setup.set_number("budget.space_bits", plan.budget.space_bits);
    setup.set_number("budget.steps", plan.budget.steps);
    setup.set_number("budget.comparisons", plan.budget.comparisons);
    setup.set_number("budget.passes", plan.budget.passes);
    for (const auto& [name, value] : plan.parameters) setup.set_number("parameter." + name, value);

    for (std::size_t i = 0; plan.lemmas && i < plan.lemmas->all.size(); ++i)
        setup["lemma." + std::to_string(i)] = plan.lemmas->all[i].statement;

    setup.set_number("n", input.size());
    setup["key_type"] = key_types.at(static_cast<std::size_t>(input.spelling()));
    setup.set_number("key_bits", plan.variables.key_bits);
    if (!origin.generator.empty() && !is_played(origin.generator))
        setup["generator"] = origin.generator;
    record_format(origin.format, setup);
    // A reader may lack a problem's own generator, and then has to be given the keys.
    const std::vector<std::string> common = generator_names();
    if (std::find(common.begin(), common.end(), origin.generator) == common.end())
        setup["key_hash"] = digest_of(input);
    return setup;
}

Request recorded_request(const Fields& setup, const Algorithm& algorithm) {
    Parameters parameters;
    const Fields recorded = setup.within("parameter.");
    for (const auto& [name, value] : recorded) parameters[name] = recorded.number(name);
    Request request = request_for(algorithm, trace::arguments_of(setup, problem_of(algorithm)),
                                  budget_of(setup), parameters);
    request.word_bits = static_cast<unsigned>(setup.number("word_bits"));
    request.model = parse_model(setup.text("model"));
    request.seed = setup.number("seed");
    for (const auto& [number, statement] : setup.within("lemma."))
        request.lemmas.push_back(statement);
    return request;
}

const Problem* recorded_problem(const Fields& setup, const Catalogue& catalogue) {
    if (setup.contains("problem_source")) {
        const Problem& own =
            problem_of_source(setup.text("problem_file"), setup.text("problem_source"));
        return trace::asks(setup, own) ? &own : nullptr;
    }
    for (const Problem* problem : problems_in(catalogue)) {
        if (trace::asks(setup, *problem)) return problem;
    }
    return nullptr;
}

std::optional<Algorithm> recorded_algorithm(const Fields& setup, const Catalogue& catalogue) {
    const Problem* problem = recorded_problem(setup, catalogue);
    if (problem == nullptr) return std::nullopt;
    const std::string name = setup.text("algorithm");
    if (setup.contains("source")) {
        try {
            return algorithm_of_source(
                name, setup.text("source"),
                {program::highest_limits.source_bytes, program::highest_limits.nesting,
                 std::min(setup.number("max_depth"), program::highest_limits.depth)},
                {problem});
        } catch (const program::Refusal&) {
            return std::nullopt;
        }
    }
    for (const Algorithm* algorithm : algorithms_for(*problem, catalogue)) {
        if (algorithm->name == name) return *algorithm;
    }
    return std::nullopt;
}

Fields fields_of(const Outcome& outcome, const Input& input) {
    const Problem& problem = outcome.plan.problem();
    Fields fields;
    fields["status"] = name_of(outcome.status);
    if (!outcome.reason.empty()) fields["reason"] = outcome.reason;
    if (returns_answer(problem) && !outcome.fault) {
        const std::uint64_t returned = outcome.answer[0];
        if (problem.shape == Problem::Shape::number) {
            fields.set_number("number", returned);
        } else if (problem.allows_none && returned == input.size()) {
            fields["none"] = "1";
        } else {
            fields.set_number("index", returned);
            if (returned < input.size()) fields["value"] = input.text_at(returned);
        }
    }
    if (problem.shape == Problem::Shape::value && !outcome.fault)
        fields["answer"] = written_text(outcome.answer);
    if (outcome.keys_given) fields["by_key"] = "1";
    if (outcome.keys_given && returns_answer(problem))
        fields.set_number("key_from", outcome.keys_given->at(0));
    fields.set_number("steps", outcome.cost.steps);
    fields.set_number("comparisons", outcome.cost.comparisons);
    fields.set_number("reads", outcome.cost.reads);
    fields.set_number("passes", outcome.cost.passes);
    fields.set_number("peak_bits", outcome.cost.peak_bits);
    if (outcome.fault) {
        fields["fault.kind"] = name_of(outcome.fault->kind);
        fields["fault.message"] = outcome.fault->message;
        fields["fault.location"] = outcome.fault->location;
        fields["fault.phase"] = outcome.fault->phase;
    }
    return fields;
}

bool are_the_same(const Input& one, const Input& other) {
    return one.size() == other.size() && one.spelling() == other.spelling() &&
           digest_of(one) == digest_of(other);
}

/// Null unless it is one of the generators that all problems have.
std::unique_ptr<Input> commonly_generated(const Fields& setup) {
    const std::vector<std::string> common = generator_names();
    const std::string kind = setup.text("generator");
    if (std::find(common.begin(), common.end(), kind) == common.end()) return nullptr;
    return std::make_unique<FixedPointInput>(
        generate(kind, setup.number("n"), setup.number("seed")));
}

/// Whether they agree with all that the set-up says of the keys.
bool are_its_keys(const Fields& setup, const Input& input) {
    if (input.size() != setup.number("n")) return false;
    if (setup.contains("key_hash")) return digest_of(input) == setup.text("key_hash");
    const auto generated = commonly_generated(setup);
    return !generated || are_the_same(*generated, input);
}

/// What a replay reports on the trace's word alone, by the keys of its JSON.
std::vector<std::string> unconfirmed_in(const ReplayOutcome& outcome) {
    const auto holds = [](const trace::Finding& finding) {
        return finding.status == trace::Finding::Status::established;
    };
    std::vector<std::string> keys;
    const auto add_if = [&](bool applies, std::initializer_list<const char*> more) {
        if (applies) keys.insert(keys.end(), more.begin(), more.end());
    };
    const bool reran = holds(outcome.execution);
    const bool has_fault = outcome.recorded.contains("fault.kind");
    // A program's name is that of a file on another machine.
    add_if(!reran || outcome.setup.contains("source"), {"algorithm"});
    add_if(!reran && outcome.audited, {"audited"});
    add_if(!reran && !holds(outcome.replay.certificate), {"problem", "arguments", "k"});
    add_if(!reran && !holds(outcome.replay.certificate) && outcome.replay.answer, {"answer"});
    add_if(outcome.input == nullptr, {"n"});
    add_if(!reran, {"model", "word_bits", "cost.steps", "cost.peak_bits"});
    add_if(has_fault, {reran ? "fault.location" : "fault"});
    return keys;
}

}  // namespace

Outcome run_with_trace(const Plan& plan, const Input& input, Instruments instruments,
                       const std::string& path, const InputRequest& origin) {
    const Fields setup = setup_of(plan, input, origin);
    NewFile file{path};
    trace::Recorder recorder{trace::File{file.another_handle()}, printable(path), setup,
                             keys_to_store(input)};
    file.commit();
    instruments.observer = &recorder;
    instruments.on_progress = [&, show = instruments.on_progress](const Progress& progress) {
        recorder.check();
        if (show) show(progress);
    };
    Outcome outcome = run(plan, input, instruments);
    recorder.finish(fields_of(outcome, input));
    return outcome;
}

Budget budget_of(const Fields& setup) {
    return {setup.optional_number("budget.space_bits"), setup.optional_number("budget.steps"),
            setup.optional_number("budget.comparisons"), setup.optional_number("budget.passes")};
}

std::unique_ptr<Input> keys_within(const trace::Reader& reader, const Catalogue& catalogue) {
    const Fields& setup = reader.setup();
    if (!reader.stored_keys().empty()) {
        const auto type = std::ranges::find(key_types, setup.text("key_type")) - key_types.begin();
        if (type == std::ssize(key_types)) trace::damaged("its keys are of an unknown type");
        auto stored = input_of_texts(reader.stored_keys(), static_cast<Input::Spelling>(type));
        if (!are_its_keys(setup, *stored))
            trace::damaged("its keys are not those that it describes");
        return stored;
    }
    if (!setup.contains("generator")) return nullptr;
    if (!setup.contains("key_hash")) return commonly_generated(setup);
    const std::string kind = setup.text("generator");
    const std::uint64_t n = setup.number("n");

    const Problem* problem = recorded_problem(setup, catalogue);
    if (problem == nullptr) return nullptr;
    const std::vector<std::string> kinds = generator_names(*problem);
    if (std::find(kinds.begin(), kinds.end(), kind) == kinds.end()) return nullptr;
    auto input = std::make_unique<FixedPointInput>(
        generate(*problem, trace::arguments_of(setup, *problem), kind, n, setup.number("seed")));
    return are_its_keys(setup, *input) ? std::move(input) : nullptr;
}

std::unique_ptr<Input> keys_from_file(const trace::Reader& reader, const std::string& path) {
    auto input = read_keys(path, recorded_format(reader.setup()));
    const auto stored = reader.stored_keys().empty() ? nullptr : keys_within(reader);
    if (stored ? !are_the_same(*stored, *input) : !are_its_keys(reader.setup(), *input))
        throw FileError("--input does not hold the keys of this trace");
    return input;
}

trace::ShownKeys shown_keys(const trace::Reader& reader, const Input* input,
                            const Catalogue& catalogue) {
    trace::ShownKeys shown{input,
                           [input](std::uint64_t position) { return input->text_at(position); }};
    if (input == nullptr || reader.outcome().text("status") != "wrong") return shown;
    const Problem* problem = recorded_problem(reader.setup(), catalogue);
    if (problem == nullptr || !problem->right_answer || problem->shape == Problem::Shape::value ||
        problem->shape == Problem::Shape::number)
        return shown;
    const Arguments arguments =
        settle_arguments(*problem, trace::arguments_of(reader.setup(), *problem), input->size());
    shown.right_answer = problem->right_answer({*input, arguments});
    return shown;
}

trace::Finding execute_again(trace::Reader& reader, const Input* input,
                             const Catalogue& catalogue) {
    using enum trace::Finding::Status;
    const Fields& setup = reader.setup();
    const std::string name = setup.text("algorithm");
    if (reader.outcome().empty()) return {skipped, "the trace is incomplete"};
    if (input == nullptr) return {skipped, "it needs the keys; give --input"};
    const std::optional<Algorithm> algorithm = recorded_algorithm(setup, catalogue);
    if (!algorithm) return {skipped, "this program has no algorithm " + in_quotes(name)};
    const std::string changed = name + " has changed since the trace was made";
    if (version_of(*algorithm) != setup.text("algorithm_version")) return {skipped, changed};

    Request request = recorded_request(setup, *algorithm);
    // A run that goes astray must end too.
    if (!request.budgets.steps) request.budgets.steps = reader.outcome().number("steps") + 1;
    trace::Matcher matcher{reader};
    const Fields outcome = fields_of(run(plan_for(request, *input), *input, {&matcher}), *input);
    std::string difference = matcher.first_difference();
    for (const char* field : {"status", "index", "value", "none", "number", "answer", "steps",
                              "peak_bits", "fault.kind", "fault.phase", "fault.message"}) {
        if (!difference.empty() || outcome.text(field) == reader.outcome().text(field)) continue;
        difference = std::string(field) + " is " + outcome.text(field) + " in the run and " +
                     reader.outcome().text(field) + " in the trace";
    }
    if (difference.empty()) return {established, "a new run gives the same events"};
    if (setup.text("release") != WORDRAM_VERSION) return {skipped, changed + ": " + difference};
    return {failed, difference};
}

ReplayOutcome verify_trace(trace::Reader& reader, const Input* input, const Catalogue& catalogue) {
    const Problem* problem = recorded_problem(reader.setup(), catalogue);
    ReplayOutcome outcome{
        reader.setup(),
        reader.outcome(),
        problem,
        input,
        trace::replay(reader, input, problem, input != nullptr ? key_text_of(*input) : nullptr),
        {}};
    outcome.execution = execute_again(reader, input, catalogue);
    if (outcome.setup.contains("audited")) outcome.audited = outcome.setup.text("audited") == "1";
    if (outcome.execution.status == trace::Finding::Status::established) {
        const auto again = recorded_algorithm(outcome.setup, catalogue);
        outcome.audited = again && again->audited;
    }
    outcome.only_recorded = unconfirmed_in(outcome);
    return outcome;
}

}  // namespace wordram
