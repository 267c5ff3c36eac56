#include <array>

#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/needs.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram {
namespace {

/// The fastest on typical input first. munro-paterson fits only where sample-filter does, so it is
/// the choice for streaming, where it takes the fewest passes.
constexpr std::array fastest_first{"sample-filter", "munro-paterson", "chan-random", "quickselect"};

}  // namespace

const Algorithm& resolve(const Algorithm& algorithm, std::uint64_t n, const Options& options) {
    if (!is_automatic(algorithm)) return algorithm;
    const unsigned word_bits = options.word_bits.value_or(default_word_bits(n));
    const Model model =
        options.budget.passes ? Model::streaming : options.model.value_or(algorithm.model);
    const Algorithm* leanest = &algorithm;
    std::uint64_t least = max_budget;
    for (const char* name : fastest_first) {
        const Algorithm& next = find_algorithm(name);
        if (!allows(model, next.model)) continue;
        const std::uint64_t needed = declared_space(next, {n, word_bits}).value_or(max_budget);
        if (needed <= options.budget.space_bits.value_or(max_budget)) return next;
        if (needed < least) leanest = &next;
        least = std::min(least, needed);
    }
    return *leanest;
}

}  // namespace wordram
