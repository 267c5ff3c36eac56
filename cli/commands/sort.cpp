// wordram sort: the keys in stable order, as they reach the output tape.
#include <wordram/cli/one_run.hpp>

namespace wordram::cli {
namespace {

ExitCode sort(const Flags& flags, const Catalogue& catalogue) {
    const Algorithm& algorithm =
        find_algorithm(flags.text("--algorithm", "navigation-pile"), catalogue);
    if (algorithm.select != nullptr)
        throw std::invalid_argument(algorithm.name + " selects; use `wordram select`");
    return run_and_report(flags, algorithm, &find_problem("sort", catalogue), catalogue);
}

}  // namespace

Command sort_command() {
    return {
        "sort", "Print the keys in order",
        "  wordram sort numbers.txt --space N/8 > sorted.txt\n"
        "  wordram sort --generate random -n 1e4 --space '64*w' > /dev/null\n",
        with_run_flags({{"--algorithm", "NAME",
                         "An algorithm that sorts, or a .py program (default navigation-pile)"}}),
        sort};
}

}  // namespace wordram::cli
