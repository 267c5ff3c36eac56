// wordram worst: the costliest input that can be found.
#include <iostream>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/one_run.hpp>
#include <wordram/cli/progress_bar.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/check/worst.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

ExitCode find_the_worst(const Flags& flags, const Catalogue& catalogue) {
    const auto [algorithm, request, n] = one_size_of(flags, catalogue);
    const std::optional<Resource> resource = flags.read("--maximize", parse_resource);
    if (!resource)
        throw std::invalid_argument("say what to --maximize: steps, comparisons, space or passes");
    if (resource == Resource::passes && algorithm->model != Model::streaming &&
        request.model != Model::streaming)
        throw std::invalid_argument(
            "passes mean nothing for " + algorithm->name +
            (may_stream(*algorithm) ? " without --model streaming" : ", which does not stream"));

    ProgressBar bar = progress_bar_for(flags);
    const WorstInput worst = find_worst(request, n, *resource, jobs_of(flags),
                                        [&](double share) { bar.update(share, "searching"); });
    const Outcome outcome = carry_out(worst.request, load_input(worst.request), catalogue,
                                      {.saved_input = flags.text("--save-input")});
    bar.clear();
    const std::string command = shell_commands(flags)(worst.request);
    if (flags.has("--json")) std::cout << worst_json(outcome, worst.is_exact, command);
    const ExitCode code = report(outcome, flags, false);
    if (!flags.has("--json") && !flags.has("--quiet")) {
        if (algorithm->reads_integers)
            std::cerr
                << "\nThe search cannot choose the bits of keys, so it tried only generators.";
        std::cerr << (worst.is_exact ? "\nNo input is worse." : "\nA worse input may exist.")
                  << " This repeats the run:\n  " << printable(command) << '\n';
    }
    return code;
}

}  // namespace

Command worst_command() {
    const std::vector<FlagSpec> own{
        {"--maximize", "COST", "The cost to drive up: steps, comparisons, space or passes"},
        {"--save-input", "FILE", "Write the keys that it found to a file"}};
    return {"worst", "Search for the input of N keys that costs an algorithm the most",
            "  wordram worst bfprt -n 1e5 --maximize comparisons\n"
            "  wordram worst mine.py -n 2048 -k N --maximize steps --save-input worst.txt\n",
            own + flags_of_one_size(), find_the_worst};
}

}  // namespace wordram::cli
