// wordram check: claims in, verdicts out.
#include <iostream>
#include <mutex>
#include <numeric>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/progress_bar.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/cli/terminal.hpp>
#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/report/check_report.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram::cli {
namespace {

CheckRequest check_request_of(const Flags& flags, const Catalogue& catalogue) {
    CheckRequest request;
    const Guarantee guarantee =
        flags.read("--guarantee", parse_guarantee).value_or(Guarantee::worst_case);
    bool has_constant = false;
    for (const Resource resource : all_resources) {
        const std::string flag = "--" + name_of(resource);
        if (!flags.has(flag)) continue;
        has_constant = has_constant || Bound::has_constant(flags.text(flag));
        request.claims.push_back({resource, flags.text(flag),
                                  resource == Resource::space ? Guarantee::worst_case : guarantee});
    }
    if (flags.has("--guarantee") &&
        !(flags.has("--steps") || flags.has("--comparisons") || flags.has("--passes")))
        throw std::invalid_argument("--guarantee goes with --steps, --comparisons or --passes");
    const auto size = [](const auto& text) { return parse_count(text, 1, std::uint64_t{1} << 32); };
    request.most_n = flags.read("--max-n", size);
    request.least_n =
        flags.read("--min-n", size).value_or(has_constant ? least_n_for_own_claims : 1);
    if (request.most_n && request.least_n > request.most_n) {
        throw std::invalid_argument("--max-n is below " + grouped(request.least_n) +
                                    ", from where the bounds must hold; --min-n sets that");
    }
    request.base = request_without_input(flags);
    request.base.budgets = {};
    request.base.lemmas = {};
    for (const std::string& statement : flags.all("--lemma")) request.lemmas.push_back({statement});
    if (flags.has("--lemmas-of")) {
        const Algorithm other =
            algorithm_named(flags.text("--lemmas-of"), nullptr, flags, catalogue);
        if (other.lemmas.empty()) throw std::invalid_argument(other.name + " declares no lemmas");
        request.lemmas.insert(request.lemmas.end(), other.lemmas.begin(), other.lemmas.end());
    }
    request.quick = flags.has("--quick");
    request.jobs = jobs_of(flags);
    return request;
}

Catalogue algorithms_to_check(const Flags& flags, const std::vector<Claim>& claims,
                              const Catalogue& catalogue) {
    const Problem* problem = problem_named(flags, catalogue);
    Catalogue algorithms;
    for (const std::string& name : flags.all("NAME")) {
        algorithms.push_back(algorithm_named(name, problem, flags, catalogue));
        if (const std::string objection = objection_to_claims(algorithms.back(), claims);
            !objection.empty())
            throw std::invalid_argument(objection);
    }
    if (algorithms.empty()) {
        std::copy_if(catalogue.begin(), catalogue.end(), std::back_inserter(algorithms),
                     [&](const Algorithm& algorithm) {
                         return objection_to_claims(algorithm, claims).empty() &&
                                (problem == nullptr || problem_of(algorithm).name == problem->name);
                     });
    }
    if (algorithms.empty())
        throw std::invalid_argument("there is no algorithm to try these claims on");
    // A bound may mention the arguments of the algorithm's problem.
    for (const Algorithm& algorithm : algorithms) {
        for (const Resource resource : all_resources) {
            (void)flags.read("--" + name_of(resource), [&](const std::string& text) {
                return Bound{text, argument_names(problem_of(algorithm))}.has_constant();
            });
        }
    }
    return algorithms;
}

ExitCode check_claims(const Flags& flags, const Catalogue& catalogue) {
    if (flags.text("--report").ends_with(".svg"))
        throw std::invalid_argument("--report writes a page here; each of its plots saves as SVG");
    const CheckRequest asked = check_request_of(flags, catalogue);
    const Catalogue algorithms = algorithms_to_check(flags, asked.claims, catalogue);
    std::optional<NewFile> report;
    if (flags.has("--report")) report.emplace(flags.text("--report"));

    const bool json = flags.has("--json");
    ProgressBar bar = progress_bar_for(flags);
    std::vector<CheckResult> results(algorithms.size());
    std::vector<double> shares(algorithms.size());
    std::size_t printed = 0;
    std::mutex output;
    // Whole checks side by side keep the cores busier than the runs of one do.
    const bool are_many = algorithms.size() >= 2 * std::size_t{asked.jobs};
    in_parallel(algorithms.size(), are_many ? asked.jobs : 1, [&](std::size_t i) {
        CheckRequest request = asked;
        if (are_many) request.jobs = 1;
        if (request.claims.empty() && request.lemmas.empty()) {
            request.claims = claims_of(algorithms[i]);
            request.lemmas = algorithms[i].lemmas;
        }
        request.on_progress = [&](double share, const std::string& stage) {
            const std::scoped_lock lock{output};
            shares[i] = share;
            bar.update(std::accumulate(shares.begin(), shares.end(), 0.0) /
                           static_cast<double>(shares.size()),
                       printable(algorithms[i].name) + ", " + stage);
        };
        CheckResult result = check(algorithms[i], request);
        const std::scoped_lock lock{output};
        results[i] = std::move(result);
        warn_unless_audited(algorithms[i], flags);
        shares[i] = 1;
        bar.clear();
        for (; !json && printed < results.size() && results[printed].algorithm != nullptr;
             ++printed)
            std::cout << check_text(results[printed], shell_commands(flags)) << std::endl;
    });
    if (report) {
        report->write(check_page(results, shell_commands(flags)));
        report->commit();
    }
    std::cout << (json ? check_json(results, shell_commands(flags)) : wrapped(check_caveat));
    const bool fails = has_verdict(results, Verdict::refuted) ||
                       (flags.has("--strict") && has_verdict(results, Verdict::inconclusive));
    return fails ? wrong_answer : success;
}

}  // namespace

Command check_command() {
    const std::string own = "Your own claim, instead of the declared ones";
    return {
        "check", "Test claims about an algorithm, and look for a counter-example",
        "  wordram check --quick\n"
        "  wordram check bfprt --space 8N\n"
        "  wordram check quickselect --steps 'O(N lg N)' --report check.html\n",
        std::vector<FlagSpec>{
            {"NAME", "NAME", "Algorithms or .py programs (default: all algorithms)", "Options",
             true},
            {"--problem", "NAME",
             "The problem that the programs solve. Without NAME, check all algorithms for this "
             "problem"},
            {"--quick", "", "Try smaller sizes and fewer seeds, which takes about ten seconds"},
            {"--strict", "", "Exit with 1 also if a verdict is inconclusive"},
            {"--param", "NAME=V",
             "Set a parameter of the algorithm; `wordram list NAME` shows them", "Options", true},
            {"--arg", "NAME=V", "Fix an argument of the problem, instead of trying several",
             "Options", true},
            {"--max-n", "N", "The largest size to try"},
            {"--report", "FILE.html", "Also write a page with plots"},
            jobs_flag(),
            {"--space", "BOUND",
             "Claim a bound on the bits of working memory, such as 8N or 'O(lg N)'", own},
            {"--steps", "BOUND", "Claim a bound on the steps", own},
            {"--comparisons", "BOUND", "Claim a bound on the comparisons of keys", own},
            {"--passes", "BOUND", "Claim a bound on the passes over the keys", own},
            {"--lemma", "LEMMA", "Claim a bound on each round, such as 'prune: left <= 3n/4'", own,
             true},
            {"--lemmas-of", "NAME", "Claim the lemmas that another algorithm declares", own},
            {"--guarantee", "KIND",
             "What the claims are about: worst-case (the default), expected (the mean over random "
             "choices) or average (the mean over inputs in random order)",
             own},
            {"--min-n", "N", "The size from which a bound must hold (default 1024)", own}} +
            limit_flags(),
        check_claims};
}

}  // namespace wordram::cli
