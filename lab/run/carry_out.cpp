#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/tracing.hpp>

namespace wordram {
namespace {

std::shared_ptr<const Input> adversarial_input(const Plan& plan, const Instruments& instruments) {
    if (plan.algorithm->reads_integers) {
        throw std::invalid_argument("the adversary answers comparisons, and " +
                                    plan.algorithm->name + " reads bits instead");
    }
    const Adversary adversary{plan.n, rank_to_defend(plan)};
    run(plan, adversary, {.on_progress = instruments.on_progress});
    return std::make_shared<FixedPointInput>(adversary.concrete_keys());
}

}  // namespace

std::uint64_t rank_to_defend(const Plan& plan) {
    return plan.ranks_asked.empty() ? plan.n - plan.n / 2
                                    : plan.ranks_asked[plan.ranks_asked.size() / 2];
}

Outcome carry_out(const Request& request, std::shared_ptr<const Input> input,
                  const Catalogue& catalogue, const Extras& extras) {
    // A run that is refused replaces no file, so the plan comes first.
    const Plan plan = plan_for(request, *input, catalogue);
    if (request.input.generator == adversary_name)
        input = adversarial_input(plan, extras.instruments);
    if (!extras.saved_input.empty()) write_keys(extras.saved_input, *input);

    Instruments instruments = extras.instruments;
    if (extras.on_key_output) {
        instruments.on_output = [&](std::uint64_t position) {
            extras.on_key_output(position < plan.n ? input->text_at(position) : "none");
        };
    }
    instruments.on_progress = [&](const Progress& progress) {
        input->require_unchanged();
        if (extras.instruments.on_progress) extras.instruments.on_progress(progress);
    };
    Outcome outcome = extras.trace.empty()
                          ? run(plan, *input, instruments)
                          : run_with_trace(plan, *input, instruments, extras.trace, request.input);
    input->require_unchanged();
    outcome.advice = advice_after(outcome, catalogue);
    outcome.input = std::move(input);
    return outcome;
}

}  // namespace wordram
