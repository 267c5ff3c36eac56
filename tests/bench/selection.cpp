// The median of 2^24 random keys: the price of the meter, and the distance to std::nth_element.
#include <algorithm>

#include <benchmark/benchmark.h>

#include <wordram/lab/experiment.hpp>
#include <wordram/lab/input/generators.hpp>

#include "bare_run.hpp"
#include "ratios.hpp"

namespace {

constexpr std::uint64_t n = 1 << 24;
constexpr std::uint64_t k = n / 2;

const std::vector<std::int64_t>& keys() {
    static const std::vector<std::int64_t> random = wordram::generate("random", n);
    return random;
}

template <class Body>
void add(const std::string& name, const Body& body) {
    keys();
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns what it registers.
    benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void add_run(const std::string& name, BareRun* run, const std::string& algorithm,
             std::uint64_t space_bits) {
    add(name, [=](benchmark::State& state) {
        std::uint64_t index = 0;
        while (state.KeepRunning()) index = run(algorithm, keys(), k, space_bits);
        if (!wordram::has_rank(wordram::Int64Keys{keys()}, index, k)) state.SkipWithError("wrong");
    });
}

}  // namespace

int main(int argc, char** argv) {
    add("nth_element", [](benchmark::State& state) {
        while (state.KeepRunning()) {
            std::vector<std::int64_t> copy = keys();
            std::nth_element(copy.begin(), copy.begin() + k - 1, copy.end());
            benchmark::DoNotOptimize(copy[k - 1]);
        }
    });
    std::vector<Target> targets{{"wavelet-stack", "nth_element", 10}};
    for (const std::string algorithm : {"bfprt", "wavelet-stack", "bit-vector"}) {
        add_run(algorithm, wordram::bare_run, algorithm, 32 * n);
        add_run(algorithm + "/unmetered", wordram_unmetered::bare_run, algorithm, 32 * n);
        targets.push_back({algorithm, algorithm + "/unmetered", 2.5});
    }
    add_run("sample-filter", wordram::bare_run, "sample-filter", n);
    targets.push_back({"sample-filter", "nth_element", 0.35});
    return run_benchmarks(argc, argv, targets);
}
