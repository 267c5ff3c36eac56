#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/machine/split_mix.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

using Positions = std::vector<std::uint64_t>;

Positions all_of(std::uint64_t n) {
    Positions positions(n);
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

/// Pushes a level that keeps what `survives` picks, and returns the steps of the push alone.
std::uint64_t prune(WaveletStack& stack, Positions& active,
                    const std::function<bool(std::uint64_t)>& survives) {
    BitArray marks{"marks", active.size()};
    Positions kept;
    for (std::uint64_t j = 0; j < active.size(); ++j) {
        if (!survives(j)) continue;
        marks[j] = 1;
        kept.push_back(active[j]);
    }
    active = kept;
    return steps_of([&] { stack.push(marks); });
}

void check_against(const WaveletStack& stack, const Positions& active, std::uint64_t n) {
    Positions scanned;
    for (const Word position : stack) scanned.push_back(host(position));
    REQUIRE(scanned == active);
    Positions indexed;
    for (Word j = 1; j <= stack.size(); ++j) indexed.push_back(host(stack.index(j)));
    REQUIRE(indexed == active);
    Positions reported;
    for (std::uint64_t position = 0; position < n; ++position) {
        if (stack.active(position)) reported.push_back(position);
    }
    REQUIRE(reported == active);
}

TEST_CASE("the wavelet stack agrees with a list through pushes and pops") {
    for (const std::uint64_t n : {0, 1, 15, 16, 17, 128, 129, 5000}) {
        for (const std::uint64_t percent : {0, 3, 50, 90, 100}) {
            INFO("n = ", n, ", keeping ", percent, "%");
            run([&](const Tape&) {
                SplitMix random{n + percent};
                WaveletStack stack{n};
                std::vector<Positions> history{all_of(n)};
                std::vector<std::uint64_t> bits;
                for (int level = 0; level < 4; ++level) {
                    bits.push_back(live_bits());
                    history.push_back(history.back());
                    prune(stack, history.back(),
                          [&](auto) { return random.next() % 100 < percent; });
                    check_against(stack, history.back(), n);
                }
                for (; !bits.empty(); bits.pop_back()) {
                    stack.pop();
                    history.pop_back();
                    check_against(stack, history.back(), n);
                    CHECK(live_bits() == bits.back());
                }
            });
        }
    }
}

TEST_CASE("Theorem 3.1: linear space and linear building and queries in the height") {
    constexpr std::uint64_t steps_for_a_level = 270;  // A select and the loop around it.
    for (const std::uint64_t n : {1 << 12, 1 << 15, 1 << 18}) {
        CAPTURE(n);
        const unsigned w = default_word_bits(n);
        run(
            [&](const Tape&) {
                WaveletStack stack{n};
                Positions active = all_of(n);
                std::uint64_t building = 0;
                for (std::uint64_t height = 1; active.size() > n / 64; ++height) {
                    building += prune(stack, active, [](auto j) { return j % 4 != 0; });
                    const std::uint64_t limit = height * steps_for_a_level;
                    for (std::uint64_t j = 0; j < active.size(); j += active.size() / 50) {
                        REQUIRE(steps_of([&] { return stack.index(j + 1); }) <= limit);
                        REQUIRE(steps_of([&] { return stack.active(active[j]); }) <= limit);
                    }
                }
                // The levels sum to under 4n bits, and directories add at most a quarter.
                const std::uint64_t height = host(stack.height());
                CHECK(live_bits() <= 5 * n + 14 * height * w);
                CHECK(building <= 20 * 4 * n / w + 200 * height);
                const auto scan = [&] {
                    for (const Word position : stack) (void)position;
                };
                const auto index_each = [&] {
                    for (Word j = 1; j <= stack.size(); ++j) (void)stack.index(j);
                };
                CHECK(steps_of(scan) <= steps_of(index_each) / 2);
            },
            {.word_bits = w});
    }
}

TEST_CASE("the wavelet stack refuses misuse") {
    const auto outcome = [](void (*use)(WaveletStack&)) {
        return attempt([&](const Tape&) {
                   WaveletStack stack{4};
                   use(stack);
               })
            .outcome;
    };
    CHECK(outcome([](WaveletStack& stack) { stack.pop(); }) == "bounds");
    CHECK(outcome([](WaveletStack& stack) { (void)stack.index(0); }) == "bounds");
    CHECK(outcome([](WaveletStack& stack) { (void)stack.index(5); }) == "bounds");
    CHECK(outcome([](WaveletStack& stack) { (void)stack.active(4); }) == "bounds");
    CHECK(outcome([](WaveletStack& stack) {
              BitArray too_few{"marks", 3};
              stack.push(too_few);
          }) == "bounds");
}

}  // namespace
}  // namespace wordram::test
