// The problems that ask about a key's surroundings.
#include <wordram/algorithms/catalogue/parts.hpp>
#include <wordram/algorithms/solver.hpp>
#include <wordram/problems/built_in.hpp>

namespace wordram::neighbours {
decltype(problems::nearest_smaller())::Entry compressed_stack;
}  // namespace wordram::neighbours

namespace wordram::catalogue {

Catalogue nearest_neighbours() {
    using enum Resource;
    // lg p is at least the divisor, so this many levels stand above level 0 at most.
    const std::string upper_levels = "(lg(N)/lg((S/w - 22)/lg(N)/6))";
    return {
        {.name = "compressed-stack",
         .space = "(6*lg(N) + 22)*w",
         .adapts = true,
         .parameters = {{"p", 2, "the blocks in a block; rounded down to a power of two"}},
         .claims = {{steps, "N*(230 + 270*" + upper_levels + ") + 60*lg(N) + 100"},
                    {comparisons, "N*(2 + 3*" + upper_levels + ")"}},
         .reasons = "A key is pushed and popped once, and compared twice. Each higher level scans "
                    "at most 3N cells, at 90 steps for one that gets a record and loses it again.",
         .time = "O(N log_p N) in O(p log_p N) words",
         .source = "Barba, Korman, Langerman, Sadakane and Silveira (2015), reconstructed",
         .summary = "a stack that rescans its old parts",
         .solver = solves(problems::nearest_smaller(), neighbours::compressed_stack)},
    };
}

}  // namespace wordram::catalogue
