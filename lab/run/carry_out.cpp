#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/report/advice.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/lab/run/tracing.hpp>

namespace wordram {

Outcome carry_out(const Request& request, std::shared_ptr<const Input> input,
                  const Catalogue& catalogue, const Extras& extras) {
    // A run that is refused replaces no file, so the plan comes first.
    const Plan plan = plan_for(request, *input, catalogue);
    std::optional<LowerBound> lower_bound;
    if (is_played(request.input.generator)) {
        Play made = play(request.input.generator, plan, extras.instruments);
        input = std::make_shared<FixedPointInput>(std::move(made.keys));
        lower_bound = made.lower_bound;
    }
    if (!extras.saved_input.empty()) write_keys(extras.saved_input, *input);

    Instruments instruments = extras.instruments;
    Profile profile = profile_for(plan);
    if (extras.profiles) instruments.profile = &profile;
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
    if (extras.profiles) outcome.sites = std::move(profile.sites);
    outcome.lower_bound = lower_bound;
    outcome.input = std::move(input);
    return outcome;
}

}  // namespace wordram
