#include <iostream>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/one_run.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/profile_report.hpp>
#include <wordram/lab/report/text_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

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

Outcome load_and_run(const Request& request, const Flags& flags, const Catalogue& catalogue) {
    check_syntax(request);
    ProgressBar bar = progress_bar_for(flags);
    const auto input = load_aloud(request, flags, bar);

    Extras extras{flags.text("--trace"), flags.text("--save-input")};
    extras.profiles = flags.has("--profile");
    extras.instruments.on_progress = [&](const Progress& progress) {
        show(progress, input->size(), bar);
    };
    extras.instruments.on_print = [&](std::string_view text) {
        bar.clear();
        std::cerr << printable_lines(text);
    };
    if (!flags.has("--json")) {
        extras.on_key_output = [&](const std::string& key) {
            if (stdout_is_terminal()) bar.clear();
            std::cout << printable(key) << '\n';
        };
    }
    log_stage("running " + printable(request.algorithm->name) + " on " +
              counted(input->size(), "key"));
    Outcome outcome = carry_out(request, input, catalogue, extras);
    log_stage(printable(outcome.plan.algorithm->name) + " stopped after " +
              counted(outcome.cost.steps, "step"));
    return outcome;
}

ExitCode exit_code_of(const Outcome& outcome) {
    if (!outcome.fault) return outcome.status == Status::ok ? success : wrong_answer;
    switch (outcome.fault->kind) {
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

std::vector<FlagSpec> with_run_flags(std::vector<FlagSpec> own) {
    own.push_back({"--trace", "FILE", "Record the run, for `wordram replay`"});
    return own + input_flags() + budget_flags();
}

ExitCode run_and_report(const Flags& flags, const Algorithm& algorithm, const Problem* problem,
                        const Catalogue& catalogue) {
    Request request = request_of(flags);
    request.algorithm = &algorithm;
    request.problem = problem;
    const Outcome outcome = load_and_run(request, flags, catalogue);
    if (flags.has("--json")) std::cout << outcome_json(outcome);
    return report(outcome, flags, static_cast<bool>(outcome.plan.problem().may_follow));
}

ExitCode report(const Outcome& outcome, const Flags& flags, bool is_answer_printed) {
    const bool is_text = !flags.has("--json");
    warn_unless_audited(*outcome.plan.algorithm, flags);
    for (const std::string& reason : outcome.untested_lemmas) warn(reason);
    if (is_text && outcome.status == Status::ok) {
        if (!is_answer_printed) std::cout << answer_lines(outcome);
        if (!flags.has("--quiet")) std::cerr << cost_report(outcome);
    }
    if (const auto [heading, text] = failure_report(outcome); !heading.empty())
        std::cerr << alarming(heading, text);
    if (is_text && !outcome.sites.empty()) std::cerr << '\n' << profile_report(outcome);
    return exit_code_of(outcome);
}

}  // namespace wordram::cli
