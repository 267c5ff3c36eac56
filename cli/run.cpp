// wordram run: a student's program.
#include <iostream>

#include <wordram/programs/library.hpp>

#include "algorithm_options.hpp"
#include "json_report.hpp"
#include "one_run.hpp"
#include "rank_options.hpp"

namespace wordram::cli {
namespace {

ExitCode run_a_program(const Arguments& arguments, const Catalogue& catalogue) {
    if (!arguments.has("PROGRAM"))
        throw std::invalid_argument("name the program to run, such as naive.py");
    const Algorithm algorithm = load_program(arguments.text("PROGRAM"), limits_of(arguments));
    if (!arguments.has("--listing")) return run_and_report(arguments, algorithm, catalogue);
    const std::string listing = listing_of(*algorithm.program);
    std::cout << (arguments.has("--json") ? listing_json(listing) : listing);
    return success;
}

}  // namespace

Command run_command() {
    const std::vector<Option> own{
        {"PROGRAM", "FILE.py", "It defines select(n, k), in a subset of Python"},
        {"--listing", "", "Print its instructions and their costs, and do not run it"}};
    return {"run", "Run a student's program, and report what that cost",
            "  wordram run naive.py --generate random -n 1000 --space '16*w' --steps '20*N^2'\n"
            "  wordram run naive.py --listing\n",
            with_run_options(own + rank_options()) + limit_options(), run_a_program};
}

}  // namespace wordram::cli
