// Cases that look for an input on which a program fails, with the checker's help.
#include <algorithm>

#include <wordram/lab/check/every_input.hpp>
#include <wordram/lab/check/worst.hpp>
#include <wordram/lab/grade/trial.hpp>
#include <wordram/lab/report/check_report.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// About half a minute.
constexpr double most_work_of_every_input = 3e10;

const Judgement* first_with(const CheckResult& result, Verdict verdict) {
    const auto found = std::ranges::find(result.judgements, verdict, &Judgement::verdict);
    return found == result.judgements.end() ? nullptr : &*found;
}

std::string subject_of(const Judgement& judgement) {
    if (judgement.claim)
        return "the claim of " + judgement.claim->bound + " " +
               (judgement.claim->resource == Resource::space ? "bits"
                                                             : name_of(judgement.claim->resource));
    return judgement.lemma.empty() ? "the claim that its answers are right"
                                   : "the lemma " + judgement.lemma;
}

}  // namespace

CheckRequest CaseTrial::check_request() const {
    CheckRequest asked{.claims = {},
                       .quick = true,
                       .most_n = posed_.most_n,
                       .base = request_,
                       .jobs = options_.jobs};
    bool has_constant = false;
    for (const Resource resource : all_resources) {
        const std::optional<Quantity> bound =
            std::exchange(limit_on(asked.base.budgets, resource), std::nullopt);
        if (!bound) continue;
        has_constant = has_constant || Bound::has_constant(bound->text());
        asked.claims.push_back(
            {resource, bound->text(),
             resource == Resource::space ? Guarantee::worst_case : posed_.guarantee});
    }
    for (const std::string& lemma : std::exchange(asked.base.lemmas, {}))
        asked.lemmas.push_back({lemma});
    asked.least_n = posed_.least_n.value_or(has_constant ? least_n_for_own_claims : 1);
    return asked;
}

void CaseTrial::require_possible_search() const {
    Request request = request_;
    if (posed_.kind == AssignmentCase::Kind::claims) {
        const CheckRequest asked = check_request();
        if (asked.most_n && asked.least_n > asked.most_n)
            throw std::invalid_argument("`max_n` is below " + grouped(asked.least_n) +
                                        ", from where the bounds must hold; `min_n` sets that");
        for (const Claim& claim : asked.claims) {
            const Bound bound{claim.bound, argument_names(problem_of(request))};
            if (Expression{bound.formula(), argument_names(problem_of(request))}.mentions("W"))
                throw std::invalid_argument(
                    "a claim cannot mention W, since a program may only compare its keys");
        }
        request = asked.base;
        request.lemmas = request_.lemmas;
    }
    // The search chooses the arguments that are left open.
    const std::uint64_t n =
        std::min<std::uint64_t>(posed_.most_n.value_or(least_n_for_own_claims), 1 << 20);
    const Problem::Argument* rank = rank_argument(problem_of(request));
    const std::vector<Arguments> trials = trials_of(problem_of(request), n);
    for (const auto& [name, values] : trials.at(0)) {
        if (rank == nullptr || rank->name != name)
            request.arguments.try_emplace(name, values.begin(), values.end());
    }
    check_syntax(request);
    request.input = {"random", n};
    plan_for(request, *load_input(request));
}

CaseGrade CaseTrial::on_claims() const {
    CheckRequest asked = check_request();
    CheckResult result = check(*request_.algorithm, asked);
    if (first_with(result, Verdict::refuted) == nullptr &&
        first_with(result, Verdict::inconclusive) != nullptr) {
        asked.quick = false;
        result = check(*request_.algorithm, asked);
    }
    CaseGrade got{"ok"};
    got.feedback.details = check_text(result, options_.command_for);
    for (const Verdict verdict : {Verdict::inconclusive, Verdict::refuted}) {
        const Judgement* judgement = first_with(result, verdict);
        if (judgement == nullptr) continue;
        got.status = name_of(verdict);
        got.feedback.message =
            subject_of(*judgement) + " is " + got.status + ": " + judgement->remark;
        got.feedback.command = judgement->counterexample
                                   ? options_.command_for(judgement->counterexample->request)
                                   : "";
    }
    // A run that does not end leaves the verdict open, but deserves no share of the points.
    const bool is_endless = std::ranges::any_of(result.judgements, [](const Judgement& each) {
        return !each.claim && each.lemma.empty() && each.verdict == Verdict::inconclusive &&
               each.counterexample;
    });
    if (is_endless && got.status == "inconclusive") {
        got.status = "fault";
        got.fault = name_of(FaultKind::steps);
    }
    return got;
}

CaseGrade CaseTrial::on_every_input() const {
    const std::uint64_t most_n = posed_.most_n.value_or(1);
    CaseGrade got{"ok", "", Cost{}};
    std::uint64_t runs = 0;
    for (std::uint64_t n = std::min(posed_.least_n.value_or(1), most_n); n <= most_n; ++n) {
        std::optional<EveryInput> inputs;
        try {
            inputs.emplace(request_, n);
        } catch (const std::invalid_argument&) {
            if (n < most_n) continue;  // It has fewer keys than the rank that the case asks for.
            throw;
        }
        const EveryInput::Estimate estimate = inputs->estimate();
        if (!estimate.failure && estimate.work > most_work_of_every_input) {
            return {.status = "inconclusive",
                    .feedback = {"it takes too long to try this program on every input of " +
                                 counted(n, "key")}};
        }
        const Exhaustion found =
            estimate.failure ? *estimate.failure : inputs->exhaust(options_.jobs);
        if (!found.counterexample.keys.empty()) {
            const Request failing = request_on(request_, found.counterexample);
            CaseGrade failed = one_run(failing, load_input(failing));
            std::string keys;
            for (const std::string& key : failing.input.keys) keys += " " + key;
            if (failed.passed()) failed = {.status = "inconclusive", .feedback = {found.reason}};
            failed.feedback.message.insert(0, "on the keys" + keys + ": ");
            return failed;
        }
        runs += found.leaves;
        raise_to(*got.cost, found.worst);
    }
    const std::string inputs = request_.algorithm->reads_integers
                                   ? "keys from 0 to " + std::to_string(small_values - 1)
                                   : "keys";
    got.feedback.details = "right on every input of " +
                           (posed_.least_n ? grouped(std::min(*posed_.least_n, most_n)) : "up") +
                           " to " + grouped(most_n) + " " + inputs + ", in " +
                           counted(runs, "run") + "\n";
    return got;
}

CaseGrade CaseTrial::on_the_worst() const {
    const Request worst =
        find_worst(request_, posed_.most_n.value_or(1), posed_.maximised, options_.jobs).request;
    CaseGrade got = one_run(worst, load_input(worst));
    got.feedback.details.insert(0, "this is the costliest input that the search found\n");
    return got;
}

}  // namespace wordram
