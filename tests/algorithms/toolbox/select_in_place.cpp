#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>
#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("selection in the workspace partitions around every target and stays in its range") {
    for (const std::string& kind : generator_names()) {
        for (const std::uint64_t n : {1, 2, 5, 6, 8, 9, 24, 25, 26, 70}) {
            const Integers keys = generate(kind, n);
            const auto sorted = sorted_positions(keys);
            for (std::uint64_t choice = 0; choice < 2 * n; ++choice) {
                const std::uint64_t target = choice / 2 + 1;
                INFO(kind, ", n = ", n, ", choice ", choice);
                run(
                    [&](const Tape& tape) {
                        ElementArray cells{"cells",
                                           n + 2};  // Comparing the empty ends would fault.
                        for (Word i = 0; i < n; ++i) cells[i + 1] = tape.read(i);
                        if (choice % 2 == 0) select_in_place(tape, cells, 1, n + 1, target);
                        if (choice % 2 == 1) select_by_medians(tape, cells, 1, n + 1, target);
                        REQUIRE(host(position_of(cells[target])) == sorted[target - 1]);
                        for (std::uint64_t i = 1; i <= n; ++i) {
                            REQUIRE(tape.less(cells[i], cells[target]) == (i < target));
                        }
                    },
                    {}, keys);
            }
        }
    }
}

Value select_listed(const Tape& tape, Word k) {
    Array positions{"positions", tape.size(), word_bits()};
    for (Word i = 0; i < tape.size(); ++i) positions[i] = i;
    select_in_place(tape, positions, 0, tape.size(), k - 1);
    return positions[k - 1];
}

TEST_CASE("selection in the workspace stays linear and within its words against an adversary") {
    const Algorithm listed{"listed", select_listed};
    for (const std::uint64_t lg_n : {6, 10, 13, 16}) {
        const std::uint64_t n = std::uint64_t{1} << lg_n;
        for (const std::uint64_t k : {std::uint64_t{1}, n / 2, n}) {
            INFO("n = 2^", lg_n, ", k = ", k);
            const Result result = run_algorithm(Adversary{n, k}, k, listed);
            REQUIRE(result.status == Status::ok);
            // Three poor rounds, then medians of five: (10/5 + 1)/(1 - 1/5 - 7/10) = 30.
            CHECK(result.cost.comparisons <= (4 + 30) * n);
            CHECK(result.cost.peak_bits <= (n + 5 + 2 * lg_n + 32) * result.word_bits);
        }
    }
    const Integers random = generate("random", 1 << 16);
    CHECK(select(std::span{random}, 1 << 15, listed).cost.comparisons < 2 << 16);
    CHECK(run_algorithm(Adversary{1 << 16, 1 << 15}, 1 << 15, listed).cost.comparisons > 6 << 16);
}

TEST_CASE("the arithmetic helpers are exact") {
    run(
        [](const Tape&) {
            for (std::uint64_t x = 1; x <= 255; ++x) {
                const std::uint64_t root = host(square_root(x));
                REQUIRE((root * root <= x && x < (root + 1) * (root + 1)));
                REQUIRE(host(bits_for(x)) == std::bit_width(x));
                REQUIRE(host(lg(x)) == std::max<std::uint64_t>(1, std::bit_width(x - 1)));
                REQUIRE(host(divide_up(x, 7)) == (x + 6) / 7);
            }
        },
        {.word_bits = 8});
}

}  // namespace
}  // namespace wordram::test
