// wordram run: a student's program.
#include <iostream>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/one_run.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/report/json_report.hpp>

namespace wordram::cli {
namespace {

ExitCode run_a_program(const Flags& flags, const Catalogue& catalogue) {
    if (!flags.has("PROGRAM"))
        throw std::invalid_argument("name the program to run, such as naive.py");
    const Algorithm algorithm =
        program_named(flags.text("PROGRAM"), problem_named(flags, catalogue), flags, catalogue);
    if (!flags.has("--listing")) return run_and_report(flags, algorithm, nullptr, catalogue);
    const std::string listing = listing_of(*algorithm.program);
    std::cout << (flags.has("--json") ? listing_json(listing) : listing);
    return success;
}

}  // namespace

Command run_command() {
    const std::vector<FlagSpec> own{
        {"PROGRAM", "FILE.py",
         "A program in a subset of Python, which defines a function such as select(n, k)"},
        {"--problem", "NAME|FILE.py",
         "The problem that the program solves (default: the one whose function it defines)"},
        {"--profile", "", "Also print the steps, comparisons and bits of each line"},
        {"--listing", "",
         "Print the program's instructions and their costs, instead of running it"}};
    return {"run", "Run a program of your own, written in Python syntax",
            "  wordram run naive.py --generate random -n 1000 --space 16w --steps '20*N^2'\n"
            "  wordram run naive.py --listing\n",
            with_run_flags(own + argument_flags()) + limit_flags(), run_a_program};
}

}  // namespace wordram::cli
