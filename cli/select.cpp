// wordram select: one algorithm, one input, one rank.
#include "algorithm_options.hpp"
#include "one_run.hpp"
#include "rank_options.hpp"

namespace wordram::cli {
namespace {

ExitCode select(const Arguments& arguments, const Catalogue& catalogue) {
    const Algorithm algorithm =
        algorithms_named({arguments.text("--algorithm", "auto")}, catalogue, arguments)[0];
    if (algorithm.sort != nullptr)
        throw std::invalid_argument(algorithm.name + " sorts; use `wordram sort`");
    return run_and_report(arguments, algorithm, catalogue);
}

}  // namespace

Command select_command() {
    const std::vector<Option> own{{"--algorithm", "NAME", "One of `wordram list` (default auto)"}};
    return {"select", "Find the key of a given rank, and report what that cost",
            "  wordram select numbers.txt --algorithm wavelet-stack --space 8N\n"
            "  wordram select --generate random -n 1e6 --quantile 0.9 --json\n",
            with_run_options(own + rank_options()), select};
}

}  // namespace wordram::cli
