#include "one_run.hpp"

#include <iostream>

#include <wordram/lab/advice.hpp>
#include <wordram/lab/automatic.hpp>
#include <wordram/lab/experiment.hpp>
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

Outcome run(const Arguments& arguments, const Algorithm& asked_for, const Catalogue& catalogue) {
    check_rank_syntax(arguments);
    check_budget_syntax(arguments);

    ProgressBar bar{stderr_is_terminal() && !arguments.has("--quiet") ? &std::cerr : nullptr};
    const auto input = load_input(arguments, bar);
    Outcome outcome;
    outcome.n = input->size();
    const std::uint64_t k = rank_of(arguments, outcome.n);
    if (asked_for.sort == nullptr) outcome.k = k;
    const Options options = machine_options(arguments, asked_for, *input);
    const Algorithm& algorithm = resolve(asked_for, outcome.n, options);

    const bool json = arguments.has("--json");
    const auto on_output = [&](std::uint64_t position) {
        if (json) return outcome.sorted.push_back({position, input->text_at(position)});
        if (stdout_is_terminal()) bar.clear();
        std::cout << printable(input->text_at(position)) << '\n';
    };
    log_stage("running " + printable(algorithm.name) + " on " + counted(outcome.n, "key"));
    outcome.result = run_algorithm(
        *input, k, algorithm, options,
        {.on_progress = [&](const Progress& progress) { show(progress, outcome.n, bar); },
         .on_output = on_output});
    log_stage("stopped after " + counted(outcome.result.cost.steps, "step"));

    const std::uint64_t index = outcome.result.index.value_or(outcome.n);
    if (index < outcome.n) outcome.value = input->text_at(index);
    outcome.advice = advice_after(outcome.result, algorithm, *input, catalogue);
    outcome.counts_passes =
        outcome.result.model == Model::streaming || algorithm.model == Model::streaming;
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
    own.push_back({"--quiet", "", "Print no cost report and no progress bar"});
    return own + input_options() + budget_options();
}

ExitCode run_and_report(const Arguments& arguments, const Algorithm& algorithm,
                        const Catalogue& catalogue) {
    const Outcome outcome = run(arguments, algorithm, catalogue);
    const bool json = arguments.has("--json");
    if (json) std::cout << outcome_json(outcome);
    if (outcome.result.status == Status::ok && !json) {
        if (outcome.value) std::cout << printable(*outcome.value) << '\n';
        if (!arguments.has("--quiet")) std::cerr << cost_report(outcome);
    }
    std::cerr << failure_report(outcome);
    return exit_code_of(outcome.result);
}

}  // namespace wordram::cli
