#include <algorithm>
#include <cerrno>
#include <csignal>
#include <iostream>
#include <new>
#include <system_error>

#include <wordram/cli/command_line.hpp>
#include <wordram/cli/crash_guard.hpp>
#include <wordram/cli/heap_guard.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/outputs.hpp>
#include <wordram/cli/parser.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// So that a slip in a user's declaration shows at once, and under its own name.
void check_bounds(const Algorithm& algorithm) {
    for (const Algorithm::Lemma& lemma : algorithm.lemmas) (void)Lemmas{{lemma.statement}};
    Resource resource = Resource::space;
    try {
        const std::vector<std::string> arguments = argument_names(problem_of(algorithm));
        if (!algorithm.space.empty()) (void)Expression{algorithm.space, arguments};
        for (const Claim& claim : algorithm.claims) {
            resource = claim.resource;
            (void)Bound{claim.bound, arguments};
        }
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument("the bound on " + name_of(resource) + " that " +
                                    algorithm.name + " declares: " + error.what());
    }
}

/// A user's algorithm takes the place of a built-in one of its name, so that a release which adds
/// algorithms breaks nobody's program.
Catalogue with_built_ins(const Catalogue& extra) {
    Catalogue catalogue = whole_catalogue();
    for (const Algorithm& added : extra) {
        const auto same_name = [&](const Algorithm& other) { return other.name == added.name; };
        if (std::count_if(extra.begin(), extra.end(), same_name) > 1 || added.name == "auto") {
            throw std::invalid_argument("two algorithms are named " + in_quotes(added.name));
        }
        check_bounds(added);
        std::erase_if(catalogue, same_name);
        catalogue.push_back(added);
    }
    return catalogue;
}

/// Ctrl-C and a closed pipe end the command at once, with no message and no draft left behind.
void end_quietly_on_signals() {
    const auto end = [](int signal) {
        NewFile::remove_drafts();
        (void)std::signal(signal, SIG_DFL);
        (void)std::raise(signal);
    };
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
        if (std::signal(signal, end) == SIG_IGN && signal != SIGPIPE)
            (void)std::signal(signal, SIG_IGN);
    }
    // A file that grows too large is an error like a full disk.
    (void)std::signal(SIGXFSZ, SIG_IGN);
}

int dispatch(int argc, const char* const* argv, const Catalogue& extra) {
    const std::vector<cli::Command> commands{
        cli::select_command(), cli::sort_command(),    cli::solve_command(), cli::run_command(),
        cli::list_command(),   cli::compare_command(), cli::check_command(), cli::prove_command(),
        cli::worst_command(),  cli::replay_command(),  cli::grade_command()};
    const auto invocation = cli::parse(argc, argv, commands);
    if (!invocation) return cli::success;
    cli::set_verbosity(invocation->verbosity);
    end_quietly_on_signals();
    cli::check_outputs(invocation->flags);
    cli::guard_the_heap();
    cli::guard_against_crashes();
    return invocation->command->run(invocation->flags, with_built_ins(extra));
}

int complain(const std::string& message, bool json) {
    if (json) std::cout << error_json(message);
    std::cerr << cli::alarming("error:", printable_lines(message));
    return cli::bad_usage;
}

}  // namespace

int command_line(int argc, const char* const* argv, const Catalogue& extra) {
    cli::occupy_standard_streams();
    // Looked for by hand, since the error may be that the arguments do not parse.
    const bool json = std::find(argv, argv + argc, std::string_view{"--json"}) != argv + argc;
    try {
        const int code = dispatch(argc, argv, extra);
        if (std::cout.flush()) return code;
        return complain("cannot write standard output: " + std::generic_category().message(errno),
                        false);
    } catch (const std::bad_alloc&) {
        return complain("the host refused more memory; try a smaller N or S", json);
    } catch (const std::exception& error) {
        return complain(error.what(), json);
    } catch (...) {
        return complain("the algorithm threw an exception of its own", json);
    }
}

}  // namespace wordram
