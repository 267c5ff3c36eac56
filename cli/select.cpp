// wordram select: one algorithm, one input, one rank.
#include <iostream>

#include <wordram/lab/advice.hpp>
#include <wordram/lab/automatic.hpp>
#include <wordram/lab/experiment.hpp>
#include <wordram/lab/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

#include "budget_options.hpp"
#include "command.hpp"
#include "input_options.hpp"
#include "json_report.hpp"
#include "log.hpp"
#include "terminal.hpp"
#include "text_report.hpp"

namespace wordram::cli {
namespace {

void check_rank_syntax(const Arguments& arguments) {
    if (arguments.has("-k") && arguments.has("--quantile")) {
        throw std::invalid_argument("give -k or --quantile, not both");
    }
    for (const char* name : {"-k", "--quantile"}) {
        arguments.check(name, [](const auto& text) { return Expression{text}; });
    }
}

std::uint64_t rank_of(const Arguments& arguments, std::uint64_t n) {
    const auto rank = arguments.read("-k", [&](const auto& text) { return parse_rank(text, n); });
    const auto quantile =
        arguments.read("--quantile", [&](const auto& text) { return rank_of_quantile(text, n); });
    return rank.value_or(quantile.value_or(n - n / 2));
}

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

Outcome run(const Arguments& arguments, const Catalogue& catalogue) {
    const Algorithm& asked_for = find_algorithm(arguments.text("--algorithm", "auto"), catalogue);
    check_rank_syntax(arguments);
    check_budget_syntax(arguments);

    ProgressBar bar{stderr_is_terminal() && !arguments.has("--quiet") ? &std::cerr : nullptr};
    const auto input = load_input(arguments, bar);
    Outcome outcome;
    outcome.n = input->size();
    outcome.k = rank_of(arguments, outcome.n);
    const Options options = machine_options(arguments, asked_for, outcome.n);
    const Algorithm& algorithm = resolve(asked_for, outcome.n, options);
    log_stage("running " + printable(algorithm.name) + " on " + counted(outcome.n, "key"));
    outcome.result = run_selection(
        *input, outcome.k, algorithm, options,
        {.on_progress = [&](const Progress& progress) { show(progress, outcome.n, bar); }});
    log_stage("stopped after " + counted(outcome.result.cost.steps, "step"));

    const std::uint64_t index = outcome.result.index.value_or(outcome.n);
    if (index < outcome.n) outcome.value = input->text_at(index);
    outcome.advice = advice_after(outcome.result, outcome.n, catalogue);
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

ExitCode run_and_report(const Arguments& arguments, const Catalogue& catalogue) {
    const Outcome outcome = run(arguments, catalogue);
    const bool json = arguments.has("--json");
    if (json) std::cout << selection_json(outcome);
    if (outcome.result.status == Status::ok && !json) {
        std::cout << printable(outcome.value.value_or("")) << '\n';
        if (!arguments.has("--quiet")) std::cerr << cost_report(outcome);
    }
    std::cerr << failure_report(outcome);
    return exit_code_of(outcome.result);
}

}  // namespace

Command select_command() {
    std::vector<Option> options{
        {"--algorithm", "NAME", "One of `wordram list` (default auto)"},
        {"-k", "K", "The rank, from 1 to N (default: the lower median)"},
        {"--quantile", "Q", "The rank as a share of N, from 0 to 1"},
        {"--quiet", "", "Print no cost report and no progress bar"},
    };
    for (const auto& shared : {input_options(), budget_options()}) {
        options.insert(options.end(), shared.begin(), shared.end());
    }
    return {"select", "Find the key of a given rank, and report what that cost",
            "  wordram select numbers.txt --algorithm wavelet-stack --space 8N\n"
            "  wordram select --generate random -n 1e6 --quantile 0.9 --json\n",
            options, run_and_report};
}

}  // namespace wordram::cli
