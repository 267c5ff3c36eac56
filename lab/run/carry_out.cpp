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
    if (is_played(request.input.generator)) {
        input = std::make_shared<FixedPointInput>(
            play(request.input.generator, plan, extras.instruments).keys);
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
    outcome.input = std::move(input);
    return outcome;
}

}  // namespace wordram
