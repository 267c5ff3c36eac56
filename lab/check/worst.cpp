#include <algorithm>

#include <wordram/lab/check/branching_keys.hpp>
#include <wordram/lab/check/every_input.hpp>
#include <wordram/lab/check/search.hpp>
#include <wordram/lab/check/worst.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t work_of_a_stage = 4'000'000'000;
constexpr double stages = 4;
/// The last runs are made whatever they cost, up to this.
constexpr std::uint64_t most_work_of_a_run = 60'000'000'000;
constexpr std::size_t fewest_finalists = 2;
constexpr std::uint64_t first_size = 256;

/// A rank keeps its distance from an end that it is next to, and otherwise its share of N.
std::uint64_t scaled_rank(std::uint64_t rank, std::uint64_t from_n, std::uint64_t to_n) {
    if (rank <= 2) return std::min(rank, to_n);
    if (from_n - rank <= 1) return std::max<std::uint64_t>(to_n - (from_n - rank), 1);
    return std::max<std::uint64_t>(static_cast<std::uint64_t>(__uint128_t{rank} * to_n / from_n),
                                   1);
}

Trials::ArgumentsFor arguments_like(const Request& request, std::uint64_t full_n) {
    return [problem = &problem_of(request), asked = arguments_asked(request, full_n),
            full_n](std::uint64_t n) {
        std::vector<Arguments> trials = trials_of(*problem, n);
        if (asked.size() >= problem->arguments.size()) trials.resize(1);
        const Problem::Argument* rank = rank_argument(*problem);
        for (Arguments& arguments : trials) {
            for (const auto& [name, values] : asked) {
                for (std::uint64_t& value : arguments[name] = values)
                    value = rank != nullptr && rank->name == name
                                ? scaled_rank(value, full_n, n)
                                : (n == full_n ? value : std::min(value, 100 * n));
            }
        }
        return trials;
    };
}

/// Runs the families on four times as many keys each round, and drops the cheapest as the work
/// demands. Returns the last round's runs, the costliest first.
std::vector<Measurement> race(Trials& trials, const Goal& goal, std::vector<Family> families,
                              std::uint64_t last_n, std::uint64_t seed, std::uint64_t work) {
    std::uint64_t n = last_n;
    while (n > first_size) n /= 4;
    for (;; n = n * 8 > last_n ? last_n : n * 4) {
        std::vector<Case> cases;
        cases.reserve(families.size());
        for (const Family& family : families) cases.push_back({family, n, seed});
        std::vector<Measurement> runs =
            trials.measure_all(cases, {.most_work = most_work_of_a_run});
        std::stable_sort(runs.begin(), runs.end(), [&](const Measurement& a, const Measurement& b) {
            return goal.score(a) > goal.score(b);
        });
        if (n == last_n) return runs;
        families.clear();
        for (std::uint64_t foreseen = 0; const Measurement& run : runs) {
            foreseen += 5 * run.work;
            if (families.size() < fewest_finalists || foreseen < work / 2)
                families.push_back(run.given.family);
        }
    }
}

}  // namespace

WorstInput find_worst(const Request& request, std::uint64_t n, Resource resource, unsigned jobs,
                      const std::function<void(double)>& on_progress) {
    if (n <= BranchingKeys::most_keys && !request.algorithm->reads_integers) {
        const EveryInput inputs{request, n};
        if (inputs.estimate().work <= stages * work_of_a_stage) {
            const Exhaustion all = inputs.exhaust(jobs);
            const bool is_well = all.status == Exhaustion::Status::proved;
            return {request_on(request,
                               is_well ? all.worst_inputs.at(static_cast<std::size_t>(resource))
                                       : all.counterexample),
                    is_well};
        }
    }
    settle_arguments(
        problem_of(request),
        [&] {
            Arguments all = trials_of(problem_of(request), n)[0];
            for (const auto& [name, values] : arguments_asked(request, n)) all[name] = values;
            return all;
        }(),
        n);

    Trials trials{request, arguments_like(request, n), {}, 1, jobs};
    std::optional<Measurement> failed;
    trials.on_measured = [&](const Measurement& measured) {
        if (!failed && measured.given.n == n && !measured.failure.empty()) failed = measured;
        if (on_progress)
            on_progress(
                std::min(static_cast<double>(trials.work()) / stages / work_of_a_stage, 0.99));
    };
    const Goal goal{[&](const Measurement& measured) {
        return static_cast<double>(spent(measured.cost, resource));
    }};

    std::vector<Family> families = trials.families();
    if (!request.algorithm->reads_integers) {
        const std::uint64_t small_n = std::min(n, 16 * first_size);
        std::vector<Family> starts{
            race(trials, goal, families, std::min(n, first_size), 1, work_of_a_stage / 4)[0]
                .given.family};
        const std::size_t choices = trials.arguments_for(1).size();
        for (const std::size_t trial : {0, 1, 2}) {
            if (trial < choices) starts.push_back({"random", trial});
        }
        if (choices == 1) starts.insert(starts.end(), {{"sorted"}, {"reversed"}});
        std::vector<Family> found = search(trials, goal, starts, work_of_a_stage, n);
        if (!found.empty()) {
            const Family best =
                race(trials, goal, found, small_n, 1, work_of_a_stage / 4)[0].given.family;
            const std::vector<Family> better = search(trials, goal, {best}, work_of_a_stage, n);
            found.insert(found.end(), better.begin(), better.end());
        }
        families.insert(families.end(), found.begin(), found.end());
    }
    const Measurement worst = race(trials, goal, families, n, request.seed, work_of_a_stage)[0];
    return {trials.request_of(failed ? *failed : worst)};
}

}  // namespace wordram
