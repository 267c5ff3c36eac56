// The checker: it tries to break an algorithm's claims, and says "inconclusive" where it cannot
// tell.
//
// It gathers evidence in four ways, each for a fixed amount of work:
//
//  1. every input of a few keys (every_input.hpp), which proves the answers at those sizes;
//  2. many small runs of all shapes, whose comparisons must prove their answers (small_runs.hpp);
//  3. families of inputs at sizes that double, with costs by site (sweep.hpp), of which the most
//     telling go on to the largest sizes;
//  4. a search for costlier families than the generators' (search.hpp).
//
// verdicts.cpp then weighs it. One run refutes a worst-case bound with a constant. A mean is
// refuted by a test on fresh seeds (means.hpp), and O(f) by a site that steadily outgrows f
// (study.hpp). No clock is read, so the result depends on nothing but the request.
#pragma once

#include <wordram/lab/check/growth.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram {

/// A bound such as 8N leaves no room for the variables at small N, and is not meant to.
inline constexpr std::uint64_t least_n_for_own_claims = 1024;

struct CheckRequest {
    std::vector<Claim> claims;
    std::vector<Algorithm::Lemma> lemmas = {};
    bool quick = false;
    /// Below this size a bound with a constant need not hold.
    std::uint64_t least_n = 1;
    std::optional<std::uint64_t> most_n = std::nullopt;
    /// The parameters of all runs, and any arguments that are not to be varied.
    Request base = {};
    unsigned jobs = 1;
    std::function<void(double share, const std::string& stage)> on_progress = nullptr;
};

enum class Verdict { upheld, refuted, inconclusive };

std::string name_of(Verdict verdict);

struct Counterexample {
    Request request;  ///< With the budget that the run breaks, if any.
    std::uint64_t n = 0;
    Arguments arguments;
    std::string label;  ///< Such as "1,024 sorted keys, k = 1".
};

struct Judgement {
    /// Absent for a lemma, and for the claim that every run ends in the right answer.
    std::optional<Claim> claim;
    Verdict verdict = Verdict::inconclusive;
    std::string remark = {};  ///< Why, unless it is plainly upheld.
    /// Cost ÷ bound; of means, unless the claim is worst-case.
    std::optional<double> worst_ratio = std::nullopt;
    bool loose = false;
    std::string growth = {};  ///< Of the cost on the worst inputs, where that is clear.
    Series ratios = {};       ///< The worst at each size.
    /// For a claim that is inconclusive, it may be the run that did not end.
    std::optional<Counterexample> counterexample = std::nullopt;
    std::string lemma = {};   ///< Its statement, if this is about one.
    std::uint64_t round = 0;  ///< The one of the counter-example that breaks the lemma, from 1.
};

struct CheckResult {
    const Algorithm* algorithm = nullptr;
    std::uint64_t runs = 0;
    std::uint64_t least_n = 0;
    std::uint64_t largest_n = 0;
    /// The answers are right on every input of up to this many keys, for one seed.
    std::uint64_t proved_n = 0;
    std::vector<Judgement> judgements = {};
    /// If nothing is claimed: how the worst costs grow, or "" where that is unclear.
    std::map<Resource, std::string> growth = {};
};

/// Why the claims cannot be tried on it, or nothing.
std::string objection_to_claims(const Algorithm& algorithm, const std::vector<Claim>& claims);

/// Throws std::invalid_argument if a claim cannot be evaluated.
CheckResult check(const Algorithm& algorithm, const CheckRequest& request);

}  // namespace wordram
