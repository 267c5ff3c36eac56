// wordram select: one algorithm, one input, and one rank or several.
#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/one_run.hpp>
#include <wordram/cli/request_flags.hpp>

namespace wordram::cli {
namespace {

ExitCode select(const Flags& flags, const Catalogue& catalogue) {
    const Problem* problem = &problem_of_ranks(request_of(flags), catalogue);
    const std::string name = flags.text("--algorithm", "auto");
    if (!name.ends_with(".py")) {
        const Problem& own = problem_of(find_algorithm(name, catalogue));
        if (own.name == "sort") throw std::invalid_argument(name + " sorts; use `wordram sort`");
        if (own.name == "select-many") problem = &own;
        if (own.name != problem->name && own.name != "select")
            throw std::invalid_argument(name + " solves " + own.name + "; use `wordram solve " +
                                        own.name + "`");
    }
    return run_and_report(flags, algorithm_named(name, problem, flags, catalogue), problem,
                          catalogue);
}

}  // namespace

Command select_command() {
    const std::vector<FlagSpec> own{{"--algorithm", "NAME",
                                     "A name from `wordram list`, or a .py program (default: auto, "
                                     "which picks one that fits)"}};
    return {"select", "Find the median, or the keys of other ranks",
            "  wordram select numbers.txt --algorithm wavelet-stack --space 8N\n"
            "  wordram select --generate random -n 1e6 --quantile 0.5,0.9,0.99 --json\n",
            with_run_flags(own + rank_flags()), select};
}

}  // namespace wordram::cli
