#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/evidence.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// The middle one of the ranks asked for, or else the median.
std::uint64_t rank_to_defend(const Plan& plan) {
    return plan.ranks_asked.empty() ? plan.n - plan.n / 2
                                    : plan.ranks_asked[plan.ranks_asked.size() / 2];
}

Play steer(const Policy& policy, const Plan& plan, Instruments instruments) {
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
    return {keys.concrete_keys(), cost, keys.askers(), keys.effort()};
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
    if (done.fault || !objection_to(plan.problem(), {keys, plan.arguments}, done.answer).empty())
        return made;
    std::vector<std::int64_t> lookalike = witness.lookalike(plan, done.answer);
    return {lookalike.empty() ? made.keys : std::move(lookalike), done.cost};
}

}  // namespace

bool is_played(std::string_view generator) {
    return generator.substr(0, generator.find('@')) == adversary_name ||
           generator.starts_with(Policy::prefix) || generator.starts_with(lookalike_prefix);
}

Play play(const std::string& generator, const Plan& plan, const Instruments& instruments) {
    if (plan.algorithm->reads_integers) {
        throw std::invalid_argument("the adversary answers comparisons, and " +
                                    plan.algorithm->name + " reads bits instead");
    }
    if (const std::size_t at = generator.find('@'); at != std::string::npos) {
        Plan reseeded = plan;
        reseeded.seed = parse_seed(generator.substr(at + 1));
        return play(generator.substr(0, at), reseeded, instruments);
    }
    const Instruments quiet{.on_progress = instruments.on_progress};
    if (generator.starts_with(Policy::prefix)) return steer(Policy::parse(generator), plan, quiet);
    if (generator.starts_with(lookalike_prefix))
        return mislead(generator.substr(lookalike_prefix.size()), plan, quiet);
    const Adversary adversary{plan.n, rank_to_defend(plan)};
    // The judge plays too, so that a guess is made wrong if it can be.
    const Cost cost = run(plan, adversary, quiet).cost;
    return {adversary.concrete_keys(), cost};
}

}  // namespace wordram
