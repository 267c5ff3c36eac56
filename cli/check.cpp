// wordram check: claims in, verdicts out.
#include <iostream>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

#include "algorithm_options.hpp"
#include "check_report.hpp"
#include "json_report.hpp"
#include "progress_bar.hpp"
#include "terminal.hpp"

namespace wordram::cli {
namespace {

/// A bound such as 8N leaves no room for the variables at small N, and is not meant to.
constexpr std::uint64_t least_n_for_own_claims = 1024;

CheckRequest request_of(const Arguments& arguments) {
    CheckRequest request;
    const Guarantee guarantee =
        arguments.read("--guarantee", parse_guarantee).value_or(Guarantee::worst_case);
    bool has_constant = false;
    for (const Resource resource : all_resources) {
        const std::string flag = "--" + name_of(resource);
        if (!arguments.has(flag)) continue;
        arguments.check(
            flag, [&](const auto& text) { return has_constant |= Bound{text}.has_constant(); });
        request.claims.push_back({resource, arguments.text(flag),
                                  resource == Resource::space ? Guarantee::worst_case : guarantee});
    }
    if (arguments.has("--guarantee") &&
        !(arguments.has("--steps") || arguments.has("--comparisons") || arguments.has("--passes")))
        throw std::invalid_argument("--guarantee goes with --steps, --comparisons or --passes");
    const auto size = [](const auto& text) { return parse_count(text, 1, std::uint64_t{1} << 32); };
    request.most_n = arguments.read("--max-n", size);
    request.least_n =
        arguments.read("--min-n", size).value_or(has_constant ? least_n_for_own_claims : 1);
    if (request.most_n && request.least_n > request.most_n) {
        throw std::invalid_argument("--max-n is below " + grouped(request.least_n) +
                                    ", from where the bounds must hold; --min-n sets that");
    }
    request.quick = arguments.has("--quick");
    request.jobs = jobs_of(arguments);
    return request;
}

/// Why the claims cannot be tried on it, or nothing.
std::string objection_to(const Algorithm& algorithm, const Arguments& arguments) {
    if (is_automatic(algorithm)) return "auto only chooses among the others; name one of them";
    if (arguments.has("--passes") && algorithm.model != Model::streaming)
        return "a bound on passes means nothing for " + algorithm.name + ", which does not stream";
    if (algorithm.adapts && algorithm.space.empty() && arguments.has("--space") &&
        !Bound{arguments.text("--space")}.has_constant())
        return algorithm.name + " adapts to S and declares no minimum, so --space needs a constant";
    return {};
}

Catalogue algorithms_to_check(const Arguments& arguments, const Catalogue& catalogue) {
    if (!arguments.has("NAME")) {
        Catalogue all = catalogue;
        std::erase_if(all,
                      [&](const Algorithm& it) { return !objection_to(it, arguments).empty(); });
        return all;
    }
    Catalogue named = algorithms_named(arguments.all("NAME"), catalogue, arguments);
    for (const Algorithm& algorithm : named) {
        if (const std::string objection = objection_to(algorithm, arguments); !objection.empty())
            throw std::invalid_argument(objection);
    }
    return named;
}

ExitCode check_claims(const Arguments& arguments, const Catalogue& catalogue) {
    if (arguments.text("--report").ends_with(".svg"))
        throw std::invalid_argument("--report writes a page here; each of its plots saves as SVG");
    const CheckRequest asked = request_of(arguments);
    const Catalogue algorithms = algorithms_to_check(arguments, catalogue);
    std::optional<NewFile> report;
    if (arguments.has("--report")) report.emplace(arguments.text("--report"));

    const bool json = arguments.has("--json");
    ProgressBar bar = progress_bar_for(arguments);
    std::vector<CheckResult> results;
    for (const Algorithm& algorithm : algorithms) {
        CheckRequest request = asked;
        if (request.claims.empty()) request.claims = claims_of(algorithm);
        request.on_size = [&](std::uint64_t n) {
            bar.update(static_cast<double>(results.size()) / static_cast<double>(algorithms.size()),
                       printable(algorithm.name) + ", N = " + grouped(n));
        };
        results.push_back(check(algorithm, request));
        bar.clear();
        if (!json) std::cout << check_text(results.back(), arguments.program()) << std::endl;
    }
    if (report) {
        report->write(check_page(results, arguments.program()));
        report->commit();
    }
    std::cout << (json ? check_json(results, arguments.program())
                       : check_caveat + std::string("\n"));
    return has_verdict(results, Verdict::refuted) ? wrong_answer : success;
}

}  // namespace

Command check_command() {
    const std::string own = "Your own claim, instead of the declared ones";
    return {"check", "Try an algorithm's bounds on many inputs, and find a counter-example",
            "  wordram check --quick\n"
            "  wordram check bfprt --space 8N\n"
            "  wordram check quickselect --steps 'O(N lg N)' --report check.html\n",
            std::vector<Option>{
                {"NAME", "NAME", "Algorithms or .py programs (default: all algorithms)", "Options",
                 true},
                {"--quick", "", "Smaller sizes and fewer seeds"},
                {"--max-n", "N", "The largest size to try"},
                {"--report", "FILE.html", "Also write a page with plots"},
                jobs_option(),
                {"--space", "BOUND", "Bits, as an expression or O(expression)", own},
                {"--steps", "BOUND", "Steps", own},
                {"--comparisons", "BOUND", "Key comparisons", own},
                {"--passes", "BOUND", "Passes", own},
                {"--guarantee", "KIND", "worst-case (the default), expected or average", own},
                {"--min-n", "N", "The size from which a bound must hold (default 1024)", own}} +
                limit_options(),
            check_claims};
}

}  // namespace wordram::cli
