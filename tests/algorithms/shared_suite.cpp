// What every algorithm in the catalogue must do. Each run is held to the declared space bound.
#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string complaint_about(const Result& result) {
    if (result.fault) return result.fault->message + " at " + result.fault->location;
    return result.status == Status::ok ? "" : "a wrong answer";
}

std::optional<std::uint64_t> least_space(const Algorithm& algorithm, const Keys& keys,
                                         unsigned w = 0) {
    const unsigned word_bits = w == 0 ? default_word_bits(keys.size()) : w;
    return declared_space(algorithm,
                          variables_for(algorithm, keys, with_rank(algorithm, 1), word_bits));
}

void check_ranks(const Integers& integers, const std::vector<std::uint64_t>& ranks) {
    const auto sorted = sorted_positions(integers);
    const Int64Keys keys{integers};
    for (Algorithm algorithm : built_in_algorithms()) {
        const Options options{{least_space(algorithm, keys)}};
        algorithm.adapts = false;  // Saves working out the minimum for every rank.
        if (algorithm.sort != nullptr) {
            std::vector<std::uint64_t> output;
            run_algorithm(keys, 1, algorithm, options,
                          {.on_output = [&](std::uint64_t i) { output.push_back(i); }});
            REQUIRE(output == sorted);
            continue;
        }
        for (const std::uint64_t k : ranks) {
            const Result result = run_algorithm(keys, k, algorithm, options);
            if (result.index == sorted[k - 1]) continue;
            FAIL(algorithm.name, ", N = ", keys.size(), ", k = ", k, ": ", complaint_about(result));
        }
    }
}

void check_every_rank(const Integers& keys) {
    std::vector<std::uint64_t> ranks(keys.size());
    std::iota(ranks.begin(), ranks.end(), 1);
    check_ranks(keys, ranks);
}

TEST_CASE("every algorithm finds every rank of all permutations up to 7" *
          doctest::test_suite("slow")) {
    for (std::size_t n = 1; n <= 7; ++n) {
        Integers keys(n);
        std::iota(keys.begin(), keys.end(), -3);
        do check_every_rank(keys);
        while (std::next_permutation(keys.begin(), keys.end()));
    }
}

TEST_CASE("every algorithm finds every rank at small sizes" * doctest::test_suite("slow")) {
    for (const std::string& kind : generator_names()) {
        CAPTURE(kind);
        for (std::uint64_t n = 1; n <= 40; ++n) check_every_rank(generate(kind, n, n));
        check_every_rank(generate(kind, 130));
    }
}

TEST_CASE("every algorithm is right at sizes around word borders" * doctest::test_suite("slow")) {
    // Multiples of w = 16, 18 and 20, and the sizes at which w grows.
    for (const std::uint64_t border : {48, 64, 128, 256, 288, 512, 640, 1024}) {
        for (const std::uint64_t n : {border - 1, border, border + 1}) {
            for (const std::string& kind : generator_names()) {
                CAPTURE(kind);
                check_ranks(generate(kind, n), {1, n / 3, n - n / 2, n});
            }
        }
    }
}

TEST_CASE("every algorithm orders the extreme 64-bit keys") {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    check_every_rank({most, -most - 1, 0, -1, most, 1, -most, most - 1, -most - 1});
}

TEST_CASE("every algorithm keeps its bound or any S above its minimum at any word size") {
    const std::vector<std::string> kinds = generator_names();
    for (const Algorithm& algorithm : built_in_algorithms()) {
        CAPTURE(algorithm.name);
        // Those with no use for much space take quadratic time, or nearly.
        const bool scales = least_space(algorithm, Int64Keys{Integers(1 << 15)}) > 10'000;
        check_property(100, [&] {
            const std::uint64_t n = pick(1, std::uint64_t{1} << pick(4, scales ? 15 : 10));
            const auto w = static_cast<unsigned>(pick(std::bit_width(n) + 8, 64));
            const Integers integers = generate(kinds[pick(0, kinds.size() - 1)], n, pick(0, 1000));
            const Int64Keys keys{integers};
            Options options{{least_space(algorithm, keys, w)}, w, {}, pick(0, 1000)};
            if (algorithm.adapts)
                options.budget.space_bits =
                    options.budget.space_bits.value_or(0) + pick(0, 1 << pick(0, 19));
            return complaint_about(run_algorithm(keys, pick(1, n), algorithm, options));
        });
    }
}

TEST_CASE("every parameter can be set") {
    const Integers keys = generate("skewed", 300);
    for (const Algorithm& algorithm : built_in_algorithms()) {
        for (const Parameter& parameter : algorithm.parameters) {
            const auto with = [&](std::uint64_t value) {
                INFO(algorithm.name, ", ", parameter.name, " = ", value);
                const Options options{.budget = {1 << 20}, .parameters = {{parameter.name, value}}};
                const Result result = run_algorithm(Int64Keys{keys}, 100, algorithm, options);
                CHECK(complaint_about(result) == "");
                return result.cost;
            };
            for (const std::uint64_t value : {2, 3, 7, 299}) with(value);
            if (parameter.minimum == 0) continue;
            // So few keys need no summary.
            if (parameter.name != "block") CHECK(with(parameter.minimum) != with(1000));
            CHECK_CONTAINS(error_of([&] { with(parameter.minimum - 1); }), "must be at least");
        }
    }
}

TEST_CASE("every comparison algorithm withstands an adversary") {
    for (const Algorithm& algorithm : built_in_algorithms()) {
        if (algorithm.reads_integers || algorithm.sort != nullptr) continue;
        for (const std::uint64_t k : {1, 300, 700}) {
            INFO(algorithm.name, ", k = ", k);
            CHECK(complaint_about(run_algorithm(Adversary{700, k}, k, algorithm)) == "");
        }
    }
}

TEST_CASE("every algorithm passes under exactly what it used and faults under one less") {
    for (const Algorithm& algorithm : built_in_algorithms()) {
        if (is_automatic(algorithm)) continue;
        for (const std::uint64_t n : {2, 100, 3000}) {
            INFO(algorithm.name, ", N = ", n);
            const Integers integers = generate("random", n);
            const Int64Keys keys{integers};
            const auto under = [&](const Budget& budget) {
                const Result result = run_algorithm(keys, n / 2, algorithm, {budget});
                return std::string(result.fault ? name_of(result.fault->kind) : "ok");
            };
            const Result first = run_algorithm(keys, n / 2, algorithm, {});
            const Cost& used = first.cost;
            // One that adapts would make another run of it under another S.
            const auto space = algorithm.adapts ? first.budget.space_bits : used.peak_bits;
            const auto least = algorithm.adapts ? least_space(algorithm, keys) : space;
            CHECK(under({space, used.steps, used.comparisons}) == "ok");
            CHECK(under({.space_bits = least.value_or(0) - 1}) == "space");
            CHECK(under({.steps = used.steps - 1}) == "steps");
            if (!algorithm.reads_integers)
                CHECK(under({.comparisons = used.comparisons - 1}) == "comparisons");
        }
    }
}

TEST_CASE("every algorithm has the same costs when it is observed") {
    const Integers keys = generate("random", 1000);
    for (const Algorithm& algorithm : built_in_algorithms()) {
        CAPTURE(algorithm.name);
        Recorder recorder;
        const Cost cost = run_algorithm(Int64Keys{keys}, 400, algorithm, {}, {&recorder}).cost;
        CHECK(cost == run_algorithm(Int64Keys{keys}, 400, algorithm, {}).cost);
        Cost seen{.steps = cost.steps};
        for (const Event& event : recorder.events) {
            seen.comparisons += event.kind == EventKind::compare ? 1 : 0;
            seen.reads +=
                event.kind == EventKind::read || event.kind == EventKind::read_bits ? 1 : 0;
            seen.passes += event.kind == EventKind::rewind ? 1 : 0;
            seen.peak_bits = std::max(seen.peak_bits, event.live_bits);
        }
        CHECK(seen == cost);
    }
}

}  // namespace
}  // namespace wordram::test
