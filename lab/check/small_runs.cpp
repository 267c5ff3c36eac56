#include <algorithm>

#include <wordram/lab/check/every_input.hpp>
#include <wordram/lab/check/small_runs.hpp>
#include <wordram/machine/split_mix.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t most_keys_exhausted = 12;
constexpr std::uint64_t every_size_up_to = 40;
/// Around powers of two and the sizes at which w grows, powers of 3 and 5, primes and round
/// numbers.
constexpr std::array<std::uint64_t, 27> awkward_sizes{
    49,  63,  64,  65,   81,   100,  101,  125,  127,  128,  129,    200,    255,   256,
    257, 500, 729, 1000, 1023, 1025, 2049, 4095, 4097, 6561, 10'000, 65'535, 65'537};
/// A larger run that is cut off may just be quadratic, and the sweep will meet its family.
constexpr std::uint64_t most_keys_of_an_endless_run = 1025;
constexpr std::uint64_t longest_list_of_ranks = 2048;
constexpr std::size_t runs_in_a_batch = 8;
constexpr std::uint64_t most_rounds_of_families = 3;

Case case_on(const SmallInput& input) {
    return {{},
            input.keys.size(),
            1,
            input.arguments,
            std::make_shared<const std::vector<std::int64_t>>(input.keys)};
}

/// The family's arguments with other ranks, unless the user has fixed those.
Arguments with_seeded_ranks(const Trials& trials, const Case& given, SplitMix& random) {
    Arguments arguments = trials.arguments_for(given.n).at(given.family.trial);
    const Problem::Argument* rank = rank_argument(problem_of(trials.algorithm()));
    if (rank == nullptr || trials.base().arguments.contains(rank->name)) return arguments;
    if (rank->kind == Problem::Argument::Kind::ranks && random.next() % 2 == 0)
        arguments[rank->name].resize(std::min(given.n, 1 + random.next() % longest_list_of_ranks));
    for (std::uint64_t& value : arguments[rank->name]) value = random.next() % given.n + 1;
    return arguments;
}

/// The families in a random order, and then again with seeded ranks.
std::vector<Case> cases_of_size(const Trials& trials, std::uint64_t n, SplitMix& random) {
    std::vector<Case> cases;
    for (std::uint64_t round = 0; round < most_rounds_of_families; ++round) {
        for (const Family& family : trials.families()) {
            Case given{family, n, round + 1};
            if (round > 0) given.arguments = with_seeded_ranks(trials, given, random);
            // Some of the later rounds' cases come early, in case the work does not reach them.
            const std::size_t earliest =
                random.next() % 4 == 0 ? 0 : cases.size() * round / (round + 1);
            cases.push_back(std::move(given));
            std::swap(cases.back(), cases[earliest + random.next() % (cases.size() - earliest)]);
        }
    }
    return cases;
}

}  // namespace

std::uint64_t try_every_input(Trials& trials, Ledger& ledger, std::uint64_t work,
                              std::uint64_t most_n) {
    std::uint64_t leaves = 0;
    bool is_whole = true;
    for (std::uint64_t n = 1; n <= std::min(most_n, most_keys_exhausted) && is_whole; ++n) {
        EveryInput inputs{trials.base(), n};
        const EveryInput::Estimate estimate = inputs.estimate();
        if (!estimate.failure && estimate.work > static_cast<double>(work)) {
            if (estimate.work > static_cast<double>(work * inputs.choices_of_arguments())) break;
            inputs.keep_first_arguments();
            is_whole = false;
        }
        const Exhaustion all = estimate.failure ? *estimate.failure : inputs.exhaust(trials.jobs());
        leaves += all.leaves;
        work -= std::min(work, all.work);
        const Care care{.most_work = 200'000'000, .profiles = true};
        if (!all.counterexample.keys.empty()) {
            const Measurement again = trials.measure_all({case_on(all.counterexample)}, care)[0];
            if (!again.ended && again.failure.empty() && !again.broke_space) ledger.endless = again;
            break;
        }
        std::vector<Case> worst;
        worst.reserve(all.worst_inputs.size());
        for (const SmallInput& input : all.worst_inputs) worst.push_back(case_on(input));
        trials.measure_all(worst, care);
        if (!is_whole || all.status != Exhaustion::Status::proved) continue;
        ledger.proved_n = n;
        ledger.proved_worst = all.worst;
    }
    return leaves;
}

void try_small_inputs(Trials& trials, Ledger& ledger, std::uint64_t work, std::uint64_t most_n) {
    std::set<std::uint64_t> sizes{awkward_sizes.begin(), awkward_sizes.end()};
    for (std::uint64_t n = ledger.proved_n + 1; n <= every_size_up_to; ++n) sizes.insert(n);
    sizes.erase(sizes.upper_bound(most_n), sizes.end());

    SplitMix random{1};
    const std::uint64_t end = trials.work() + work;
    std::uint64_t costliest = 0;
    std::uint64_t last_n = 1;
    for (std::size_t left = sizes.size(); const std::uint64_t n : sizes) {
        // At worst, the cost may have grown with the square of N.
        if (trials.work() >= end || costliest / last_n * n / last_n * n > work / 2) return;
        const std::uint64_t end_of_size = trials.work() + (end - trials.work()) / left--;
        const std::vector<Case> cases = cases_of_size(trials, n, random);
        costliest = 0;
        last_n = n;
        for (auto first = cases.begin(); first != cases.end() && trials.work() < end_of_size;) {
            const auto last =
                first + std::min<std::ptrdiff_t>(runs_in_a_batch, cases.end() - first);
            const Care care{.most_work = work / 2,
                            .profiles = trials.algorithm().program != nullptr,
                            .certifies = true};
            for (const Measurement& measured : trials.measure_all({first, last}, care)) {
                costliest = std::max(costliest, measured.work);
                if (measured.ended || !measured.failure.empty() || measured.broke_space) continue;
                if (n <= most_keys_of_an_endless_run) ledger.endless = measured;
                return;
            }
            if (ledger.failure) return;
            first = last;
        }
    }
}

}  // namespace wordram
