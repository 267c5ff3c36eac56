// wordram list: the catalogue.
#include <iostream>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/run/automatic.hpp>
#include <wordram/machine/spelling.hpp>

#include "command.hpp"
#include "json_report.hpp"
#include "terminal.hpp"

namespace wordram::cli {
namespace {

std::string entry(const Algorithm& algorithm) {
    std::vector<Row> rows;
    const auto add = [&](const std::string& label, const std::string& text) {
        if (!text.empty()) rows.push_back({label, printable(text)});
    };
    if (!is_automatic(algorithm)) {
        add("model", std::string(name_of(algorithm.model)) +
                         (algorithm.reads_integers ? ", integer keys of W bits" : ""));
    }
    add("bits", (algorithm.adapts ? "any S from " : "") + algorithm.space);
    for (const Claim& claim : algorithm.claims) {
        add(name_of(claim.resource), claim.bound + ", " + name_of(claim.guarantee));
    }
    add("reasons", algorithm.reasons);
    add("time", algorithm.time);
    add("source", algorithm.source);
    for (const Parameter& parameter : algorithm.parameters) {
        add("--param", parameter.name + ": " + parameter.meaning);
    }
    return printable(algorithm.name + (algorithm.summary.empty() ? "" : ": ") + algorithm.summary) +
           '\n' + table(rows, "ll", "  ");
}

ExitCode list(const Arguments& arguments, const Catalogue& catalogue) {
    if (arguments.has("--json")) {
        std::cout << catalogue_json(catalogue);
        return success;
    }
    for (const Algorithm& algorithm : catalogue) {
        std::cout << (&algorithm == catalogue.data() ? "" : "\n") << entry(algorithm);
    }
    return success;
}

}  // namespace

Command list_command() {
    return {"list",
            "Show every algorithm with its model, bounds and source",
            "  wordram list\n  wordram list --json\n",
            {},
            list};
}

}  // namespace wordram::cli
