// The median of 2^24 random keys: the price of the meter, and the distance to std::nth_element.
#include <algorithm>

#include <wordram/lab/input/generators.hpp>

#include "bare_run.hpp"
#include "ratios.hpp"

namespace {

constexpr std::uint64_t many_keys = 1 << 24;

const std::vector<std::int64_t>& random_keys() {
    static const std::vector<std::int64_t> keys = wordram::generate("random", many_keys);
    return keys;
}

std::int64_t by_nth_element() {
    std::vector<std::int64_t> copy = random_keys();
    std::nth_element(copy.begin(), copy.begin() + many_keys / 2 - 1, copy.end());
    return copy[many_keys / 2 - 1];
}

std::int64_t median() {
    static const std::int64_t known = by_nth_element();
    return known;
}

void add_run(const std::string& name, BareRun* run, const std::string& algorithm,
             std::uint64_t space_bits) {
    add_benchmark(name, [=] {
        return random_keys()[run(algorithm, random_keys(), many_keys / 2, space_bits)] == median();
    });
}

}  // namespace

void add_selection(std::vector<Target>& targets) {
    add_benchmark("nth_element", [] { return by_nth_element() == median(); });
    for (const std::string algorithm : {"bfprt", "wavelet-stack", "bit-vector"}) {
        add_run(algorithm, wordram::bare_run, algorithm, 32 * many_keys);
        add_run(algorithm + "/unmetered", wordram_unmetered::bare_run, algorithm, 32 * many_keys);
        targets.push_back({algorithm, algorithm + "/unmetered", 2.5});
    }
    add_run("sample-filter", wordram::bare_run, "sample-filter", many_keys);
    add_benchmark("one-read", [] {
        std::int64_t bits = 0;
        for (const std::int64_t key : random_keys()) bits |= key;
        return bits > 0;
    });
    targets.push_back({"wavelet-stack", "nth_element", 10});
    targets.push_back({"sample-filter", "nth_element", 0.35});
    targets.push_back({"sample-filter", "one-read", 2.5});
}
