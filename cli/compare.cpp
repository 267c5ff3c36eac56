// wordram compare: many algorithms and budgets on one input.
#include <iostream>
#include <mutex>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/report/markup.hpp>
#include <wordram/lab/report/page.hpp>
#include <wordram/lab/report/trade_off.hpp>
#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

#include "algorithm_options.hpp"
#include "budget_options.hpp"
#include "input_options.hpp"
#include "json_report.hpp"
#include "one_run.hpp"
#include "rank_options.hpp"
#include "terminal.hpp"

namespace wordram::cli {
namespace {

constexpr const char* default_step_limit = "max(1e7, 200*N*lg(N))";
constexpr std::string_view compare_alignment = "lrlrrrrr";

struct Entry {
    const Algorithm* algorithm;
    Arguments arguments;  ///< As `select` would get them.
};

bool has_parameter(const Algorithm& algorithm, const std::string& setting) {
    return std::any_of(algorithm.parameters.begin(), algorithm.parameters.end(),
                       [&](const Parameter& it) { return setting.starts_with(it.name + "="); });
}

/// A parameter goes to the algorithms that have it. One that none has goes to all, to be refused.
void pass_on_parameters(const Catalogue& algorithms, const Algorithm& algorithm, Arguments& own) {
    const std::vector<std::string> settings = own.all("--param");
    own.drop("--param");
    for (const std::string& setting : settings) {
        const auto has_it = [&](const Algorithm& it) { return has_parameter(it, setting); };
        if (has_it(algorithm) || std::none_of(algorithms.begin(), algorithms.end(), has_it))
            own.add("--param", setting);
    }
}

/// Every selection algorithm that can take these keys, in the model that is asked for.
Catalogue all_that_apply(const Catalogue& catalogue, const Arguments& arguments,
                         const Input& input) {
    bool integers = false;
    try {
        integers = !is_adversary(arguments) && input.as_integers() != nullptr;
    } catch (const std::invalid_argument& too_wide) {
        if (!arguments.has("--quiet")) std::cerr << "note: " << too_wide.what() << '\n';
    }
    const Model model =
        arguments.read("--model", parse_model)
            .value_or(arguments.has("--passes") ? Model::streaming : Model::restore);
    Catalogue algorithms;
    std::copy_if(catalogue.begin(), catalogue.end(), std::back_inserter(algorithms),
                 [&](const Algorithm& algorithm) {
                     return algorithm.select != nullptr &&
                            (integers || !algorithm.reads_integers) &&
                            allows(model, algorithm.model);
                 });
    return algorithms;
}

std::vector<Entry> entries_for(const Catalogue& algorithms, const Arguments& arguments) {
    std::vector<std::string> spaces = split_lists(arguments.all("--space"));
    for (const std::string& space : spaces) {
        if (space.size() == 3 && space.starts_with('0') && space[1] != '.')
            throw std::invalid_argument(
                "--space: commas part the values of S; write 8000, not 8,000");
    }
    if (spaces.empty()) spaces.emplace_back();
    std::vector<Entry> entries;
    for (const Algorithm& algorithm : algorithms) {
        for (const std::string& space : spaces) {
            entries.push_back({&algorithm, arguments});
            Arguments& own = entries.back().arguments;
            if (arguments.has("--space")) own.add("--space", space);
            if (!arguments.has("--steps")) own.add("--steps", default_step_limit);
            own.drop("--save-input");
            pass_on_parameters(algorithms, algorithm, own);
            check_budget_syntax(own);
        }
    }
    return entries;
}

std::vector<Row> rows_of(const std::vector<Outcome>& outcomes, bool for_people) {
    const auto number = [&](std::uint64_t value) {
        return for_people ? grouped(value) : std::to_string(value);
    };
    std::vector<Row> rows{{"algorithm", for_people ? "S" : "space_bits", "status",
                           for_people ? "peak bits" : "peak_bits", "steps", "comparisons", "reads",
                           "passes"}};
    for (const Outcome& outcome : outcomes) {
        const Result& result = outcome.result;
        const Cost& cost = result.cost;
        rows.push_back({printable(result.algorithm),
                        result.budget.space_bits ? number(*result.budget.space_bits) : "",
                        outcome_of(result), number(cost.peak_bits), number(cost.steps),
                        number(cost.comparisons), number(cost.reads),
                        outcome.counts_passes ? number(cost.passes) : ""});
    }
    return rows;
}

/// A page, or for an .svg file the trade-off plot alone.
std::string report_of(const std::string& path, const std::vector<Entry>& entries,
                      const std::vector<Outcome>& outcomes) {
    std::vector<ComparedRun> runs;
    for (std::size_t i = 0; i < entries.size(); ++i)
        runs.push_back({entries[i].algorithm, outcomes[i].result});
    const std::uint64_t n = outcomes.front().n;
    if (path.ends_with(".svg")) return svg_of(steps_against_space(runs, n));
    const Arguments& arguments = entries.front().arguments;
    Page page{"wordram compare"};
    page.paragraph(
        "Input: " + arguments.text("--generate", arguments.text("INPUT", "standard input")) +
        ", rank " + grouped(rank_of(arguments, n)) + " of " + grouped(n) +
        ". An algorithm that does not adapt to S is one point, at its peak. Faults are not "
        "plotted.");
    page.plot(steps_against_space(runs, n), "steps-against-space");
    if (const Plot passes = passes_against_space(runs, n); !passes.curves.empty())
        page.plot(passes, "passes-against-space");
    page.table(rows_of(outcomes, true), compare_alignment);
    return page.html();
}

ExitCode compare(const Arguments& arguments, const Catalogue& catalogue) {
    arguments.refuse_both("--csv", "--json");
    if (is_adversary(arguments) && arguments.has("--save-input")) {
        throw std::invalid_argument(
            "the adversary makes another input for each run; save one with `select`");
    }
    check_rank_syntax(arguments);
    Catalogue algorithms =
        algorithms_named(split_lists(arguments.all("--algorithm")), catalogue, arguments);
    std::optional<NewFile> report;
    if (arguments.has("--report")) report.emplace(arguments.text("--report"));
    ProgressBar bar = progress_bar_for(arguments);
    const auto input = load_input(arguments, bar);
    if (algorithms.empty()) algorithms = all_that_apply(catalogue, arguments, *input);

    const std::vector<Entry> entries = entries_for(algorithms, arguments);
    std::vector<Outcome> outcomes(entries.size());
    std::mutex drawing;
    in_parallel(entries.size(), jobs_of(arguments), [&](std::size_t i) {
        const auto on_progress = [&](const Progress& /*progress*/) {
            const std::scoped_lock lock{drawing};
            bar.update(static_cast<double>(i) / static_cast<double>(entries.size()),
                       printable(entries[i].algorithm->name));
        };
        outcomes[i] = run_once(entries[i].arguments, *entries[i].algorithm, *input, catalogue,
                               {.on_progress = on_progress});
    });
    bar.clear();
    if (arguments.has("--save-input")) write_keys(arguments.text("--save-input"), *input);
    if (report) {
        report->write(report_of(arguments.text("--report"), entries, outcomes));
        report->commit();
    }
    if (arguments.has("--json"))
        std::cout << comparison_json(outcomes);
    else
        std::cout << (arguments.has("--csv") ? csv(rows_of(outcomes, false))
                                             : table(rows_of(outcomes, true), compare_alignment));
    const auto is_wrong = [](const Outcome& outcome) {
        return outcome.result.status == Status::wrong;
    };
    return std::any_of(outcomes.begin(), outcomes.end(), is_wrong) ? wrong_answer : success;
}

}  // namespace

Command compare_command() {
    const std::vector<Option> own{
        {"--algorithm", "A,B",
         "Algorithms or .py programs (default: all that select from these keys)", "Options", true},
        {"--csv", "", "Print the table as CSV"},
        {"--report", "FILE.html", "Also write a page with plots, or to FILE.svg the first plot"},
        jobs_option()};
    std::vector<Option> budgets = budget_options();
    budgets[0] = {"--space", "S1,S2", "Values of S in bits (default: each algorithm's own)",
                  "Budgets", true};
    budgets[1].help += std::string(" (default ") + default_step_limit + ")";
    return {"compare", "Run many algorithms and budgets on one input, and print a table",
            "  wordram compare --generate random -n 1e5\n"
            "  wordram compare numbers.txt --algorithm frederickson,wavelet-buckets --space N/8,N "
            "--csv\n",
            own + rank_options() + input_options() + budgets + limit_options(), compare};
}

}  // namespace wordram::cli
