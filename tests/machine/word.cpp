#include "support/trial.hpp"

namespace wordram::test {
namespace {

constexpr std::uint64_t all_ones = ~std::uint64_t{0};

static_assert(!std::is_convertible_v<Word, std::uint64_t> && !std::is_convertible_v<Value, bool>);
static_assert(!std::is_convertible_v<Key, Value> && !std::is_convertible_v<Value, Key>);

/// An expression, its value and its steps.
#define CHECK_PRICE(expression, result, steps) \
    CHECK(host(expression) == (result));       \
    CHECK(steps_of([&]() -> Value { return expression; }) == (steps))

TEST_CASE("each operator is one step") {
    run([](const Tape&) {
        const Word a = 13;
        const Word b = 5;
        CHECK_PRICE(a + b, 18, 1);
        CHECK_PRICE(a - b, 8, 1);
        CHECK_PRICE(a * b, 65, 1);
        CHECK_PRICE(a / b, 2, 1);
        CHECK_PRICE(a % b, 3, 1);
        CHECK_PRICE(a & b, 5, 1);
        CHECK_PRICE(a | 2, 15, 1);
        CHECK_PRICE(a ^ b, 8, 1);
        CHECK_PRICE(~a, 65'522, 1);
        CHECK_PRICE(a << b, 416, 1);
        CHECK_PRICE(a >> 2, 3, 1);
        CHECK_PRICE(a >> 200, 0, 1);
        CHECK_PRICE(a == b, 0, 1);
        CHECK_PRICE(a != b, 1, 1);
        CHECK_PRICE(a < b, 0, 1);
        CHECK_PRICE(b <= 5, 1, 1);
        CHECK_PRICE(a > b, 1, 1);
        CHECK_PRICE(4 >= b, 0, 1);
        CHECK_PRICE((a + b) * (a - b), 144, 3);
    });
}

TEST_CASE("named instructions have their documented results and prices") {
    run(
        [](const Tape& tape) {
            const Word a = 0b1011000;
            CHECK_PRICE(popcount(a), 3, 1);
            CHECK_PRICE(leading_zeros(a), 9, 1);
            CHECK_PRICE(leading_zeros(0), 16, 1);
            CHECK_PRICE(trailing_zeros(a), 3, 1);
            CHECK_PRICE(trailing_zeros(0), 16, 1);
            CHECK_PRICE(select_in_word(a, 2), 6, 1);
            CHECK_PRICE(select_in_word(a, 3), 16, 1);
            CHECK_PRICE(select_in_word(a, 1000), 16, 1);
            CHECK_PRICE(low_bits(a, 5), 0b11000, 3);
            CHECK_PRICE(low_bits(a, 99), 0b1011000, 3);
            CHECK_PRICE(min(a, 7), 7, 2);
            CHECK_PRICE(max(a, 7), 88, 2);
            CHECK_PRICE(wrapping_add(word_max(), 2), 1, 1);
            CHECK_PRICE(wrapping_subtract(1, 2), 65'535, 1);
            CHECK_PRICE(wrapping_multiply(1000, 1000), 16'960, 1);
            CHECK_PRICE(multiply_high(1000, 1000), 15, 1);
            CHECK_PRICE(multiply_divide(1000, 1000, 30), 33'333, 2);
            CHECK_PRICE(word_bits(), 16, 0);
            CHECK_PRICE(tape.size(), 4, 0);
            CHECK_PRICE(space_words(), 62, 0);
            CHECK(steps_of(random_word) == 1);
        },
        {.budget = {.space_bits = 1000}});
}

TEST_CASE("select within a word is the same with and without the processor's instruction") {
    SplitMix random{1};
    for (int i = 0; i < 2000; ++i) {
        const std::uint64_t bits = i == 0 ? all_ones : random.next() >> i % 64;
        std::uint64_t rest = bits;
        for (std::uint64_t skip = 0; skip <= 65; ++skip, rest &= rest - 1) {
            const auto expected = static_cast<std::uint64_t>(std::countr_zero(rest));
            REQUIRE(detail::select_bit(bits, skip) == expected);
            REQUIRE(detail::select_bit_by_halving(bits, skip) == expected);
        }
    }
}

TEST_CASE("a variable occupies its bits while it lives and each store is a step") {
    const Trial trial = run([](const Tape&) {
        Word a = 1;
        CHECK(live_bits() == 16);
        {
            const Word copy = a;
            Flag flag = copy == 1;
            CHECK(live_bits() == 33);
            CHECK(steps_of([&] { flag = false; }) == 1);
            CHECK(steps_of([&] { return static_cast<bool>(flag); }) == 1);
        }
        CHECK(live_bits() == 16);
        CHECK(steps_of([&] { a = 7; }) == 1);
        CHECK(steps_of([&] { a += 2; }) == 1);
        CHECK(steps_of([&] { ++a; }) == 1);
        CHECK(steps_of([&] { a = a * 2; }) == 2);
        CHECK(host(a) == 20);
    });
    CHECK(trial.cost.peak_bits == 33);
    CHECK(trial.cost.steps == 11);
}

TEST_CASE("a result that does not fit faults at every word size") {
    for (const unsigned w : {8U, 16U, 33U, 63U, 64U}) {
        CAPTURE(w);
        const auto outcome = [&](const auto& work) {
            return attempt([&](const Tape&) { (void)work(); }, {.word_bits = w}).outcome;
        };
        CHECK(outcome([] { return (word_max() - 1) + 1; }) == "ok");
        CHECK(outcome([] { return word_max() + 1; }) == "overflow");
        CHECK(outcome([] { return Value{0} - 1; }) == "overflow");
        CHECK(outcome([] { return word_max() / 2 * 2; }) == "ok");
        CHECK(outcome([] { return (word_max() / 2 + 1) * 2; }) == "overflow");
        CHECK(outcome([] { return 1 << (word_bits() - 1); }) == "ok");
        CHECK(outcome([] { return 1 << word_bits(); }) == "overflow");
        CHECK(outcome([] { return Value{-1}; }) == "overflow");
        CHECK(outcome([] { return Value{all_ones}; }) == (w == 64 ? "ok" : "overflow"));
        CHECK(outcome([] { return multiply_divide(word_max(), 3, 3); }) == "ok");
        CHECK(outcome([] { return multiply_divide(word_max(), 3, 2); }) == "overflow");
        CHECK(outcome([] { return word_max() / 0; }) == "division");
        CHECK(outcome([] { return word_max() % 0; }) == "division");
        CHECK(outcome([] { return multiply_divide(1, 1, 0); }) == "division");
    }
}

TEST_CASE("a fault names its numbers and line and phase and step") {
    constexpr int line = __LINE__ + 4;
    const Trial trial = attempt([](const Tape&) {
        const Phase phase{"count"};
        Word count = 65'535;
        ++count;
    });
    CHECK(trial.fault.message == "65,535 + 1 does not fit a word of 16 bits");
    CHECK(trial.fault.location == "tests/machine/word.cpp:" + std::to_string(line));
    CHECK(trial.fault.phase == "count");
    CHECK(trial.fault.step == 2);
}

TEST_CASE("random words follow the seed") {
    const auto draw = [](std::uint64_t seed) {
        std::uint64_t drawn = 0;
        run([&](const Tape&) { drawn = host(random_word()); }, {.word_bits = 64, .seed = seed});
        return drawn;
    };
    CHECK(draw(0) == 0xe220a8397b1dcdafU);  // SplitMix64's first output from state 0.
    CHECK(draw(1) != draw(0));
}

}  // namespace
}  // namespace wordram::test
