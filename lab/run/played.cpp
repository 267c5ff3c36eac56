#include <algorithm>

#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/input/lower_bounds.hpp>
#include <wordram/lab/input/pass_adversary.hpp>
#include <wordram/lab/run/evidence.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// 1 GiB. Answers that contradict each other can make an algorithm take space without end.
constexpr std::uint64_t most_bits_of_a_play = std::uint64_t{1} << 33;

/// The middle one of the ranks asked for, or else the median.
std::uint64_t rank_to_defend(const Plan& plan) {
    return plan.ranks_asked.empty() ? plan.n - plan.n / 2
                                    : plan.ranks_asked[plan.ranks_asked.size() / 2];
}

Play steer(const Policy& policy, Plan plan, Instruments instruments, std::uint64_t most_steps) {
    const bool can_read_space = plan.algorithm->adapts || plan.algorithm->program;
    plan.budget = {can_read_space ? plan.budget.space_bits : most_bits_of_a_play, most_steps};
    plan.lemmas = nullptr;
    Profile profile = profile_for(plan);
    instruments.profile = &profile;
    const SteeredKeys keys{
        policy, generate(plan.problem(), plan.arguments, policy.start, plan.n, plan.seed), profile};
    Cost cost;
    try {
        cost = execute(plan, keys, instruments).cost;
    } catch (const SteeredKeys::GivenUp& end) {
        constexpr std::uint64_t usual_steps_for_a_comparison = 12;
        cost = {.steps = usual_steps_for_a_comparison * end.questions,
                .comparisons = end.questions};
    }
    const bool is_consistent = std::all_of(
        keys.askers().begin(), keys.askers().end(),
        [](const auto& asker) { return asker.rule.is_recorded && !asker.rule.forgets; });
    return {keys.concrete_keys(), cost, keys.askers(), keys.effort(), std::nullopt, is_consistent};
}

template <class Player>
Play force_comparisons(const Player& adversary, const Plan& plan, const Instruments& instruments) {
    const Cost cost = execute(plan, adversary, instruments).cost;
    return {.keys = adversary.concrete_keys(),
            .cost = cost,
            .lower_bound = LowerBound{Resource::comparisons, adversary.comparisons_forced()}};
}

/// The proof takes twice as many labels as S has words. Fewer are as sound, and often force more.
Play force_passes(const Plan& plan, Instruments instruments) {
    if (plan.algorithm->model != Model::streaming && plan.model != Model::streaming)
        throw std::invalid_argument("pass-adversary plays against an algorithm that streams, and " +
                                    plan.algorithm->name + " does not");
    Play best{{}, {}};
    const std::uint64_t words =
        std::min(plan.budget.space_bits.value_or(max_budget) / plan.word_bits, plan.n);
    for (std::uint64_t labels = 2 * words + 2; labels > 0; labels /= 4) {
        PassAdversary adversary{plan.n, rank_to_defend(plan), labels};
        instruments.observer = &adversary;
        const Cost cost = execute(plan, adversary, instruments).cost;
        if (best.lower_bound && adversary.passes_forced() <= best.lower_bound->count) continue;
        best = {.keys = adversary.concrete_keys(),
                .cost = cost,
                .lower_bound = LowerBound{Resource::passes, adversary.passes_forced()}};
    }
    return best;
}

void require_problem(const std::string& adversary, const std::string& problem, const Plan& plan) {
    if (plan.problem().name == problem && plan.problem().file.empty()) return;
    throw std::invalid_argument("the bound of " + adversary + " holds for the problem " + problem +
                                ", and this is " + plan.problem().name);
}

/// The generator's own keys, if the answer is wrong on them already or is proved.
Play mislead(const std::string& generator, const Plan& plan, const Instruments& instruments) {
    Play made =
        is_played(generator)
            ? play(generator, plan, instruments)
            : Play{generate(plan.problem(), plan.arguments, generator, plan.n, plan.seed), {}};
    const Witness witness{made.keys};
    const Execution done = execute(plan, witness, instruments);
    const Int64Keys keys{made.keys};
    if (done.fault || !done.objection(plan.problem(), {keys, plan.arguments}).empty()) return made;
    std::vector<std::int64_t> lookalike = witness.lookalike(plan, done);
    return {lookalike.empty() ? made.keys : std::move(lookalike), done.cost};
}

}  // namespace

std::vector<std::string> adversary_names() {
    return {std::string(adversary_name), "pass-adversary", "rank-adversary", "min-max-adversary"};
}

bool is_played(std::string_view generator) {
    const std::vector<std::string> names = adversary_names();
    return std::count(names.begin(), names.end(), generator.substr(0, generator.find('@'))) > 0 ||
           generator.starts_with(Policy::prefix) || generator.starts_with(lookalike_prefix);
}

Play play(const std::string& generator, const Plan& plan, const Instruments& instruments,
          std::uint64_t most_steps) {
    if (plan.algorithm->reads_integers) {
        throw std::invalid_argument("the adversary answers comparisons, and " +
                                    plan.algorithm->name + " reads bits instead");
    }
    if (const std::size_t at = generator.find('@'); at != std::string::npos) {
        Plan reseeded = plan;
        reseeded.seed = parse_seed(generator.substr(at + 1));
        return play(generator.substr(0, at), reseeded, instruments, most_steps);
    }
    const Instruments quiet{.on_progress = instruments.on_progress};
    if (generator.starts_with(Policy::prefix))
        return steer(Policy::parse(generator), plan, quiet, most_steps);
    if (generator.starts_with(lookalike_prefix))
        return mislead(generator.substr(lookalike_prefix.size()), plan, quiet);
    if (generator != adversary_name)
        require_problem(generator, generator == "min-max-adversary" ? "min-max" : "select", plan);
    if (generator == "pass-adversary") return force_passes(plan, quiet);
    if (generator == "min-max-adversary")
        return force_comparisons(MinMaxAdversary{plan.n}, plan, quiet);
    if (generator == "rank-adversary")
        return force_comparisons(RankAdversary{plan.n, rank_to_defend(plan)}, plan, quiet);
    const Adversary adversary{plan.n, rank_to_defend(plan)};
    // The judge plays too, so that a guess is made wrong if it can be.
    // A judge in a Python file may need values, which these keys do not have yet.
    const Cost cost = plan.problem().file.empty() ? run(plan, adversary, quiet).cost
                                                  : execute(plan, adversary, quiet).cost;
    return {adversary.concrete_keys(), cost};
}

}  // namespace wordram
