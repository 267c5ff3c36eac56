#include "one_run.hpp"

#include <iostream>

#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/experiment.hpp>
#include <wordram/lab/run/tracing.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

#include "budget_options.hpp"
#include "input_options.hpp"
#include "json_report.hpp"
#include "log.hpp"
#include "rank_options.hpp"
#include "terminal.hpp"
#include "text_report.hpp"

namespace wordram::cli {
namespace {

/// The share of the candidates that are gone, once any are.
void show(const Progress& progress, std::uint64_t n, ProgressBar& bar) {
    const std::string label = printable(progress.phase) + ", step " + grouped(progress.cost.steps);
    log_detail(label + ", " + counted(progress.candidates, "candidate"));
    std::optional<double> share;
    if (progress.candidates < n) {
        share = 1 - static_cast<double>(progress.candidates) / static_cast<double>(n);
    }
    bar.update(share, label);
}

/// Plays the adversary against the algorithm, for an input on which the same run can be made again.
std::unique_ptr<Input> adversarial_input(const Algorithm& algorithm, std::uint64_t n,
                                         std::uint64_t k, const Options& options,
                                         const Instruments& instruments) {
    if (algorithm.reads_integers) {
        throw std::invalid_argument("the adversary answers comparisons, and " + algorithm.name +
                                    " reads bits instead");
    }
    const Adversary adversary{n, k};
    run_algorithm(adversary, k, algorithm, options, {.on_progress = instruments.on_progress});
    return std::make_unique<FixedPointInput>(adversary.concrete_keys());
}

Answer answer_at(std::uint64_t position, const Input& input) {
    if (position >= input.size()) return {position};
    return {position, input.text_at(position),
            input.line_of ? std::optional{input.line_of(position)} : std::nullopt};
}

Outcome load_and_run(const Arguments& arguments, const Algorithm& algorithm,
                     const Catalogue& catalogue) {
    check_rank_syntax(arguments);
    check_budget_syntax(arguments);
    ProgressBar bar = progress_bar_for(arguments);
    const auto input = load_input(arguments, bar);

    std::vector<Answer> sorted;
    const bool json = arguments.has("--json");
    const auto on_output = [&](Answer next) {
        if (json) return sorted.push_back(std::move(next));
        if (stdout_is_terminal()) bar.clear();
        std::cout << printable(next.value.value_or("")) << '\n';
    };
    Outcome outcome = run_once(
        arguments, algorithm, *input, catalogue,
        {.on_progress = [&](const Progress& progress) { show(progress, input->size(), bar); },
         .on_print =
             [&](std::string_view text) { bar.clear(), std::cerr << printable_lines(text); }},
        on_output);
    outcome.sorted = std::move(sorted);
    return outcome;
}

ExitCode exit_code_of(const Result& result) {
    if (!result.fault) return result.status == Status::ok ? success : wrong_answer;
    switch (result.fault->kind) {
        case FaultKind::space:
            return space_fault;
        case FaultKind::steps:
        case FaultKind::comparisons:
        case FaultKind::passes:
            return time_fault;
        default:
            return machine_fault;
    }
}

}  // namespace

std::vector<Option> with_run_options(std::vector<Option> own) {
    own.push_back({"--trace", "FILE", "Record the run, for `wordram replay`"});
    return own + input_options() + budget_options();
}

Outcome run_once(const Arguments& arguments, const Algorithm& asked_for, const Input& given,
                 const Catalogue& catalogue, Instruments instruments, const OnOutput& on_output) {
    Outcome outcome;
    outcome.n = given.size();
    const std::uint64_t k = rank_of(arguments, outcome.n);
    if (asked_for.sort == nullptr) outcome.k = k;
    const Options options = machine_options(arguments, asked_for, given);
    const Algorithm& algorithm = resolve(asked_for, outcome.n, options);

    const auto played = is_adversary(arguments)
                            ? adversarial_input(algorithm, outcome.n, k, options, instruments)
                            : nullptr;
    const Input& input = played ? *played : given;
    if (arguments.has("--save-input")) {
        plan_run(input, k, algorithm, options);  // A run that is refused replaces no file.
        write_keys(arguments.text("--save-input"), input);
    }
    if (on_output)
        instruments.on_output = [&](std::uint64_t position) {
            on_output(answer_at(position, input));
        };

    instruments.on_progress = [&, show = instruments.on_progress](const Progress& progress) {
        input.require_unchanged();
        if (show) show(progress);
    };
    log_stage("running " + printable(algorithm.name) + " on " + counted(outcome.n, "key"));
    outcome.result = arguments.has("--trace")
                         ? run_with_trace(input, k, algorithm, options, instruments,
                                          {arguments.text("--trace"), origin_of(arguments)})
                         : run_algorithm(input, k, algorithm, options, instruments);
    log_stage("stopped after " + counted(outcome.result.cost.steps, "step"));

    if (outcome.result.index) outcome.answer = answer_at(*outcome.result.index, input);
    outcome.skipped = input.skipped;
    input.require_unchanged();
    outcome.advice = advice_after(outcome.result, algorithm, options, input, catalogue);
    outcome.counts_passes =
        outcome.result.model == Model::streaming || algorithm.model == Model::streaming;
    return outcome;
}

ExitCode run_and_report(const Arguments& arguments, const Algorithm& algorithm,
                        const Catalogue& catalogue) {
    const Outcome outcome = load_and_run(arguments, algorithm, catalogue);
    const bool json = arguments.has("--json");
    if (json) std::cout << outcome_json(outcome);
    if (outcome.result.status == Status::ok && !json) {
        if (outcome.answer) std::cout << printable(outcome.answer->value.value_or("")) << '\n';
        if (!arguments.has("--quiet")) std::cerr << cost_report(outcome);
    }
    std::cerr << failure_report(outcome);
    return exit_code_of(outcome.result);
}

}  // namespace wordram::cli
