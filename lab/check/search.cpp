#include <algorithm>
#include <set>

#include <wordram/lab/check/search.hpp>
#include <wordram/machine/split_mix.hpp>

namespace wordram {
namespace {

using Wish = Rule::Wish;

/// A climb chooses its N so that its work suffices for this many runs.
constexpr std::uint64_t runs_in_a_climb = 220;
constexpr std::uint64_t fewest_keys = 16;
constexpr std::size_t most_sites_varied = 14;
constexpr std::size_t mutants_at_a_time = 6;
constexpr int fruitless_rounds_of_mutants = 12;
/// A smaller gain is taken for chance, which would not repeat at another N.
constexpr double least_gain = 1.002;

std::vector<Rule> rules_for(const SteeredKeys::Asker& asker) {
    std::vector<Rule> rules{{Wish::less},
                            {Wish::greater},
                            {Wish::in_turn},
                            {Wish::less, true, true},
                            {Wish::greater, true, true},
                            {Wish::less, false},
                            {Wish::greater, false},
                            {Wish::as_ordered, false},
                            {Wish::as_ordered}};
    if (asker.sees_ties) rules.push_back({Wish::equal});
    return rules;
}

class Climb {
public:
    Climb(Trials& trials, const Goal& goal, const Family& start, std::uint64_t work)
        : trials_(trials), goal_(goal), work_(work), end_(trials.work() + work), best_{{}, start} {
        if (start.generator.starts_with(Policy::prefix))
            best_.policy = Policy::parse(start.generator);
        else if (!is_played(start.generator))
            best_.policy.start = start.generator;
    }

    /// Returns the families that it passed through, the best last.
    std::vector<Family> run(std::uint64_t most_n);

private:
    struct Strategy {
        Policy policy;
        Family family;  ///< Its generator is ignored.
    };

    [[nodiscard]] bool has_work_left() const { return trials_.work() < end_; }
    [[nodiscard]] static Family family_of(const Strategy& strategy) {
        return {strategy.policy.name(), strategy.family.trial, strategy.family.eighths};
    }
    /// Moves to the best of them if it is a gain, and returns whether it was.
    bool try_all(const std::vector<Strategy>& strategies);
    void resize(std::uint64_t n);
    bool vary_all_sites_alike();
    bool vary_each_site();
    bool vary_the_setting();
    bool vary_at_random();

    Trials& trials_;
    const Goal& goal_;
    std::uint64_t work_;
    std::uint64_t end_;
    std::uint64_t n_ = 0;
    Strategy best_;
    double score_ = -1;
    std::uint64_t work_of_a_run_ = 0;
    std::vector<SteeredKeys::Asker> askers_;  ///< The busiest first.
    std::set<Family> tried_;
    std::vector<Family> passed_;
    SplitMix random_{1};
};

bool Climb::try_all(const std::vector<Strategy>& strategies) {
    std::vector<Case> cases;
    std::vector<const Strategy*> tried;
    for (const Strategy& strategy : strategies) {
        Family family = family_of(strategy);
        if (!tried_.insert(family).second) continue;
        if (goal_.needs_fresh_seed) family.generator += "@1";
        cases.push_back({family, n_, goal_.needs_fresh_seed ? 2U : 1U});
        tried.push_back(&strategy);
    }
    const std::vector<Measurement> all = trials_.measure_all(cases, {.most_work = work_ / 8});
    const Strategy* winner = nullptr;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const double score = goal_.score(all[i]);
        if (score <= score_ * (winner == nullptr ? least_gain : 1)) continue;
        winner = tried[i];
        score_ = score;
        work_of_a_run_ = all[i].work;
        askers_ = all[i].askers;
    }
    if (winner == nullptr) return false;
    best_ = *winner;
    passed_.push_back(family_of(best_));
    std::stable_sort(askers_.begin(), askers_.end(),
                     [](const auto& a, const auto& b) { return a.questions > b.questions; });
    if (work_of_a_run_ > 4 * work_ / runs_in_a_climb && n_ >= 2 * fewest_keys) resize(n_ / 2);
    return true;
}

void Climb::resize(std::uint64_t n) {
    n_ = n;
    score_ = -1;
    tried_.clear();
    try_all({best_});
}

bool Climb::vary_all_sites_alike() {
    std::vector<Strategy> strategies;
    for (const Wish wish : {Wish::less, Wish::greater, Wish::in_turn}) {
        Strategy& alike = strategies.emplace_back(best_);
        for (const SteeredKeys::Asker& asker : askers_) alike.policy.rules[asker.site] = {wish};
    }
    return try_all(strategies);
}

bool Climb::vary_each_site() {
    bool has_gained = false;
    std::vector<SteeredKeys::Asker> askers = askers_;
    askers.resize(std::min(askers.size(), most_sites_varied));
    for (const SteeredKeys::Asker& asker : askers) {
        std::vector<Strategy> strategies;
        for (const Rule& rule : rules_for(asker))
            strategies.emplace_back(best_).policy.rules[asker.site] = rule;
        if (has_work_left()) has_gained = try_all(strategies) || has_gained;
    }
    return has_gained;
}

bool Climb::vary_the_setting() {
    std::vector<Strategy> strategies;
    for (std::size_t trial = 0; trial < trials_.arguments_for(1).size(); ++trial)
        strategies.emplace_back(best_).family.trial = trial;
    for (const char* start : {"random", "sorted", "reversed", "zoom"})
        strategies.emplace_back(best_).policy.start = start;
    return has_work_left() && try_all(strategies);
}

/// Some gains need several rules to change at once.
bool Climb::vary_at_random() {
    for (int round = 0; round < fruitless_rounds_of_mutants && has_work_left(); ++round) {
        std::vector<Strategy> mutants(mutants_at_a_time, best_);
        for (Strategy& mutant : mutants) {
            for (std::uint64_t changes = 2 + random_.next() % 3; changes > 0; --changes) {
                const auto& asker = askers_[random_.next() % askers_.size()];
                const std::vector<Rule> rules = rules_for(asker);
                mutant.policy.rules[asker.site] = rules[random_.next() % rules.size()];
            }
        }
        if (try_all(mutants)) return true;
    }
    return false;
}

std::vector<Family> Climb::run(std::uint64_t most_n) {
    resize(std::min(most_n, 2 * fewest_keys));
    for (std::uint64_t n = n_;
         n_ == n && n < most_n && 2 * work_of_a_run_ < work_ / runs_in_a_climb;)
        resize(n = std::min(2 * n, most_n));
    if (askers_.empty()) return {};
    passed_.clear();
    vary_each_site();
    vary_all_sites_alike();
    for (bool has_gained = true; has_gained && has_work_left();) {
        has_gained = vary_the_setting();
        has_gained = vary_each_site() || has_gained || vary_at_random();
    }
    passed_.erase(std::unique(passed_.begin(), passed_.end()), passed_.end());
    return passed_;
}

}  // namespace

std::vector<Family> search(Trials& trials, const Goal& goal, const std::vector<Family>& starts,
                           std::uint64_t work, std::uint64_t most_n) {
    std::vector<Family> found;
    for (const Family& start : starts) {
        const std::vector<Family> passed =
            Climb{trials, goal, start, work / starts.size()}.run(most_n);
        if (passed.empty()) continue;
        for (const Family& family : {passed.back(), passed[passed.size() / 2], passed[0]}) {
            if (std::find(found.begin(), found.end(), family) == found.end())
                found.push_back(family);
        }
    }
    return found;
}

}  // namespace wordram
