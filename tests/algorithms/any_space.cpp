// The figures of munro-paterson, frederickson, wavelet-buckets, sample-filter and auto.
#include <wordram/lab/input/generators.hpp>

#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

constexpr std::array adapting{"munro-paterson", "frederickson", "wavelet-buckets", "sample-filter"};

Result median(const char* name, const Integers& keys, std::uint64_t space, Options options = {}) {
    options.budget.space_bits = space;
    Result result = select(std::span{keys}, keys.size() / 2, find_algorithm(name), options);
    REQUIRE(result.status == Status::ok);
    return result;
}

PhaseCost phase(const Result& result, const std::string& name) {
    for (const PhaseCost& each : result.phases) {
        if (each.name == name) return each;
    }
    return {};
}

TEST_CASE("the minimum is at most 4 lg^3 N bits from 2^16 keys up") {
    for (const char* name : adapting) {
        for (std::uint64_t lg = 16; lg < 60; ++lg) {
            for (const std::uint64_t n : {(std::uint64_t{1} << lg), (std::uint64_t{2} << lg) - 1}) {
                const std::uint64_t up = std::bit_width(n - 1);
                CHECK(declared_space(find_algorithm(name), {n, default_word_bits(n)}) <=
                      4 * up * up * up);
            }
        }
    }
}

TEST_CASE("below its minimum an algorithm faults and names it") {
    const Integers keys = generate("random", 1 << 16);
    for (const char* name : adapting) {
        const Result result = select(std::span{keys}, 1, find_algorithm(name), {{14'755}});
        CHECK_CONTAINS(result.fault.value_or(FaultReport{}).message, "a minimum of 14,756 bits");
        CHECK(median(name, keys, 14'756).cost.peak_bits > 12'000);

        // With nobody to check the minimum for it, it still stops.
        Algorithm undeclared = find_algorithm(name);
        undeclared.adapts = false;
        for (std::uint64_t space = 100; space < 14'756; space *= 2) {
            CHECK(select(std::span{keys}, 9999, undeclared, {{space}}).status != Status::wrong);
        }
    }
}

TEST_CASE("munro-paterson takes 4 passes at 4 lg^3 N bits and 2 at N" *
          doctest::test_suite("slow")) {
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        const Integers keys = generate("random", million, seed);
        CHECK(median("munro-paterson", keys, 32'000).cost.passes <= 4);
        CHECK(median("munro-paterson", keys, million).cost.passes <= 2);
    }
}

TEST_CASE("the inputs that defeat the printed passes are solved" * doctest::test_suite("slow")) {
    // With s = lg N neither printed filter moves.
    const Integers sorted = generate("sorted", million - 1);
    const Algorithm& munro_paterson = find_algorithm("munro-paterson");
    const Options least{{declared_space(munro_paterson, {sorted.size(), 40})}};
    CHECK(select(std::span{sorted}, 1'000'000, munro_paterson, least).index == 999'999);

    // Every 512th key is huge, so two quantiles of a block say almost nothing.
    Integers spiked = generate("sorted", 1 << 16);
    for (std::size_t i = 511; i < spiked.size(); i += 512) spiked[i] += 1 << 16;
    CHECK(median("frederickson", spiked, 1 << 16).cost.passes <= 3);
}

TEST_CASE("frederickson's comparisons do not grow with S as sorting's do" *
          doctest::test_suite("slow")) {
    const Integers keys = generate("random", million);
    const Cost sorting = median("munro-paterson", keys, 8 * million).cost;
    CHECK(median("frederickson", keys, 8 * million).cost.comparisons <
          sorting.comparisons * 7 / 10);
}

TEST_CASE("frederickson stays linear when half the keys fit") {
    const Integers keys = generate("random", 1 << 18);
    CHECK(median("frederickson", keys, keys.size() * 38 / 2).cost.steps < 100 * keys.size());
}

TEST_CASE("a streaming algorithm has the same counts under random access") {
    const Integers keys = generate("random", 20'000);
    for (const char* name : {"munro-paterson", "frederickson"}) {
        const Result streamed = median(name, keys, 15'000);
        CHECK(streamed.model == Model::streaming);
        CHECK(streamed.cost.reads == streamed.cost.passes * keys.size());
        CHECK(streamed.cost == median(name, keys, 15'000, {.model = Model::random_access}).cost);

        const auto under = [&](std::uint64_t passes) {
            const Options options{{.space_bits = 15'000, .passes = passes}};
            return select(std::span{keys}, 10'000, find_algorithm(name), options).status;
        };
        CHECK(under(streamed.cost.passes) == Status::ok);
        CHECK(under(streamed.cost.passes - 1) == Status::fault);
    }
}

TEST_CASE("an algorithm that needs random access is a model fault when streaming") {
    const Integers keys{5};
    for (const char* name : {"wavelet-buckets", "sample-filter", "bfprt"}) {
        const Result result =
            select(std::span{keys}, 1, find_algorithm(name), {.model = Model::streaming});
        CHECK(result.fault.value_or(FaultReport{}).kind == FaultKind::model);
    }
}

TEST_CASE("the bucket stage prunes for several rounds in O(N) steps at S = N" *
          doctest::test_suite("slow")) {
    for (const std::string& kind : generator_names()) {
        for (const std::uint64_t n : {million / 8, million, 4 * million}) {
            INFO(kind, ", N = ", n);
            const Result result = median("wavelet-buckets", generate(kind, n), n);
            CHECK(phase(result, "bucket stage").entries == 1);
            if (n == million) CHECK(phase(result, "prune").entries >= 3);
            CHECK(result.cost.steps - phase(result, "sampling pass").cost.steps <= 60 * n);
        }
    }
}

TEST_CASE("wavelet-buckets is frederickson where the theorem says so") {
    // S is less than the 294 words that it sets aside, so nothing is left above sqrt(N lg N).
    const Integers keys = generate("random", 1 << 12);
    const std::uint64_t space = 260 * 26;
    const Result buckets = median("wavelet-buckets", keys, space);
    const Result frederickson = median("frederickson", keys, space);
    CHECK(phase(buckets, "bucket stage").entries == 0);
    CHECK(phase(buckets, "sampling pass").entries >= 2);
    CHECK(buckets.cost.comparisons == frederickson.cost.comparisons);
    CHECK(phase(buckets, "sampling pass").cost.steps ==
          phase(frederickson, "sampling pass").cost.steps);
}

TEST_CASE("sample-filter takes 1.7N comparisons for the median of 2^24" *
          doctest::test_suite("slow")) {
    const Integers keys = generate("random", 16 * million);
    CHECK(median("sample-filter", keys, keys.size()).cost.comparisons <= keys.size() * 17 / 10);
}

TEST_CASE("sample-filter takes as many rounds as S requires") {
    const Integers keys = generate("random", 1 << 18);
    const Result tight = median("sample-filter", keys, 22'000);
    CHECK(phase(tight, "block scan").entries >= 2);
    CHECK(phase(tight, "fallback").entries == 0);
    CHECK(phase(median("sample-filter", keys, 1 << 20), "block scan").entries == 1);
}

TEST_CASE("sample-filter falls back when its luck or its rounds run out") {
    // The keys that the sample will read become the smallest.
    Integers keys = generate("random", 1 << 16);
    Recorder recorder;
    run_algorithm(Int64Keys{keys}, 1, find_algorithm("sample-filter"), {}, {&recorder});
    for (const Event& event : recorder.events) {
        if (event.name == "block scan") break;
        if (event.kind == EventKind::read) keys[event.numbers[0]] = -1;
    }
    const Result unlucky = median("sample-filter", keys, keys.size());
    CHECK(phase(unlucky, "fallback").entries == 1);
    CHECK(phase(unlucky, "bucket stage").entries == 1);

    const Result hurried = median("sample-filter", generate("random", 1 << 18), 22'000,
                                  {.parameters = {{"rounds", 1}}});
    CHECK(phase(hurried, "block scan").entries == 1);
    CHECK(phase(hurried, "fallback").entries == 1);
}

TEST_CASE("auto names the algorithm that it chose") {
    const Integers keys = generate("random", 20'000);
    CHECK(median("auto", keys, 20'000).algorithm == "sample-filter");
    CHECK(median("auto", keys, 20'000, {.model = Model::streaming}).algorithm ==
          "greenwald-khanna");
    CHECK(median("auto", keys, 400'000, {{.passes = 9}}).algorithm == "munro-paterson");
}

}  // namespace
}  // namespace wordram::test
