#include <algorithm>
#include <bit>

#include <wordram/lab/check/trials.hpp>
#include <wordram/lab/check/work.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/evidence.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// The S of a run for which no space is claimed, or whose claim is broken already: 1 GiB.
constexpr std::uint64_t max_unclaimed_bits = std::uint64_t{1} << 33;
constexpr std::uint64_t least_steps_of_a_judge = 3'000'000;
/// A command spells out this many keys rather than name a way to make them.
constexpr std::uint64_t most_keys_spelled_out = 40;

/// To a comparison algorithm these are other generators again.
bool differs_only_in_values(const std::string& generator) {
    return generator == "wide" || generator == "negative" || generator.ends_with("multiples");
}

std::string failure_of(const Problem& problem, const Execution& done,
                       const std::vector<std::int64_t>& keys, const Arguments& arguments,
                       std::uint64_t& work) {
    if (done.fault)
        return std::string(name_of(done.fault->kind)) + " fault: " + done.fault->message;
    const auto text_at = [&](std::uint64_t position) { return std::to_string(keys[position]); };
    // A judge in a Python file may be far slower than the program, and then large runs go unjudged.
    const std::uint64_t allowed = std::max(least_steps_of_a_judge, 2 * done.cost.steps);
    std::uint64_t left = allowed;
    const Int64Keys plain{keys};
    Instance instance{plain, arguments, text_at};
    instance.judge_steps = &left;
    const std::string objection = done.objection(problem, instance);
    if (left < allowed) work += work_of_judging(allowed - left);
    return objection.empty() ? "" : "wrong answer: " + objection;
}

}  // namespace

Trials::Trials(Request base, ArgumentsFor arguments_for, std::vector<Claim> claims,
               std::uint64_t least_n, unsigned jobs)
    : base_(std::move(base)),
      arguments_for_(std::move(arguments_for)),
      claims_(std::move(claims)),
      least_n_(least_n),
      jobs_(jobs) {
    base_.ranks = base_.quantiles = {};
    for (const Claim& claim : claims_) {
        bounds_.emplace_back(claim.bound, argument_names(problem_of(algorithm())));
        if (claim.resource == Resource::passes && algorithm().model != Model::streaming &&
            may_stream(algorithm()))
            base_.model = Model::streaming;
    }
}

std::vector<Family> Trials::families() const {
    std::vector<std::string> generators = generator_names(problem_of(algorithm()));
    if (!algorithm().reads_integers) {
        std::erase_if(generators, differs_only_in_values);
        generators.emplace_back(adversary_name);
    }
    const bool space_is_given =
        base_.budgets.space || std::any_of(claims_.begin(), claims_.end(), [](const Claim& claim) {
            return claim.resource == Resource::space && claim.bound != "S";
        });
    std::vector<std::uint64_t> spaces{8};
    if (algorithm().adapts && !space_is_given && !claims_.empty()) spaces = {0, 8, 64};

    std::vector<Family> families;
    for (const std::string& generator : generators) {
        for (std::size_t trial = 0; trial < arguments_for(1).size(); ++trial) {
            for (const std::uint64_t eighths : spaces)
                families.push_back({generator, trial, eighths});
        }
    }
    return families;
}

/// Under a claim of O(f) bits, an algorithm that adapts gets f, or its minimum if that is more. So
/// the claim holds just if the minimum is O(f).
std::optional<std::uint64_t> Trials::settle_space(const Family& family,
                                                  Variables& variables) const {
    const std::uint64_t n = variables.n.value_or(0);
    const std::optional<std::uint64_t> declared = declared_space(algorithm(), variables);
    variables.space_bits = declared.value_or(n);
    if (algorithm().adapts) {
        std::uint64_t wanted = n / 8 * family.eighths + n % 8 * family.eighths / 8;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            if (claims_[i].resource == Resource::space && !bounds_[i].has_constant())
                wanted = std::min(bounds_[i].at(variables).floor, max_budget);
        }
        variables.space_bits = std::max(declared.value_or(n), wanted);
    }
    std::optional<std::uint64_t> claimed;
    for (std::size_t i = 0; i < claims_.size() && n >= least_n_; ++i) {
        if (claims_[i].resource == Resource::space && bounds_[i].has_constant())
            claimed = std::min(claimed.value_or(max_budget), bounds_[i].at(variables).floor);
    }
    if (claimed) variables.space_bits = claimed;
    return claimed;
}

Variables Trials::variables_of(const Family& family, std::uint64_t n,
                               std::optional<std::uint64_t> key_bits) const {
    Variables variables{n,
                        std::max<std::uint64_t>(2 * std::bit_width(n),
                                                least_word_bits(algorithm(), key_bits.value_or(0))),
                        {},
                        key_bits};
    const Arguments arguments = arguments_for(n).at(family.trial);
    for (const Problem::Argument& argument : problem_of(algorithm()).arguments) {
        const std::vector<std::uint64_t>& values = arguments.at(argument.name);
        const bool is_list = argument.kind == Problem::Argument::Kind::ranks;
        variables.arguments[argument.name] = is_list ? values.size() : values.at(0);
    }
    settle_space(family, variables);
    return variables;
}

void Trials::run_on(const std::vector<std::int64_t>& keys, Plan plan, bool has_claimed_space,
                    const Care& care, Measurement& measured) const {
    const bool certifies = care.certifies && !algorithm().reads_integers;
    const Witness witness{keys};
    const Int64Keys plain{keys};
    Profile profile = profile_for(plan);
    LemmaWatcher watcher{lemmas, measured.variables, false};
    const Execution done = execute(plan, certifies ? static_cast<const Keys&>(witness) : plain,
                                   {.profile = care.profiles ? &profile : nullptr,
                                    .rounds = lemmas.all.empty() ? nullptr : &watcher});
    measured.lemmas = watcher.readings();
    for (const LemmaReading& reading : measured.lemmas)
        measured.work += work_of_a_lemma * reading.rounds;
    measured.cost = done.cost;
    measured.has_drawn = done.has_drawn;
    measured.sites = care.profiles ? std::move(profile.sites) : std::vector<Site>{};
    measured.work += work_of(algorithm(), done.cost, plan.n) +
                     (certifies ? work_of_watching(done.cost, plan.n) : 0);

    const auto is_fault = [&](FaultKind kind) { return done.fault && done.fault->kind == kind; };
    if (is_fault(FaultKind::space) && has_claimed_space) {
        measured.broke_space = true;
        plan.budget.space_bits = max_unclaimed_bits;
        // With more space, one that adapts would not make the same run.
        if (!algorithm().adapts) run_on(keys, plan, false, care, measured);
        return;
    }
    // The default limits on a program are no claim of its own.
    const bool has_own_space =
        base_.budgets.space || (!algorithm().space.empty() && !measured.broke_space);
    if ((is_fault(FaultKind::steps) &&
         plan.budget.steps == care.most_work / work_of_a_step(algorithm())) ||
        (is_fault(FaultKind::space) && !has_own_space && !algorithm().adapts))
        return;
    measured.ended = !done.fault;
    measured.failure = failure_of(plan.problem(), done, keys, plan.arguments, measured.work);
    if (!certifies || !measured.failure.empty()) return;

    std::vector<std::int64_t> lookalike = witness.lookalike(plan, done);
    if (lookalike.empty()) return;
    measured.failure = failure_of(plan.problem(), done, lookalike, plan.arguments, measured.work);
    if (measured.failure.empty()) return;
    measured.given.family.generator.insert(0, lookalike_prefix);
    measured.given.keys = std::make_shared<const std::vector<std::int64_t>>(std::move(lookalike));
}

std::optional<std::uint64_t> Trials::give_space(Plan& plan, Measurement& measured) const {
    if (base_.budgets.space) return std::nullopt;
    const std::optional<std::uint64_t> claimed =
        settle_space(measured.given.family, measured.variables);
    if (claimed || algorithm().adapts) plan.budget.space_bits = measured.variables.space_bits;
    if (!plan.budget.space_bits) plan.budget.space_bits = max_unclaimed_bits;
    if (algorithm().adapts || (claimed && algorithm().program))
        measured.space_bits = plan.budget.space_bits;
    return claimed;
}

Measurement Trials::measure(const Case& given, const Care& care) const {
    const Problem& problem = problem_of(algorithm());
    const Arguments arguments = settle_arguments(
        problem, given.arguments ? *given.arguments : arguments_for(given.n).at(given.family.trial),
        given.n);
    const bool plays = !given.keys && is_played(given.family.generator);
    std::vector<std::int64_t> generated(plays ? given.n : 0);
    if (!plays && !given.keys)
        generated = generate(problem, arguments, given.family.generator, given.n, given.seed);
    const Int64Keys first_keys{given.keys ? *given.keys : generated};

    Request request = base_;
    request.arguments = request_for(algorithm(), arguments).arguments;
    request.seed = given.seed;
    Plan plan = plan_for(request, first_keys);
    Measurement measured{given, plan.variables};
    measured.given.arguments = arguments;
    const std::optional<std::uint64_t> claimed = give_space(plan, measured);
    const std::uint64_t cut_off = care.most_work / work_of_a_step(algorithm());
    plan.budget.steps =
        std::min(base_.budgets.steps ? plan.budget.steps.value_or(0) : cut_off, cut_off);

    if (plays) {
        // The keys must not depend on a claim that the run may break.
        Plan free = plan;
        if (claimed && !measured.space_bits) free.budget.space_bits = max_unclaimed_bits;
        Play made = play(given.family.generator, free, {}, cut_off);
        measured.work = work_of(algorithm(), made.cost, given.n) +
                        work_of_watching(made.cost, given.n) +
                        work_of_ordering(made.effort, given.n);
        measured.askers = std::move(made.askers);
        measured.given.keys =
            std::make_shared<const std::vector<std::int64_t>>(std::move(made.keys));
        if (made.cost.steps >= cut_off) {
            measured.is_void = !made.is_consistent;
            if (made.is_consistent) measured.cost = made.cost;
            return measured;
        }
    }
    const auto kept = measured.given.keys;
    run_on(kept ? *kept : generated, plan, claimed.has_value(), care, measured);
    return measured;
}

std::vector<Measurement> Trials::measure_all(const std::vector<Case>& cases, const Care& care) {
    std::vector<Measurement> all(cases.size());
    in_parallel(cases.size(), jobs_, [&](std::size_t i) { all[i] = measure(cases[i], care); });
    for (const Measurement& measured : all) {
        work_ += measured.work;
        if (on_measured) on_measured(measured);
    }
    return all;
}

Request Trials::request_of(const Measurement& measured) const {
    const Case& given = measured.given;
    Request request = base_;
    request.arguments = request_for(algorithm(), given.arguments.value_or(Arguments{})).arguments;
    request.seed = given.seed;
    if (measured.space_bits) request.budgets.space = *measured.space_bits;
    request.input = {given.family.generator, given.n};
    if (given.keys && (given.n <= most_keys_spelled_out || given.family.generator.empty())) {
        request.input = {};
        for (const std::int64_t key : *given.keys)
            request.input.keys.push_back(std::to_string(key));
    }
    return request;
}

}  // namespace wordram
