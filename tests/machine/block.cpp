// A block operation is its loop, in every count, event and fault.
#include <hwy/targets.h>

#include <wordram/lab/input/generators.hpp>
#include <wordram/machine/split_mix.hpp>

#include "support/property.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

Value by_loop(const Tape& tape, std::uint64_t first, std::uint64_t mask, const Element& pivot) {
    Word result = 0;
    for (Word rest = mask; rest != 0; rest &= rest - 1) {
        const Word place = trailing_zeros(rest);
        if (tape.less(first + place, pivot)) result |= 1 << place;
    }
    return result;
}

std::string compare_block_with_loop() {
    const auto w = static_cast<unsigned>(pick(10, 64));
    // The vector code leaves the end of a tape to the plain loop.
    const std::uint64_t n = pick(0, 1) == 0 ? 130 : 700;
    Integers keys = generate(pick(0, 1) == 0 ? "few-values" : "random", n, pick(0, 99));
    for (std::int64_t& key : keys) key -= 2;
    const std::uint64_t first = pick(0, 100);
    const std::uint64_t pivot = pick(0, 129);
    const std::uint64_t mask =
        (pick(0, 1) == 0 ? ~0ULL : pick(0, 1 << 30) * 0x9e3779b97f4a7c15) >> pick(64 - w, 63);
    Setup setup{.word_bits = w};
    if (pick(0, 3) == 0) setup.budget = {pick(3 * w, 7 * w), pick(0, 900), pick(0, 70)};
    const bool observed = pick(0, 3) == 0;

    const auto outcome = [&](bool block) {
        Recorder recorder;
        setup.observer = observed ? &recorder : nullptr;
        std::uint64_t result = 0;
        const Trial trial = attempt(
            [&](const Tape& tape) {
                const Element held = tape.read(pivot);
                // The first time round sets the peak, and the vector code runs only below it.
                for (int time = 0; time < 2; ++time) {
                    result = host(block ? tape.less_in_block(first, mask, held)
                                        : by_loop(tape, first, mask, held));
                }
            },
            setup, keys);
        return std::tuple{result, trial.cost, trial.outcome, recorder.events};
    };
    return outcome(true) == outcome(false) ? "" : "they differ";
}

TEST_CASE("a block comparison equals its loop with every instruction set") {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        CAPTURE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        check_property(1000, compare_block_with_loop);
    }
    hwy::SetSupportedTargetsForTest(0);
}

Value by_loop(const Tape& tape, const Array& positions, std::uint64_t first, std::uint64_t count,
              const Element& pivot) {
    Word result = 0;
    for (Word place = 0; place < count; ++place)
        if (tape.less(positions[first + place], pivot)) result |= 1 << place;
    return result;
}

std::string compare_cells_with_loop() {
    const auto w = static_cast<unsigned>(pick(10, 64));
    const Integers keys = generate(pick(0, 1) == 0 ? "few-values" : "random", 100, pick(0, 99));
    const std::uint64_t first = pick(0, 30);
    const std::uint64_t count = pick(0, w + 1);
    const std::uint64_t pivot = pick(0, 99);
    const std::uint64_t seed = pick(0, 99);
    const std::uint64_t beyond_positions = pick(0, 3) == 0 ? 102 : 100;
    Setup setup{.word_bits = w};
    if (pick(0, 3) == 0) setup.budget = {560 + pick(4 * w, 7 * w), pick(100, 900), pick(0, 70)};
    const bool observed = pick(0, 3) == 0;

    const auto outcome = [&](bool block) {
        Recorder recorder;
        setup.observer = observed ? &recorder : nullptr;
        std::uint64_t result = 0;
        const Trial trial = attempt(
            [&](const Tape& tape) {
                Array positions{"positions", 80, 7};
                SplitMix random{seed};
                for (std::uint64_t i = 0; i < 80; ++i)
                    positions[i] = random.next() % beyond_positions;
                const Element held = tape.read(pivot);
                for (int time = 0; time < 2; ++time) {
                    result = host(block ? tape.less_in_cells(positions, first, count, held)
                                        : by_loop(tape, positions, first, count, held));
                }
            },
            setup, keys);
        return std::tuple{result, trial.cost, trial.outcome, recorder.events};
    };
    return outcome(true) == outcome(false) ? "" : "they differ";
}

TEST_CASE("comparing the positions in cells equals its loop") {
    check_property(3000, compare_cells_with_loop);
}

Value ones_by_loop(const BitArray& bits, std::uint64_t offset, std::uint64_t count) {
    Word from = offset;
    Word left = count;
    Word ones = 0;
    for (; left > word_bits(); left -= word_bits(), from += word_bits())
        ones += popcount(bits.word_at(from));
    return ones + popcount(low_bits(bits.word_at(from), left));
}

std::string compare_count_with_loop() {
    const auto w = static_cast<unsigned>(pick(10, 64));
    const auto near_a_border = [&] { return pick(0, 4) * (pick(0, 1) == 0 ? w : 64) + pick(0, 1); };
    const auto number = [&] { return pick(0, 1) == 0 ? near_a_border() : pick(0, 300); };
    const std::uint64_t offset = number();
    const std::uint64_t count = number();
    const std::uint64_t size = pick(0, 1) == 0 ? offset + count : pick(0, 900);
    const std::uint64_t seed = pick(0, 99);
    Setup setup{.word_bits = w};
    if (pick(0, 2) == 0) setup.budget = {size + pick(4 * w, 6 * w), size + pick(0, 200)};

    const auto outcome = [&](bool block) {
        std::uint64_t result = 0;
        const Trial trial = attempt(
            [&](const Tape&) {
                BitArray bits{"bits", size};
                SplitMix random{seed};
                for (std::uint64_t i = 0; i < size; ++i) bits[i] = random.next() % 2;
                // The first time round sets the peak, and the short cut is taken only below it.
                for (int time = 0; time < 2; ++time) {
                    result = host(block ? bits.count_ones(offset, count)
                                        : ones_by_loop(bits, offset, count));
                }
            },
            setup);
        return std::tuple{result, trial.cost, trial.outcome};
    };
    return outcome(true) == outcome(false) ? "" : "they differ";
}

TEST_CASE("counting the ones of a range equals its loop") {
    check_property(5000, compare_count_with_loop);
}

}  // namespace
}  // namespace wordram::test
