// Testing a bound with a constant on a mean.
//
// The sweep's few seeds only pick the suspects. Each is then run on fresh seeds, and a gambler bets
// on every run that it costs more than the bound. If the claim is true the game is fair at best, so
// the chance that the stake ever grows 1/α-fold is at most α (Ville, 1939). That needs nothing of
// the costs' distribution, so seeds that happen to agree mislead nobody.
#pragma once

#include <wordram/lab/check/sweep.hpp>

namespace wordram {

/// A true claim is refuted in at most one check of this many.
inline constexpr std::uint64_t checks_for_an_error = 10'000;

struct MeanTest {
    enum class Result { below, above, too_close };

    Result result = Result::below;
    double ratio = 0;         ///< Mean ÷ bound, of the input that decided, or else the highest.
    double error = 0;         ///< Its standard error.
    std::uint64_t seeds = 0;  ///< 1 if no run on that input makes a random choice.
    std::optional<Measurement> worst = std::nullopt;  ///< That input's costliest run.
};

MeanTest test_mean(Trials& trials, const Sweep& sweep, std::size_t claim, std::uint64_t work);

}  // namespace wordram
