#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/machine/split_mix.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

struct Pattern {
    const char* name;
    bool (*bit)(std::uint64_t i, std::uint64_t n, std::uint64_t random);
};

// The gaps of 15 and 17 lie on either side of the border between dense and sparse intervals.
const std::vector<Pattern> patterns{
    {"half full", [](auto, auto, auto random) { return random % 2 == 0; }},
    {"empty", [](auto, auto, auto) { return false; }},
    {"full", [](auto, auto, auto) { return true; }},
    {"both ends", [](auto i, auto n, auto) { return i == 0 || i + 1 == n; }},
    {"very sparse", [](auto, auto, auto random) { return random % 1000 == 0; }},
    {"very dense", [](auto, auto, auto random) { return random % 1000 != 0; }},
    {"gaps of 15", [](auto i, auto, auto) { return i % 15 == 0; }},
    {"gaps of 17", [](auto i, auto, auto) { return i % 17 == 0; }},
    {"two halves", [](auto i, auto n, auto) { return i < n / 2; }},
    {"sparse then dense", [](auto i, auto n, auto) { return (i % 17 == 0) == (i < n / 2); }},
    {"clusters", [](auto i, auto, auto random) { return i / 700 % 23 == 0 && random % 4 != 0; }},
};

struct Measures {
    std::uint64_t extra_bits = 0;
    std::uint64_t build_steps = 0;
    std::uint64_t worst_query = 0;
    std::uint64_t mistakes = 0;
};

/// Checks every `stride`-th position against a running count.
Measures measure(const Pattern& pattern, std::uint64_t n, unsigned w, std::uint64_t stride = 1) {
    Measures measures;
    const auto query = [&](const auto& ask, std::uint64_t expected) {
        const auto steps = steps_of([&] { measures.mistakes += host(ask()) != expected ? 1 : 0; });
        measures.worst_query = std::max(measures.worst_query, steps);
    };
    run(
        [&](const Tape&) {
            BitArray bits{"bits", n};
            SplitMix random{n};
            for (std::uint64_t i = 0; i < n; i += w) {
                const std::uint64_t width = std::min<std::uint64_t>(w, n - i);
                std::uint64_t word = 0;
                for (std::uint64_t j = 0; j < width; ++j) {
                    if (pattern.bit(i + j, n, random.next())) word |= std::uint64_t{1} << j;
                }
                bits.field(i, width) = word;
            }
            std::optional<BitVector> vector;
            measures.build_steps = steps_of([&] { vector.emplace(bits); });
            measures.extra_bits = live_bits() - n;

            random = SplitMix{n};
            std::uint64_t ones = 0;
            for (std::uint64_t i = 0; i < n; ++i) {
                const bool one = pattern.bit(i, n, random.next());
                if (i % stride == 0) {
                    query([&] { return vector->access(i); }, one ? 1 : 0);
                    query([&] { return vector->rank(i); }, ones);
                    if (one) query([&] { return vector->select_one(ones + 1); }, i);
                    if (!one) query([&] { return vector->select_zero(i - ones + 1); }, i);
                }
                ones += one ? 1 : 0;
            }
            query([&] { return vector->rank(n); }, ones);
        },
        {.word_bits = w});
    return measures;
}

// A select walks at most 16 landmarks at 9 steps each and scans 8 words at 10 steps each, with
// under 36 steps around the two loops.
constexpr std::uint64_t most_steps_in_a_query = 16 * 9 + 8 * 10 + 36;

TEST_CASE("the bit vector agrees with counting at word and block borders") {
    for (const unsigned w : {16U, 21U, 64U}) {
        for (const std::uint64_t border : {1U, w, 2 * w, 8 * w, 16 * w, 8 * w * 17, 20'000U}) {
            for (const std::uint64_t n : {border - 1, border, border + 1}) {
                for (const Pattern& pattern : patterns) {
                    INFO(std::string(pattern.name), ", n = ", n, ", w = ", w);
                    const Measures measures = measure(pattern, n, w, n < 10'000 ? 1 : 3);
                    REQUIRE(measures.mistakes == 0);
                    REQUIRE(measures.worst_query <= most_steps_in_a_query);
                }
            }
        }
    }
}

TEST_CASE("the bit vector's queries stay constant and its directories small up to 2^24 bits" *
          doctest::test_suite("slow")) {
    for (const unsigned lg_n : {10U, 13U, 16U, 20U, 24U}) {
        const std::uint64_t n = std::uint64_t{1} << lg_n;
        const unsigned w = default_word_bits(n);
        for (const Pattern& pattern : patterns) {
            INFO(std::string(pattern.name), ", n = 2^", lg_n);
            const Measures measures = measure(pattern, n, w, n >> 16 | 1);
            CHECK(measures.mistakes == 0);
            CHECK(measures.worst_query <= most_steps_in_a_query);
            CHECK(measures.build_steps <= 40 * n / w + 400);
            if (lg_n >= 16) CHECK(measures.extra_bits <= n / 4);
        }
    }
}

TEST_CASE("select does not find padding or bits that are not there") {
    const auto asking = [](const auto& ask) {
        return attempt([&](const Tape&) {
                   BitArray bits{"bits", 5};
                   bits[2] = 1;
                   (void)ask(BitVector{bits});
               })
            .outcome;
    };
    CHECK(asking([](const BitVector& vector) { return vector.select_zero(4); }) == "ok");
    CHECK(asking([](const BitVector& vector) { return vector.select_zero(5); }) == "bounds");
    CHECK(asking([](const BitVector& vector) { return vector.select_one(0); }) == "bounds");
    CHECK(asking([](const BitVector& vector) { return vector.select_one(2); }) == "bounds");
    CHECK(asking([](const BitVector& vector) { return vector.rank(6); }) == "bounds");
    CHECK(asking([](const BitVector& vector) { return vector.access(5); }) == "bounds");
}

}  // namespace
}  // namespace wordram::test
