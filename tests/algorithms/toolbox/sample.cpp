#include <wordram/algorithms/toolbox/sample.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/property.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("a sample's filters enclose the answer and at most the candidates that it says") {
    const std::vector<std::string> kinds = generator_names();
    check_property(400, [&]() -> std::string {
        const std::uint64_t n = pick(1, 3000);
        const std::uint64_t k = pick(1, n);
        const Integers keys = generate(kinds[pick(0, kinds.size() - 1)], n, pick(0, 99));
        std::uint64_t bound = 0;
        std::uint64_t too_small = 0;
        std::uint64_t between = 0;
        run(
            [&](const Tape& tape) {
                Filters filters;
                Sample sample{tape, n + pick(0, n), pick(60, 900),
                              pick(0, 1) == 0 ? 999 : pick(2, 20)};
                (void)pass_over_candidates(tape, filters,
                                           [&](const Element& it) { sample.add(it); });
                bound = host(sample.narrow(filters, k));
                too_small =
                    host(pass_over_candidates(tape, filters, [&](const Element&) { ++between; }));
            },
            {.word_bits = 32}, keys);
        if (bound == 0) return too_small == k && between == 0 ? "" : "the filters met elsewhere";
        if (k <= too_small || k > too_small + between) return "the answer is lost";
        if (k - too_small > bound / 2 + 1) return "the answer is too far from the lower filter";
        return between <= bound ? "" : "too many candidates are left";
    });
}

}  // namespace
}  // namespace wordram::test
