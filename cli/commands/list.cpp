// wordram list: the algorithms, or the problems.
#include <algorithm>
#include <iostream>

#include <wordram/cli/command.hpp>
#include <wordram/lab/report/catalogue_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

/// The algorithm of that name, or else those of the problem of that name.
Catalogue entries_named(const std::string& name, const Catalogue& catalogue) {
    Catalogue found;
    std::vector<std::string> names;
    for (const Algorithm& algorithm : catalogue) {
        if (algorithm.name == name) return {algorithm};
        if (problem_of(algorithm).name == name) found.push_back(algorithm);
        names.insert(names.end(), {algorithm.name, problem_of(algorithm).name});
    }
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    if (found.empty())
        throw std::invalid_argument(unknown_name("algorithm or problem", name, names));
    return found;
}

ExitCode list(const Flags& flags, const Catalogue& catalogue) {
    const bool json = flags.has("--json");
    if (flags.has("--problems")) {
        const std::vector<const Problem*> problems =
            flags.has("NAME") ? std::vector{&find_problem(flags.text("NAME"), catalogue)}
                              : problems_in(catalogue);
        std::cout << (json ? problems_json(problems, catalogue)
                           : problems_text(problems, catalogue));
    } else {
        const Catalogue entries =
            flags.has("NAME") ? entries_named(flags.text("NAME"), catalogue) : catalogue;
        const bool is_named = entries[0].name == flags.text("NAME");
        if (json) std::cout << catalogue_json(entries);
        if (!json) std::cout << (is_named ? algorithm_text(entries[0]) : catalogue_text(entries));
        if (!json && !is_named && !flags.has("--quiet"))
            std::cerr
                << "\n`wordram list NAME` shows an algorithm's bounds, parameters and source.\n";
    }
    return success;
}

}  // namespace

Command list_command() {
    return {"list",
            "Show the built-in algorithms, or the problems",
            "  wordram list wavelet-stack\n  wordram list --problems\n  wordram list --json\n",
            {{"NAME", "NAME",
              "An algorithm to describe in full, or a problem whose algorithms to list"},
             {"--problems", "", "Show the problems instead"}},
            list};
}

}  // namespace wordram::cli
