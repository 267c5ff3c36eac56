// What every algorithm in the catalogue must do. Each run is held to the declared space bound.
#include <wordram/lab/automatic.hpp>
#include <wordram/lab/experiment.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/adversary.hpp"
#include "support/property.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::string complaint_about(const Result& result) {
    if (result.fault) return result.fault->message + " at " + result.fault->location;
    return result.status == Status::ok ? "" : "a wrong answer";
}

void check_ranks(const Integers& keys, const std::vector<std::uint64_t>& ranks) {
    const auto sorted = sorted_positions(keys);
    for (const Algorithm& algorithm : built_in_algorithms()) {
        Options options;
        options.budget.space_bits =
            declared_space(algorithm, keys.size(), default_word_bits(keys.size()));
        for (const std::uint64_t k : ranks) {
            const Result result = select(std::span{keys}, k, algorithm, options);
            if (result.index == sorted[k - 1]) continue;
            FAIL(algorithm.name, ", N = ", keys.size(), ", k = ", k, ": ", complaint_about(result));
        }
    }
    CHECK(!ranks.empty());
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

TEST_CASE("every algorithm finds every rank at small sizes") {
    for (const std::string& kind : generator_names()) {
        CAPTURE(kind);
        for (std::uint64_t n = 1; n <= 40; ++n) check_every_rank(generate(kind, n, n));
        check_every_rank(generate(kind, 130));
    }
}

TEST_CASE("every algorithm is right at sizes around word borders") {
    // Multiples of w = 16, 18 and 20, and the sizes at which w grows.
    for (const std::uint64_t border : {48, 64, 128, 256, 288, 512, 640, 1024, 2048}) {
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

TEST_CASE("every algorithm keeps its declared bound at any size and rank and word size") {
    const std::vector<std::string> kinds = generator_names();
    check_property(600, [&] {
        const Algorithm& algorithm =
            built_in_algorithms()[pick(0, built_in_algorithms().size() - 1)];
        const std::uint64_t n = pick(1, std::uint64_t{1} << pick(1, 13));
        const std::uint64_t k = pick(1, n);
        const auto w = static_cast<unsigned>(pick(std::bit_width(n) + 8, 64));
        const Integers keys = generate(kinds[pick(0, kinds.size() - 1)], n, pick(0, 1000));
        const std::string complaint =
            complaint_about(select(std::span{keys}, k, algorithm, {.word_bits = w}));
        return complaint.empty() ? complaint : algorithm.name + ": " + complaint;
    });
}

TEST_CASE("every algorithm that adapts keeps any S from its minimum up") {
    const std::vector<std::string> kinds = generator_names();
    for (const Algorithm& algorithm : built_in_algorithms()) {
        if (!algorithm.adapts) continue;
        CAPTURE(algorithm.name);
        check_property(120, [&] {
            const std::uint64_t n = pick(1, std::uint64_t{1} << pick(6, 15));
            const auto w = static_cast<unsigned>(pick(std::bit_width(n) + 8, 64));
            const std::uint64_t space = declared_space(algorithm, n, w).value_or(0) +
                                        pick(0, std::uint64_t{1} << pick(0, 19));
            const Options options{.budget = {space}, .word_bits = w, .seed = pick(0, 1000)};
            const Integers keys = generate(kinds[pick(0, kinds.size() - 1)], n, options.seed);
            return complaint_about(select(std::span{keys}, pick(1, n), algorithm, options));
        });
    }
}

TEST_CASE("every algorithm withstands an adversary") {
    for (const Algorithm& algorithm : built_in_algorithms()) {
        for (const std::uint64_t k : {1, 700, 1500}) {
            INFO(algorithm.name, ", k = ", k);
            CHECK(complaint_about(select(Adversary{1500, k}, k, algorithm)) == "");
        }
    }
}

TEST_CASE("every algorithm passes under exactly what it used and faults under one less") {
    for (const Algorithm& algorithm : built_in_algorithms()) {
        if (is_automatic(algorithm)) continue;
        for (const std::uint64_t n : {2, 100, 3000}) {
            INFO(algorithm.name, ", N = ", n);
            const Integers keys = generate("random", n);
            const auto under = [&](const Budget& budget) {
                const Result result = select(std::span{keys}, n / 2, algorithm, {budget});
                return std::string(result.fault ? name_of(result.fault->kind) : "ok");
            };
            const Result first = select(std::span{keys}, n / 2, algorithm);
            const Cost& used = first.cost;
            // One that adapts would become another run under another S.
            const auto space = algorithm.adapts ? first.budget.space_bits : used.peak_bits;
            const auto least =
                algorithm.adapts ? declared_space(algorithm, n, first.word_bits) : space;
            CHECK(under({space, used.steps, used.comparisons}) == "ok");
            CHECK(under({.space_bits = least}) == "ok");
            CHECK(under({.space_bits = least.value_or(0) - 1}) == "space");
            CHECK(under({.steps = used.steps - 1}) == "steps");
            CHECK(under({.comparisons = used.comparisons - 1}) == "comparisons");
        }
    }
}

TEST_CASE("every algorithm has the same costs when it is observed") {
    const Integers keys = generate("random", 1000);
    for (const Algorithm& algorithm : built_in_algorithms()) {
        CAPTURE(algorithm.name);
        Recorder recorder;
        const Cost cost = run_selection(Int64Keys{keys}, 400, algorithm, {}, {&recorder}).cost;
        CHECK(cost == select(std::span{keys}, 400, algorithm).cost);
        Cost seen{.steps = cost.steps};
        for (const Event& event : recorder.events) {
            seen.comparisons += event.kind == EventKind::compare ? 1 : 0;
            seen.reads += event.kind == EventKind::read ? 1 : 0;
            seen.passes += event.kind == EventKind::rewind ? 1 : 0;
            seen.peak_bits = std::max(seen.peak_bits, event.live_bits);
        }
        CHECK(seen == cost);
    }
}

}  // namespace
}  // namespace wordram::test
