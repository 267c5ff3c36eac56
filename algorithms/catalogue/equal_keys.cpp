// The problems that ask which keys are equal.
#include <wordram/algorithms/catalogue/parts.hpp>
#include <wordram/algorithms/solver.hpp>
#include <wordram/problems/built_in.hpp>

namespace wordram::frequency {
decltype(problems::majority())::Entry boyer_moore;
decltype(problems::frequent())::Entry misra_gries;
decltype(problems::duplicate())::Entry pile_duplicate;
}  // namespace wordram::frequency

namespace wordram::catalogue {

Catalogue equal_keys() {
    using enum Resource;
    const std::string kept = "min(t, N + 1)";
    const std::string buckets = "min((S - 23*w)/8, N/2)";
    return {
        {.name = "boyer-moore",
         .model = Model::streaming,
         .space = "3*w",
         .claims = {{steps, "11*N + 14"}, {comparisons, "2*N - 1"}, {passes, "2"}},
         .reasons = "The vote takes 6 steps a key and the count 5. Each compares every key once, "
                    "but for the first.",
         .time = "O(N)",
         .source = "Boyer and Moore (1981)",
         .summary = "a vote in which different keys cancel",
         .solver = solves(problems::majority(), frequency::boyer_moore)},
        {.name = "misra-gries",
         .model = Model::streaming,
         .space = "(5*" + kept + " + 4*lg(" + kept + ") + 32)*w",
         .claims = {{steps, "N*(160*lg(" + kept + ") + 110) + 80"},
                    {comparisons, "8*N*lg(" + kept + ")"},
                    {passes, "2"}},
         .reasons = "A path has at most 2 lg t nodes. A key is looked up in each pass, at 11 steps "
                    "a node, and "
                    "inserted once, at 29. Rebuilding inserts at most N more.",
         .time = "O(N lg t)",
         .source = "Misra and Gries (1982), reconstructed",
         .summary = "t - 1 counters that all drop together",
         .solver = solves(problems::frequent(), frequency::misra_gries)},
        {.name = "pile-duplicate",
         .space = "24*w",
         .adapts = true,
         .parameters = {{"buckets", 2, "the leaves of the tree"}},
         .claims = {{steps, "N*(30*N/" + buckets + " + 85*lg(min(S, N)) + 260)"},
                    {comparisons, "N*(6*N/" + buckets + " + 2*lg(min(S, N)) + 15)"}},
         .reasons = "As navigation-pile, with one more comparison for each key.",
         .time = "O(N^2/S + N lg S)",
         .source = "with the pile of Asano, Elmasry and Katajainen (2013), reconstructed",
         .summary = "sorts with a navigation pile",
         .solver = solves(problems::duplicate(), frequency::pile_duplicate)},
    };
}

}  // namespace wordram::catalogue
