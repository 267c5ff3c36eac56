// wordram compare: many algorithms and budgets on one input.
#include <algorithm>
#include <iostream>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/report/comparison_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/run/comparison.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

std::vector<Quantity> spaces_of(const Flags& flags) {
    std::vector<Quantity> spaces;
    for (const std::string& space : items_of(flags, "--space")) {
        if (space.size() == 3 && space.starts_with('0') && space[1] != '.')
            throw std::invalid_argument(
                "--space: commas part the values of S; write 8000, not 8,000");
        spaces.emplace_back(space, "--space");
    }
    return spaces;
}

bool offers_integers(const Request& request, const Input& input, const Flags& flags) {
    try {
        return !is_played(request.input.generator) && input.as_integers() != nullptr;
    } catch (const std::invalid_argument& too_wide) {
        if (!flags.has("--quiet")) std::cerr << "note: " << too_wide.what() << '\n';
        return false;
    }
}

/// A page, or for an .svg file the trade-off plot alone.
std::string report_of(const Flags& flags, const std::vector<Outcome>& outcomes) {
    if (flags.text("--report").ends_with(".svg")) return comparison_svg(outcomes);
    return comparison_page(outcomes,
                           flags.text("--generate", flags.text("INPUT", "standard input")));
}

ExitCode compare(const Flags& flags, const Catalogue& catalogue) {
    flags.refuse_both("--csv", "--json");
    Request common = request_of(flags);
    common.budgets.space.reset();
    if (is_played(common.input.generator) && flags.has("--save-input"))
        throw std::invalid_argument(
            "the adversary makes another input for each run; save one with `select`");

    const Problem* named = problem_named(flags, catalogue);
    Catalogue algorithms;
    for (const std::string& name : items_of(flags, "--algorithm"))
        algorithms.push_back(algorithm_named(name, named, flags, catalogue));
    const auto leader = std::find_if_not(algorithms.begin(), algorithms.end(), is_automatic);
    common.problem = named != nullptr             ? named
                     : leader != algorithms.end() ? &problem_of(*leader)
                                                  : &problem_of_ranks(common, catalogue);
    for (const Algorithm& algorithm : algorithms) {
        if (!is_automatic(algorithm)) require_same_problem(algorithm, *common.problem, catalogue);
    }
    // The input is made for the first run. Forming the requests finds their faults before it is
    // read.
    const Catalogue stand_in{find_algorithm("auto")};
    const Request first = requests_to_compare(common, algorithms.empty() ? stand_in : algorithms,
                                              spaces_of(flags))[0];

    std::optional<NewFile> report;
    if (flags.has("--report")) report.emplace(flags.text("--report"));
    ProgressBar bar = progress_bar_for(flags);
    const auto input = load_aloud(first, flags, bar);
    if (algorithms.empty())
        algorithms = all_that_apply(common, catalogue, offers_integers(common, *input, flags));

    for (const Algorithm& algorithm : algorithms) warn_unless_audited(algorithm, flags);
    const std::vector<Request> requests = requests_to_compare(common, algorithms, spaces_of(flags));
    const std::vector<Outcome> outcomes =
        carry_out_all(requests, input, catalogue, jobs_of(flags), [&](std::size_t i) {
            bar.update(static_cast<double>(i) / static_cast<double>(requests.size()),
                       printable(requests[i].algorithm->name));
        });
    bar.clear();
    if (flags.has("--save-input")) write_keys(flags.text("--save-input"), *input);
    if (report) {
        report->write(report_of(flags, outcomes));
        report->commit();
    }
    if (flags.has("--json"))
        std::cout << comparison_json(outcomes);
    else
        std::cout << (flags.has("--csv") ? comparison_csv(outcomes) : comparison_text(outcomes));
    const auto is_wrong = [](const Outcome& outcome) { return outcome.status == Status::wrong; };
    return std::any_of(outcomes.begin(), outcomes.end(), is_wrong) ? wrong_answer : success;
}

}  // namespace

Command compare_command() {
    const std::vector<FlagSpec> own{
        {"--algorithm", "A,B", "Algorithms or .py programs (default: all that solve the problem)",
         "Options", true},
        {"--problem", "NAME",
         "The problem to solve (default: select, or that of the algorithms named)"},
        {"--csv", "", "Print the table as CSV"},
        {"--report", "FILE.html",
         "Also write a page with plots. With a name in .svg, write only the main plot"},
        jobs_flag()};
    std::vector<FlagSpec> budgets = budget_flags();
    budgets[0] = {"--space", "S1,S2",
                  "Run under each of these budgets of bits (default: each algorithm's own)",
                  "Budgets", true};
    budgets[1].help += std::string(" (default ") + steps_in_a_comparison + ")";
    return {"compare", "Run several algorithms on one input, and compare their costs",
            "  wordram compare --generate random -n 1e5\n"
            "  wordram compare numbers.txt --algorithm frederickson,bfprt --space N,32N --csv\n",
            own + argument_flags() + input_flags() + budgets + limit_flags(), compare};
}

}  // namespace wordram::cli
