#include <algorithm>
#include <cmath>
#include <numeric>

#include <wordram/lab/check/means.hpp>
#include <wordram/lab/check/study.hpp>

namespace wordram {
namespace {

constexpr std::size_t most_suspects = 6;
constexpr std::uint64_t first_fresh_seed = 1001;
constexpr std::uint64_t seeds_in_a_batch = 16;
/// Fewer could all miss a costly run that comes once in twenty.
constexpr std::uint64_t fewest_seeds_to_uphold = 64;
constexpr double errors_to_uphold = 3.5;
/// The gambler splits the stake, and bets these shares of the parts.
constexpr std::array bets{0.95, 0.5, 0.15, 0.04};

struct Candidate {
    const Track* track;
    const Reading* reading;
    double bound;
    double ratio;
};

/// The costliest readings, at most two of a track, and of those only what leaves work for the test.
std::vector<Candidate> candidates_for(const Trials& trials, const Sweep& sweep, std::size_t claim,
                                      std::uint64_t work) {
    const Claim& claimed = trials.claims()[claim];
    std::vector<Candidate> all;
    for (const Track& track : sweep.tracks()) {
        if (!is_evidence(track.family, claimed.guarantee)) continue;
        const std::size_t before = all.size();
        for (const Reading& reading : track.readings) {
            const bool is_costly = sweep.wants_mean(track.family) &&
                                   reading.work_of_a_run * 2 * fewest_seeds_to_uphold > work;
            if (reading.n < trials.least_n() || (is_costly && all.size() > before)) continue;
            const double allowed = trials.bound(claim).at(reading.variables).value;
            const double bound = allowed > 0 ? allowed : 1;
            all.push_back(
                {&track, &reading, bound,
                 reading.value(Reading::total, claimed.resource, claimed.guarantee) / bound});
        }
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const auto& a, const auto& b) { return a.ratio > b.ratio; });
    std::map<const Track*, int> taken;
    std::erase_if(all, [&](const Candidate& each) { return ++taken[each.track] > 2; });
    all.resize(std::min(all.size(), most_suspects));
    return all;
}

MeanTest test_one(Trials& trials, const Candidate& candidate, Resource resource,
                  std::uint64_t work) {
    const std::uint64_t end = trials.work() + work;
    std::array<double, bets.size()> stakes{};
    stakes.fill(1.0 / bets.size());
    MeanTest test{MeanTest::Result::too_close};
    double sum = 0;
    double squares = 0;
    while (trials.work() < end) {
        std::vector<Case> cases;
        for (std::uint64_t i = 0; i < seeds_in_a_batch; ++i)
            cases.push_back(Sweep::case_of(*candidate.track, *candidate.reading,
                                           first_fresh_seed + test.seeds + i));
        bool all_ended = true;
        for (Measurement& measured : trials.measure_all(cases, {.most_work = work})) {
            // A run that was cut off counts for less than it costs, which only helps the claim.
            const double ratio =
                static_cast<double>(spent(measured.cost, resource)) / candidate.bound;
            all_ended = all_ended && measured.ended;
            sum += ratio;
            squares += ratio * ratio;
            for (std::size_t i = 0; i < bets.size(); ++i)
                stakes.at(i) *= 1 + bets.at(i) * (ratio - 1);
            if (!test.worst || spent(measured.cost, resource) > spent(test.worst->cost, resource))
                test.worst = std::move(measured);
        }
        const auto count = static_cast<double>(test.seeds += seeds_in_a_batch);
        test.ratio = sum / count;
        test.error =
            std::sqrt(std::max(squares / count - test.ratio * test.ratio, 0.0) / (count - 1));
        if (std::accumulate(stakes.begin(), stakes.end(), 0.0) >=
            checks_for_an_error * most_suspects)
            test.result = MeanTest::Result::above;
        else if (all_ended && test.seeds >= fewest_seeds_to_uphold &&
                 test.ratio + errors_to_uphold * test.error <= 1)
            test.result = MeanTest::Result::below;
        if (test.result != MeanTest::Result::too_close || !all_ended) break;
    }
    return test;
}

}  // namespace

MeanTest test_mean(Trials& trials, const Sweep& sweep, std::size_t claim, std::uint64_t work) {
    const Resource resource = trials.claims()[claim].resource;
    const std::vector<Candidate> candidates = candidates_for(trials, sweep, claim, work / 3);
    const std::uint64_t end = trials.work() + work;
    MeanTest verdict;
    for (const Candidate& candidate : candidates) {
        MeanTest test{candidate.ratio > 1 ? MeanTest::Result::above : MeanTest::Result::below,
                      candidate.ratio, 0, 1,
                      candidate.reading->worst.at(static_cast<std::size_t>(resource))};
        if (sweep.wants_mean(candidate.track->family)) {
            const std::uint64_t left = end - std::min(end, trials.work());
            test = test_one(trials, candidate, resource, std::max(left / 3, work / 8));
        }
        if (test.result == MeanTest::Result::above) return test;
        if (std::pair{test.result, test.ratio} > std::pair{verdict.result, verdict.ratio})
            verdict = std::move(test);
    }
    return verdict;
}

}  // namespace wordram
