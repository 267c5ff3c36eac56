// Any bytes must be refused, or run to an answer or a fault.
#include <wordram/programs/library.hpp>

#include "../../support/runs.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace wordram;
    const std::vector<std::int64_t> keys{3, 1, 4, 1, 5, 9, 2, 6};
    try {
        const Algorithm algorithm = algorithm_of_source("fuzz.py", {data, data + size});
        listing_of(*algorithm.program);
        const Arguments arguments = trials_of(problem_of(algorithm), keys.size())[0];
        for (const unsigned word_bits : {8, 64, 100})
            test::outcome_of(Int64Keys{keys}, arguments, algorithm, {{1 << 16, 3000}, word_bits});
    } catch (const program::Refusal&) {
        return 0;
    }
    return 0;
}
