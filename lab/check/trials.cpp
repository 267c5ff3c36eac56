#include <algorithm>
#include <bit>

#include <wordram/lab/check/trials.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// The steps that all families together may take at one size before they stop growing.
constexpr std::uint64_t quick_steps = 250'000'000;
constexpr std::uint64_t thorough_steps = 4'000'000'000;
/// A run is cut off at this many times its family's share, so that an endless one ends.
constexpr std::uint64_t patience = 100;

/// The S for a run whose claim on space is broken already: 1 GiB.
constexpr std::uint64_t max_unclaimed_bits = std::uint64_t{1} << 33;

/// Powers of two, from which growth is read, and awkward sizes between them.
std::set<std::uint64_t> sizes_for(const CheckRequest& request) {
    const std::uint64_t most = request.most_n.value_or(
        std::max<std::uint64_t>(request.least_n, request.quick ? 1 << 18 : 1 << 22));
    std::set<std::uint64_t> sizes{
        3, 5, 7, 13, 31, 33, 63, 65, 100, 255, 257, 729, 1023, 1025, 4097, request.least_n, most};
    if (!request.quick)
        sizes.insert({6, 9, 24, 25, 127, 129, 163, 1000, 4095, 6561, 65'535, 65'537});
    for (std::uint64_t n = 1; n <= most; n *= 2) sizes.insert(n);
    sizes.erase(sizes.upper_bound(most), sizes.end());
    return sizes;
}

bool has_guarantee(const CheckRequest& request, Guarantee guarantee) {
    return std::any_of(request.claims.begin(), request.claims.end(),
                       [&](const Claim& claim) { return claim.guarantee == guarantee; });
}

std::uint64_t seeds_for(const std::string& generator, const CheckRequest& request) {
    const bool for_a_mean = generator != adversary_name &&
                            (has_guarantee(request, Guarantee::expected) ||
                             (generator == "random" && has_guarantee(request, Guarantee::average)));
    if (for_a_mean) return request.quick ? 4 : 8;
    if (generator == "random") return request.quick ? 2 : 3;
    return 1;
}

std::vector<Family> families_for(const Algorithm& algorithm, const CheckRequest& request) {
    const Problem& problem = problem_of(algorithm);
    std::vector<std::string> generators = generator_names(problem);
    if (!algorithm.reads_integers) generators.emplace_back(adversary_name);
    const bool space_is_given = std::any_of(
        request.claims.begin(), request.claims.end(),
        [](const Claim& claim) { return claim.resource == Resource::space && claim.bound != "S"; });
    std::vector<std::uint64_t> spaces{8};
    if (algorithm.adapts && !space_is_given) spaces = {0, 8, 64};

    std::vector<Family> families;
    for (const std::string& generator : generators) {
        for (std::size_t trial = 0; trial < trials_of(problem, 1).size(); ++trial) {
            for (const std::uint64_t eighths : spaces)
                families.push_back({generator, trial, eighths, seeds_for(generator, request)});
        }
    }
    return families;
}

std::optional<Resource> resource_of(FaultKind kind) {
    for (const Resource resource : all_resources) {
        if (name_of(resource) == name_of(kind)) return resource;
    }
    return std::nullopt;
}

}  // namespace

Request request_of(const Case& given, const Algorithm& algorithm) {
    Request request = request_for(algorithm, given.arguments, given.budget);
    request.input = {given.generator, given.n};
    request.seed = given.seed;
    return request;
}

Trials::Trials(const Algorithm& algorithm, const CheckRequest& request)
    : algorithm_(algorithm),
      request_(request),
      families_(families_for(algorithm, request)),
      steps_for_a_family_((request.quick ? quick_steps : thorough_steps) / families_.size()) {
    const std::vector<std::string> arguments = argument_names(problem_of(algorithm));
    for (const Claim& claim : request.claims) bounds_.emplace_back(claim.bound, arguments);
    if (!algorithm.space.empty()) declared_space_.emplace(algorithm.space, arguments);
}

std::uint64_t Trials::minimum_space(const Variables& variables) const {
    return algorithm_.adapts && declared_space_ ? declared_space_->at(variables).floor : 0;
}

/// For an algorithm that adapts. Under a claim of O(f) bits it gets f, or its minimum if that is
/// more, so the claim holds just if the minimum is O(f).
std::uint64_t Trials::wanted_space(const Family& family, const Variables& variables) const {
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
        if (request_.claims[i].resource == Resource::space && !bounds_[i].has_constant())
            return std::min(bounds_[i].at(variables).floor, max_budget);
    }
    return variables.n.value_or(0) * family.eighths / 8;
}

/// The claims that can be budgets. It also settles S, which the others may mention.
Budget Trials::budget_for(const Family& family, Variables& variables) const {
    const std::uint64_t n = variables.n.value_or(0);
    variables.space_bits = declared_space_ ? declared_space_->at(variables).floor : n;
    if (algorithm_.adapts)
        variables.space_bits = std::max(variables.space_bits, {wanted_space(family, variables)});
    Budget budget;
    for (const Resource resource : all_resources) {
        std::optional<std::uint64_t>& limit = limit_on(budget, resource);
        for (std::size_t i = 0; i < bounds_.size() && n >= request_.least_n; ++i) {
            const Claim& claim = request_.claims[i];
            if (claim.resource != resource || claim.guarantee != Guarantee::worst_case ||
                !bounds_[i].has_constant())
                continue;
            limit = std::min(limit.value_or(max_budget), bounds_[i].at(variables).floor);
        }
        if (resource == Resource::space && limit) variables.space_bits = limit;
    }
    return budget;
}

Measurement Trials::measure(const Family& family, std::uint64_t n, std::uint64_t seed) const {
    const Problem& problem = problem_of(algorithm_);
    const Arguments arguments =
        settle_arguments(problem, trials_of(problem, n).at(family.trial), n);
    const bool adaptive_input = family.generator == adversary_name;
    const auto integers = adaptive_input ? std::vector<std::int64_t>(n)
                                         : generate(problem, arguments, family.generator, n, seed);
    const Int64Keys keys{integers};
    Measurement measured{&family,
                         {family.generator, n, arguments, seed},
                         variables_for(algorithm_, keys, arguments, default_word_bits(n)),
                         {},
                         {},
                         {}};
    Budget claimed = budget_for(family, measured.variables);

    for (const std::uint64_t cut_off = patience * steps_for_a_family_;;) {
        Budget budget = claimed;
        budget.steps = std::min(claimed.steps.value_or(cut_off), cut_off);
        if (algorithm_.adapts) budget.space_bits = measured.variables.space_bits;
        const Plan plan =
            plan_for(request_of({family.generator, n, arguments, seed, budget}, algorithm_), keys);
        const Outcome result =
            adaptive_input ? run(plan, Adversary{n, rank_to_defend(plan)}) : run(plan, keys);
        measured.given.budget = {algorithm_.adapts ? budget.space_bits : std::nullopt};
        if (!result.fault) {
            measured.cost = result.cost;
            if (result.status == Status::wrong)
                measured.failure = "a wrong answer: " + result.reason;
            return measured;
        }
        const std::optional<Resource> resource = resource_of(result.fault->kind);
        if (resource == Resource::steps && claimed.steps != budget.steps) return measured;
        if (!resource || !limit_on(claimed, *resource)) {
            measured.failure = "a " + std::string(name_of(result.fault->kind)) +
                               " fault: " + result.fault->message;
            return measured;
        }
        // With more space, one that adapts would not be the same run.
        if (!measured.broken.insert(*resource).second ||
            (algorithm_.adapts && resource == Resource::space))
            return measured;
        limit_on(claimed, *resource) =
            resource == Resource::space ? std::optional{max_unclaimed_bits} : std::nullopt;
    }
}

std::vector<Measurement> Trials::run_all() const {
    std::vector<Measurement> all;
    std::vector<const Family*> growing;
    growing.reserve(families_.size());
    for (const Family& family : families_) growing.push_back(&family);
    for (const std::uint64_t n : sizes_for(request_)) {
        if (request_.on_size) request_.on_size(n);
        std::vector<std::pair<const Family*, std::uint64_t>> batch;
        for (const Family* family : growing) {
            for (std::uint64_t seed = 1; seed <= family->seeds; ++seed)
                batch.emplace_back(family, seed);
        }
        const std::size_t first = all.size();
        all.resize(first + batch.size());
        in_parallel(batch.size(), request_.jobs, [&](std::size_t i) {
            all[first + i] = measure(*batch[i].first, n, batch[i].second);
        });

        bool failed = false;
        for (const Measurement& measured : std::span{all}.subspan(first)) {
            const bool unfinished = !measured.cost && measured.failure.empty() &&
                                    !measured.broken.contains(Resource::space);
            const bool costly = measured.cost &&
                                measured.cost->steps * measured.family->seeds > steps_for_a_family_;
            if (unfinished || (costly && n >= request_.least_n && std::has_single_bit(n)))
                std::erase(growing, measured.family);
            failed = failed || !measured.failure.empty();
        }
        if (growing.empty() || failed) break;
    }
    return all;
}

}  // namespace wordram
