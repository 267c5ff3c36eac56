// From a check's measurements to its verdicts.
#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <span>

#include <wordram/lab/check/trials.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

constexpr double loose_below = 0.1;
/// A mean refutes a claim only if it is this many standard errors above the bound.
constexpr double errors_to_refute = 3;

/// What one family cost at one size: the worst of its seeds, or their mean.
struct Reading {
    const Measurement* worst = nullptr;
    double cost = 0;
    double bound = 0;
    double ratio = 0;
    double error = 0;  ///< Of a mean's ratio.
};
using Readings = std::map<const Family*, std::vector<Reading>>;

bool is_evidence(const Measurement& measured, const Claim& claim) {
    const std::string& generator = measured.given.generator;
    // The adversary sees the random choices, so it says nothing of an expectation.
    if (claim.guarantee == Guarantee::expected) return generator != adversary_name;
    return claim.guarantee == Guarantee::worst_case || generator == "random";
}

/// An algorithm that adapts may use any part of its S, so its growth is read from S itself.
std::uint64_t cost_of(const Measurement& measured, const Cost& cost, const Claim& claim,
                      const Bound& bound) {
    const std::uint64_t used = spent(cost, claim.resource);
    const bool is_order_of_space = claim.resource == Resource::space && !bound.has_constant();
    return is_order_of_space ? measured.given.budget.space_bits.value_or(used) : used;
}

Reading reading_of(std::span<const Measurement> seeds, const Claim& claim, const Bound& bound) {
    Reading reading;
    double worst = -1;
    double squares = 0;
    const auto count = static_cast<double>(seeds.size());
    for (const Measurement& measured : seeds) {
        if (!measured.cost) return {};
        const auto cost = static_cast<double>(cost_of(measured, *measured.cost, claim, bound));
        const double allowed = bound.at(measured.variables).value;
        const double ratio = cost / (allowed > 0 ? allowed : 1);
        if (ratio > worst) worst = ratio, reading.worst = &measured;
        reading.cost += cost / count;
        reading.bound += allowed / count;
        reading.ratio += ratio / count;
        squares += ratio * ratio / count;
    }
    if (claim.guarantee == Guarantee::worst_case)
        reading.ratio = worst;
    else
        reading.error = std::sqrt(std::max(squares - reading.ratio * reading.ratio, 0.0) /
                                  std::max(count - 1, 1.0));
    return reading;
}

Series at_powers_of_two(const std::vector<Reading>& readings, double Reading::*value) {
    Series series;
    for (const Reading& reading : readings) {
        const std::uint64_t n = reading.worst->given.n;
        if (std::has_single_bit(n)) series.push_back({static_cast<double>(n), reading.*value});
    }
    return series;
}

bool outgrows_its_bound(const std::vector<Reading>& readings) {
    return fits_a_faster_rate(at_powers_of_two(readings, &Reading::cost),
                              at_powers_of_two(readings, &Reading::bound));
}

class Judge {
public:
    Judge(const Algorithm& algorithm, const CheckRequest& request)
        : trials_(algorithm, request), measurements_(trials_.run_all()) {}

    [[nodiscard]] const std::vector<Measurement>& measurements() const { return measurements_; }
    [[nodiscard]] Judgement answers() const;
    [[nodiscard]] Judgement claim(std::size_t index) const;

private:
    using Fails = std::function<bool(const Measurement&)>;

    [[nodiscard]] std::optional<Measurement> smallest_that(const Fails& fails,
                                                           std::uint64_t least_n) const;
    [[nodiscard]] Readings readings(const Claim& claim, const Bound& bound) const;
    [[nodiscard]] bool any_was_cut_off(const Claim& claim) const;
    void judge_every_run(Judgement& judgement, const Claim& claim, const Bound& bound) const;

    Trials trials_;
    std::vector<Measurement> measurements_;
};

/// The first that fails, made smaller by bisection within its family.
std::optional<Measurement> Judge::smallest_that(const Fails& fails, std::uint64_t least_n) const {
    const auto first = std::find_if(measurements_.begin(), measurements_.end(), fails);
    if (first == measurements_.end()) return std::nullopt;
    Measurement smallest = *first;
    for (std::uint64_t passing = std::max(first->given.n / 2, least_n - 1);
         smallest.given.n - passing > 1;) {
        Measurement middle =
            trials_.measure(*first->family, (passing + smallest.given.n) / 2, first->given.seed);
        if (fails(middle))
            smallest = std::move(middle);
        else
            passing = middle.given.n;
    }
    return smallest;
}

Readings Judge::readings(const Claim& claim, const Bound& bound) const {
    const std::uint64_t least_n = std::max<std::uint64_t>(
        trials_.request().least_n, bound.has_constant() ? 1 : least_size_for_growth);
    Readings all;
    for (std::size_t i = 0; i < measurements_.size(); i += measurements_[i].family->seeds) {
        const Measurement& first = measurements_[i];
        if (!is_evidence(first, claim) || first.given.n < least_n) continue;
        const Reading reading = reading_of({&first, first.family->seeds}, claim, bound);
        if (reading.worst != nullptr) all[first.family].push_back(reading);
    }
    return all;
}

bool Judge::any_was_cut_off(const Claim& claim) const {
    return std::any_of(measurements_.begin(), measurements_.end(),
                       [&](const Measurement& measured) {
                           return is_evidence(measured, claim) && !measured.cost &&
                                  !measured.broken.contains(Resource::space);
                       });
}

Judgement Judge::answers() const {
    Judgement judgement;
    judgement.verdict = Verdict::upheld;
    if (const auto failed =
            smallest_that([](const Measurement& it) { return !it.failure.empty(); }, 1)) {
        judgement.verdict = Verdict::refuted;
        judgement.remark = failed->failure;
        judgement.counterexample = failed->given;
    } else if (any_was_cut_off({})) {
        judgement.verdict = Verdict::inconclusive;
        judgement.remark = "some runs took too long and were cut off";
    }
    return judgement;
}

void Judge::judge_every_run(Judgement& judgement, const Claim& claim, const Bound& bound) const {
    const auto failed =
        smallest_that([&](const Measurement& it) { return it.broken.contains(claim.resource); },
                      trials_.request().least_n);
    if (!failed) return;
    const std::uint64_t allowed = bound.at(failed->variables).floor;
    const std::uint64_t minimum = trials_.minimum_space(failed->variables);
    judgement.verdict = Verdict::refuted;
    judgement.remark = "at N = " + grouped(failed->given.n) + " it allows " + grouped(allowed);
    if (failed->cost) {
        judgement.remark += ", and the run needs " + grouped(spent(*failed->cost, claim.resource));
    } else if (claim.resource == Resource::space && minimum > allowed) {
        judgement.remark += ", and the algorithm's minimum is " + grouped(minimum) +
                            "; --min-n sets the size from which a bound must hold";
    } else {
        judgement.remark += ", and the run needs more";
    }
    // A run that broke the bound and never ended has no ratio, so the worst is not known.
    if (judgement.worst_ratio <= 1) judgement.worst_ratio.reset();
    judgement.counterexample = failed->given;
    limit_on(judgement.counterexample->budget, claim.resource) = allowed;
}

void judge_means(Judgement& judgement, const Claim& claim, const Bound& bound,
                 const Readings& readings) {
    const Reading* smallest = nullptr;
    for (const auto& [family, by_size] : readings) {
        for (const Reading& reading : by_size) {
            if (reading.ratio - errors_to_refute * reading.error <= 1) continue;
            if (smallest == nullptr || reading.worst->given.n < smallest->worst->given.n)
                smallest = &reading;
        }
    }
    if (smallest != nullptr) {
        judgement.verdict = Verdict::refuted;
        judgement.remark = "the mean is above the bound; this is its worst seed";
        judgement.counterexample = smallest->worst->given;
        limit_on(judgement.counterexample->budget, claim.resource) =
            bound.at(smallest->worst->variables).floor;
    } else if (judgement.worst_ratio > 1) {
        judgement.verdict = Verdict::inconclusive;
        judgement.remark = "a mean is above the bound, but within its noise";
    }
}

/// The first run to break the constant that served for the earlier half of a growing series.
void refute_growth(Judgement& judgement, const Claim& claim, const Bound& bound,
                   const std::vector<Reading>& by_size) {
    const Series recent = recent_part(at_powers_of_two(by_size, &Reading::ratio));
    const Point served = recent[(recent.size() - 1) / 2];
    const auto breaks =
        std::find_if(by_size.begin(), by_size.end() - 1, [&](const Reading& reading) {
            return static_cast<double>(reading.worst->given.n) > served.x &&
                   reading.ratio > served.y;
        });
    judgement.verdict = Verdict::refuted;
    judgement.remark =
        "cost / bound keeps growing on " + breaks->worst->given.generator +
        " input; the constant that serves at N = " + grouped(static_cast<std::uint64_t>(served.x)) +
        " fails here";
    judgement.counterexample = breaks->worst->given;
    limit_on(judgement.counterexample->budget, claim.resource) =
        static_cast<std::uint64_t>(served.y * bound.at(breaks->worst->variables).value);
}

/// Only families that come near the worst ratio count, since a cheap one may just be catching up.
/// Returns the one that grows, if any does.
const Family* judge_growth(Judgement& judgement, const Claim& claim, const Bound& bound,
                           const Readings& readings) {
    // A family that has stopped still counts, with its last ratio.
    std::map<double, double> worst_at;
    for (const auto& [n, ratio] : judgement.ratios) {
        worst_at[n] = ratio;
        for (const auto& [family, by_size] : readings) {
            const Reading& last = by_size.back();
            if (static_cast<double>(last.worst->given.n) < n)
                worst_at[n] = std::max(worst_at[n], last.ratio);
        }
    }
    const Family* growing = nullptr;
    double highest = 0;
    for (const auto& [family, by_size] : readings) {
        const Series series = at_powers_of_two(by_size, &Reading::ratio);
        if (series.empty() || 2 * series.back().y < worst_at[series.back().x]) continue;
        Trend trend = trend_of(series);
        // The two ways of reading growth must agree, for either verdict.
        if (trend == (outgrows_its_bound(by_size) ? Trend::bounded : Trend::growing))
            trend = Trend::unclear;
        if (trend == Trend::growing && series.back().y > highest)
            growing = family, highest = series.back().y;
        if (trend == Trend::too_short ||
            (trend == Trend::unclear && series.back().y == worst_at[series.back().x])) {
            judgement.verdict = Verdict::inconclusive;
            judgement.remark = trend == Trend::too_short
                                   ? "too few sizes could be run"
                                   : "cost / bound may be growing; larger sizes could tell";
        }
    }
    if (growing != nullptr) refute_growth(judgement, claim, bound, readings.at(growing));
    return growing;
}

Judgement Judge::claim(std::size_t index) const {
    const Claim& claim = trials_.request().claims[index];
    const Bound& bound = trials_.bound(index);
    const Readings all = readings(claim, bound);
    Judgement judgement;
    judgement.claim = claim;

    std::map<std::uint64_t, double> worst_at;
    const Family* costliest = nullptr;
    for (const auto& [family, by_size] : all) {
        for (const Reading& reading : by_size) {
            double& worst = worst_at[reading.worst->given.n];
            worst = std::max(worst, reading.ratio);
            judgement.worst_ratio = std::max(judgement.worst_ratio.value_or(0), reading.ratio);
        }
        // Compared at the largest size that both reached.
        const auto& other = all.at(costliest == nullptr ? family : costliest);
        const std::size_t last = std::min(by_size.size(), other.size()) - 1;
        if (by_size[last].cost >= other[last].cost) costliest = family;
    }
    for (const auto& [n, ratio] : worst_at)
        judgement.ratios.push_back({static_cast<double>(n), ratio});

    if (all.empty() || any_was_cut_off(claim))
        judgement.remark = "some runs did not come to an end";
    else
        judgement.verdict = Verdict::upheld;
    if (!bound.has_constant()) {
        if (const Family* growing = judge_growth(judgement, claim, bound, all)) costliest = growing;
    } else if (claim.guarantee == Guarantee::worst_case) {
        judge_every_run(judgement, claim, bound);
    } else {
        judge_means(judgement, claim, bound, all);
    }
    judgement.loose = bound.has_constant() && judgement.verdict == Verdict::upheld &&
                      judgement.worst_ratio < loose_below;
    if (costliest != nullptr)
        judgement.growth = best_fitting_growth(at_powers_of_two(all.at(costliest), &Reading::cost));
    return judgement;
}

}  // namespace

std::string name_of(Verdict verdict) {
    return std::array{"upheld", "refuted", "inconclusive"}.at(static_cast<std::size_t>(verdict));
}

CheckResult check(const Algorithm& algorithm, const CheckRequest& request) {
    const Judge judge{algorithm, request};
    CheckResult result{&algorithm,
                       judge.measurements().size(),
                       request.least_n,
                       judge.measurements().back().given.n,
                       {judge.answers()}};
    for (std::size_t i = 0; i < request.claims.size(); ++i)
        result.judgements.push_back(judge.claim(i));
    return result;
}

}  // namespace wordram
