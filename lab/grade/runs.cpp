// Cases that run a program on given inputs.
#include <algorithm>
#include <cmath>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/grade/trial.hpp>
#include <wordram/lab/report/profile_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/evidence.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/support/truth.hpp>
#include <wordram/problems/written_answer.hpp>

namespace wordram {
namespace {

constexpr std::size_t most_printed = 2000;
constexpr std::size_t longest_answer_shown = 300;
constexpr std::size_t most_items_shown = 12;

std::string message_of(const Outcome& outcome) {
    if (!outcome.fault) return outcome.reason;
    const FaultReport& fault = *outcome.fault;
    std::string message = fault.message + (fault.location.empty() ? "" : ", at " + fault.location);
    for (const LiveAllocation& live : fault.largest)
        message += (&live == fault.largest.data() ? ". Bits in use: " : ", ") + live.name + " " +
                   grouped(live.bits);
    // The other advice names flags, which a student cannot set.
    return message +
           (fault.kind == FaultKind::model && !outcome.advice.empty() ? ". " + outcome.advice : "");
}

std::string text_of(const Answer& answer, const Problem& problem, const Instance& instance) {
    if (problem.shape == Problem::Shape::value)
        return abridged(with_keys(written_text(answer), instance.keys()), longest_answer_shown);
    if (problem.shape == Problem::Shape::number) return std::to_string(answer.at(0));
    std::string text = answer.empty() ? "nothing" : "";
    for (std::size_t i = 0; i < std::min(answer.size(), most_items_shown); ++i) {
        const bool is_there =
            answer[i] < instance.size() || (problem.allows_none && answer[i] == instance.none());
        text += (i == 0 ? "" : ", ") +
                (is_there ? instance.cell(answer[i]) : "position " + grouped(answer[i]));
    }
    return text + (answer.size() > most_items_shown
                       ? " and " + grouped(answer.size() - most_items_shown) + " more"
                       : "");
}

/// Small integers that compare as the keys do.
std::vector<std::int64_t> ranks_of(const Instance& instance) {
    const std::vector<std::uint64_t> sorted = problems::sorted_positions(instance);
    std::vector<std::int64_t> ranks(sorted.size());
    for (std::size_t i = 1; i < sorted.size(); ++i)
        ranks[sorted[i]] =
            ranks[sorted[i - 1]] + (std::is_eq(instance.compare(sorted[i - 1], sorted[i])) ? 0 : 1);
    return ranks;
}

void certify(const Plan& plan, const Instance& instance, CaseGrade& got) {
    const std::vector<std::int64_t> ranks = ranks_of(instance);
    const Witness witness{ranks};
    const Proof proof = witness.proof(plan, execute(plan, witness), instance);
    if (proof.status == Proof::Status::proved) return;
    const bool is_luck = proof.status == Proof::Status::refuted;
    got.status = is_luck ? "unproved" : "inconclusive";
    got.feedback.message =
        (is_luck ? "the answer is right, but its comparisons do not prove it: "
                 : "the answer is right, but its comparisons could not be checked: ") +
        proof.detail;
}

/// For a lucky run: one with the same outcomes and a wrong answer, if that can be made.
Request exposing(const Request& lucky) {
    Request other = lucky;
    other.input.generator.insert(0, lookalike_prefix);
    try {
        if (!lucky.input.generator.empty() &&
            carry_out(other, load_input(other)).status == Status::wrong)
            return other;
    } catch (const std::invalid_argument&) {
        // Not every generator has lookalikes.
    }
    return lucky;
}

}  // namespace

CaseGrade CaseTrial::one_run(const Request& request,
                             const std::shared_ptr<const Input>& input) const {
    std::string printed;
    Extras extras{.profiles = posed_.shows_profile};
    extras.instruments.on_print = [&](std::string_view text) {
        printed += printed.size() <= most_printed ? text : "";
    };
    const Outcome outcome = carry_out(request, input, whole_catalogue(), extras);
    const Plan& plan = outcome.plan;
    const Problem& problem = plan.problem();
    const Instance instance{*outcome.input, plan.arguments, key_text_of(*outcome.input)};

    CaseGrade got{name_of(outcome.status),
                  outcome.fault ? std::string(name_of(outcome.fault->kind)) : "", outcome.cost};
    CaseGrade::Feedback& feedback = got.feedback;
    feedback.message = message_of(outcome);
    feedback.notes = notes_on(*outcome.input);
    feedback.printed = abridged(printed, most_printed);
    if (!outcome.fault) feedback.answer = text_of(outcome.answer, problem, instance);
    // Where several answers are right, the student's own is as good as any.
    if (problem.right_answer)
        feedback.expected = got.passed()
                                ? feedback.answer
                                : text_of(problem.right_answer(instance), problem, instance);
    if (!outcome.sites.empty()) feedback.details = profile_report(outcome);
    BudgetRequest asked = request.budgets;
    Budget settled = plan.budget;
    for (const Resource resource : all_resources) {
        if (limit_on(asked, resource))
            limit_on(feedback.budget, resource) = limit_on(settled, resource);
    }
    if (got.passed() && posed_.needs_certificate) certify(plan, instance, got);
    if (got.passed()) return got;
    feedback.command = options_.command_for(got.status == "unproved" ? exposing(request) : request);
    for (const std::string& word : posed_.more_flags)
        feedback.command += " " + options_.word_for(word);
    return got;
}

CaseGrade CaseTrial::on_seeds(const std::shared_ptr<const Input>& input) const {
    if (posed_.seeds == 1) return one_run(request_, input);
    // In binary, 0.7 times 10 may be a little over 7.
    const auto needed = static_cast<std::uint64_t>(
        std::ceil(posed_.share * static_cast<double>(posed_.seeds) - 1e-9));
    std::optional<CaseGrade> first_pass;
    std::optional<CaseGrade> first_failure;
    Cost most;
    std::uint64_t tried = 0;
    std::uint64_t failures = 0;
    for (Request request = request_; tried < posed_.seeds && failures <= posed_.seeds - needed;
         ++tried, ++request.seed) {
        const CaseGrade got = one_run(
            request, tried == 0 || request.input.generator.empty() ? input : load_input(request));
        std::optional<CaseGrade>& first = got.passed() ? first_pass : first_failure;
        if (!first) first = got;
        failures += got.passed() ? 0 : 1;
        raise_to(most, got.cost.value_or(Cost{}));
    }
    const bool passes = failures <= posed_.seeds - needed;
    CaseGrade got = (passes && first_pass ? first_pass : first_failure).value_or(CaseGrade{});
    const std::string tally = grouped(tried - failures) + " of " +
                              (tried < posed_.seeds ? "the first " : "") + counted(tried, "seed") +
                              " passed, and " + grouped(needed) + " of " + grouped(posed_.seeds) +
                              " must";
    got.cost = most;
    if (passes) {
        got.status = "ok";
        got.fault.clear();
        got.feedback.details.insert(0, tally + "\n");
    } else {
        got.feedback.message.insert(0, tally + ". The first to fail: ");
    }
    return got;
}

}  // namespace wordram
