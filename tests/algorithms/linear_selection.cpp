// The figures of bfprt, wavelet-stack and bit-vector.
#include <wordram/lab/input/adversary.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

Cost cost_of(const std::string& name, const Keys& keys, std::uint64_t k) {
    const Result result = run_algorithm(keys, k, find_algorithm(name));
    REQUIRE(result.status == Status::ok);
    return result.cost;
}

/// For k = N, keys on which each round over equal groups drops only a quarter: the smallest values
/// left go to the lower halves of the lower half of the groups.
Integers slowest_pruning(std::uint64_t n, std::uint64_t group_limit) {
    Integers keys(n);
    std::vector<std::uint64_t> active(n);
    std::iota(active.begin(), active.end(), 0);
    std::int64_t next = 0;
    while (!active.empty()) {
        const std::uint64_t groups = (active.size() + group_limit - 1) / group_limit;
        std::vector<std::uint64_t> kept;
        for (std::uint64_t group = 0, at = 0; group < groups; ++group) {
            const std::uint64_t size = (active.size() + groups - 1 - group) / groups;
            for (std::uint64_t i = 0; i < size; ++i, ++at) {
                if (2 * group < groups && 2 * i < size) {
                    keys[active[at]] = ++next;
                } else {
                    kept.push_back(active[at]);
                }
            }
        }
        active = kept;
    }
    return keys;
}

TEST_CASE("wavelet-stack finds the median of 2^20 random keys in 4N bits and 10N comparisons") {
    const Integers keys = generate("random", million);
    const Cost cost = cost_of("wavelet-stack", Int64Keys{keys}, million / 2);
    CHECK(cost.peak_bits <= 4 * million);
    CHECK(cost.comparisons <= 10 * million);
}

TEST_CASE("wavelet-stack takes 7N bits and bit-vector 1.1N on the worst inputs" *
          doctest::test_suite("slow")) {
    std::vector<Integers> inputs{slowest_pruning(million, million / 20 + 1),
                                 slowest_pruning(million, 1025)};
    CHECK(cost_of("wavelet-stack", Int64Keys{inputs[0]}, million).peak_bits > 4.5 * million);
    for (const std::string& kind : generator_names()) inputs.push_back(generate(kind, million));
    for (const auto& [name, most] : {std::pair{"wavelet-stack", 7.0}, {"bit-vector", 1.1}}) {
        for (const std::uint64_t k : {std::uint64_t{1}, million / 2, million}) {
            INFO(std::string(name), ", k = ", k);
            CHECK(cost_of(name, Adversary{million, k}, k).peak_bits <= most * million);
            for (const Integers& keys : inputs) {
                CHECK(cost_of(name, Int64Keys{keys}, k).peak_bits <= most * million);
            }
        }
    }
}

void check_growth(const std::string& name) {
    for (const std::string kind :
         {"random", "sorted", "reversed", "organ-pipe", "few-values", "sawtooth"}) {
        CAPTURE(kind);
        const auto steps_per_element = [&](std::uint64_t n) {
            const Integers keys = generate(kind, n);
            const Cost cost = cost_of(name, Int64Keys{keys}, n / 2);
            return static_cast<double>(cost.steps) / static_cast<double>(n);
        };
        CHECK(steps_per_element(1 << 24) <= 1.3 * steps_per_element(1 << 14));
    }
}

TEST_SUITE("slow") {
    TEST_CASE("bfprt is linear from 2^14 to 2^24") { check_growth("bfprt"); }
    TEST_CASE("wavelet-stack is linear from 2^14 to 2^24") { check_growth("wavelet-stack"); }
    TEST_CASE("bit-vector is linear from 2^14 to 2^24") { check_growth("bit-vector"); }
}

}  // namespace
}  // namespace wordram::test
