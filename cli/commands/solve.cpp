// wordram solve: any problem, one algorithm, one input.
#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/one_run.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/run/loading.hpp>

namespace wordram::cli {
namespace {

ExitCode solve(const Flags& flags, const Catalogue& catalogue) {
    if (!flags.has("PROBLEM"))
        throw std::invalid_argument(
            "name the problem, such as majority; `wordram list --problems` has them all");
    const Problem& problem = load_problem(flags.text("PROBLEM"), catalogue);
    const Algorithm algorithm =
        algorithm_named(flags.text("--algorithm", "auto"), &problem, flags, catalogue);
    return run_and_report(flags, algorithm, &problem, catalogue);
}

}  // namespace

Command solve_command() {
    const std::vector<FlagSpec> own{{"PROBLEM", "NAME", "A name from `wordram list --problems`"},
                                    {"--algorithm", "NAME",
                                     "An algorithm for that problem, or a .py program (default: "
                                     "auto, which picks one that fits)"}};
    return {"solve", "Solve another problem, such as majority or duplicate",
            "  wordram solve majority votes.txt --type text\n"
            "  wordram solve frequent --arg t=10 --generate on-the-threshold -n 1e6\n",
            with_run_flags(own + argument_flags()), solve};
}

}  // namespace wordram::cli
