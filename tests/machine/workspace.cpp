#include <wordram/machine/split_mix.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("an array costs its bits and descriptor and the steps to zero it") {
    const Trial trial = run([](const Tape&) {
        {
            const Array cells{"cells", 100, 7};
            CHECK(live_bits() == 700 + 3 * 16);
            const BitArray bits{"bits", 17};
            CHECK(live_bits() == 748 + 17 + 2 * 16);
            const ElementArray elements{"elements", 3};
            CHECK(live_bits() == 797 + 5 * 16);
        }
        CHECK(live_bits() == 0);
    });
    CHECK(trial.cost.peak_bits == 877);
    CHECK(trial.cost.steps == (3 + 44) + (2 + 2) + (2 + 3));
}

TEST_CASE("packed cells of every width start at zero and leave their neighbours alone") {
    for (std::uint64_t width = 1; width <= 64; ++width) {
        run(
            [&](const Tape&) {
                Array cells{"cells", 131, width};
                std::vector<std::uint64_t> expected(131);
                SplitMix random{width};
                for (int i = 0; i < 400; ++i) {
                    const std::uint64_t at = random.next() % 131;
                    REQUIRE(host(cells[at]) == expected[at]);
                    expected[at] = random.next() & detail::low_mask(width);
                    cells[at] = expected[at];
                }
                for (std::uint64_t at = 0; at < 131; ++at) REQUIRE(host(cells[at]) == expected[at]);
            },
            {.word_bits = 64});
    }
}

TEST_CASE("array accesses have their documented prices") {
    run([](const Tape&) {
        Array cells{"cells", 4, 8};
        BitArray bits{"bits", 20};
        CHECK(steps_of([&] { cells[0] = 9; }) == 1);
        CHECK(steps_of([&] { cells[1] = cells[0]; }) == 2);
        CHECK(steps_of([&] { cells[1] += 2; }) == 3);
        CHECK(steps_of([&] { cells.swap(0, 1); }) == 4);
        CHECK(host(cells[0]) == 11);
        CHECK(steps_of([&] { bits.field(10, 10) = 0b1000000011; }) == 1);
        CHECK(steps_of([&] { return bits.word_at(11); }) == 1);
        CHECK(host(bits.word_at(11)) == 0b100000001);
        CHECK(host(bits[19]) == 1);
    });
}

TEST_CASE("arrays check indices and widths and values") {
    const auto fault = [](const Program& program) { return attempt(program).fault.message; };
    CHECK(fault([](const Tape&) {
              Array{"a", 4, 3}[4] = 0;
          }) == "index 4 is outside \"a\", which has 4 cells");
    CHECK(fault([](const Tape&) { Array{"a", 4, 3}[0] = 8; }) == "8 does not fit 3 unsigned bits");
    CHECK_CONTAINS(fault([](const Tape&) { const Array wide{"a", 4, 17}; }), "cannot have 17 bits");
    CHECK_CONTAINS(fault([](const Tape&) { const Array thin{"a", 4, 0}; }), "cannot have 0 bits");
    CHECK_CONTAINS(fault([](const Tape&) { BitArray{"b", 20}.field(10, 11) = 0; }), "index 20");
    CHECK_CONTAINS(fault([](const Tape&) { BitArray{"b", 20}.field(0, 17) = 0; }), "17 bits");
    CHECK_CONTAINS(fault([](const Tape&) { (void)BitArray{"b", 0}.word_at(0); }), "index 0");
    CHECK_CONTAINS(fault([](const Tape&) { Array{"a", 4, 3}.swap(0, 9); }), "index 9");
    CHECK_CONTAINS(fault([](const Tape&) { Stack<Word>{"s"}.pop(); }), "outside \"s\"");
    CHECK_CONTAINS(fault([](const Tape&) { (void)Stack<Word>{"s"}[0]; }), "outside \"s\"");
}

TEST_CASE("a stack charges for its items and their addresses") {
    run([](const Tape&) {
        Stack<Word> stack{"stack"};
        for (int i = 0; i < 40; ++i) stack.push(i);
        CHECK(live_bits() == (2 + 40 * 2) * 16);
        stack.pop();
        CHECK(live_bits() == (2 + 39 * 2) * 16);
        CHECK(host(stack[38]) == 38);
    });
}

TEST_CASE("a space fault lists what is live with the largest first") {
    const Trial trial = attempt(
        [](const Tape&) {
            const BitArray small{"small", 100};
            const BitArray large{"large", 500};
            const Array last{"last", 100, 4};
        },
        {.budget = {.space_bits = 1000}});
    CHECK(trial.fault.message == "\"last\" needs 400 bits, but 288 of S = 1,000 are free");
    REQUIRE(trial.fault.largest.size() == 3);
    CHECK(trial.fault.largest[0].name == "large");
    CHECK(trial.fault.largest[1].name == "variables");
    CHECK(trial.fault.largest[1].bits == 7 * 16);
    CHECK(trial.cost.peak_bits == 712);
}

TEST_CASE("an allocation past S faults before the host is asked for memory") {
    const Trial trial = attempt(
        [](const Tape&) {
            const Array huge{"huge", word_max(), 64};
        },
        {.budget = {.space_bits = 1000}, .word_bits = 64});
    CHECK(trial.outcome == "space");
}

TEST_CASE("a variable past S faults too") {
    const auto two_words = [](const Tape&) {
        const Word a = 0;
        const Word b = 0;
    };
    CHECK(attempt(two_words, {.budget = {.space_bits = 32}}).outcome == "ok");
    CHECK(attempt(two_words, {.budget = {.space_bits = 31}}).fault.message ==
          "a variable needs 16 bits, but 15 of S = 31 are free");
}

void descend(const Word& depth) {
    const Frame frame;
    if (depth > 1) descend(depth - 1);
}

TEST_CASE("frames are charged and limited") {
    CHECK(run([](const Tape&) { descend(10'000); }).cost.peak_bits == 10'000 * 2 * 16);
    CHECK(attempt([](const Tape&) { descend(10'001); }).outcome == "depth");
}

}  // namespace
}  // namespace wordram::test
