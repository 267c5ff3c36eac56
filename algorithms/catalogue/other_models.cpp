// Integer keys, the restore model, and sorting. A key of W bits is at most W/w + 1 words.
#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection prefix_majority, radix, restore_compare, restore_integer;
}
namespace wordram::sorting {
Sorting navigation_pile;
}

namespace wordram::catalogue {

Catalogue other_models_and_sorting() {
    using enum Resource;
    const std::string buckets = "min((S - 22*w)/8, N/2)";
    return {
        {.name = "radix",
         .select = selection::radix,
         .reads_integers = true,
         .space = "W + 24*w",
         .adapts = true,
         .parameters = {{"s", 1, "the counters"}},
         .claims = {{steps,
                     "N*(W/max(lg(min(N, (S - W)/w - 23)) - 1, 1) + 2)*(12*W/w + 32) + 100"}},
         .reasons = "There is a pass for every lg s bits, and one more. Matching the prefix takes "
                    "12 steps a word.",
         .time = "O(N log_s U)",
         .source = "Chan, Munro and Raman (2013), reconstructed",
         .summary = "the answer digit by digit"},
        {.name = "prefix-majority",
         .select = selection::prefix_majority,
         .reads_integers = true,
         .space = "4*W + 48*w",
         .adapts = true,
         .parameters = {{"s", 1, "the lengths that one vote tries"}},
         .claims = {{steps,
                     "(lg(N) + 2)*(2*lg(W + 1)/max(lg(min(w, (S - 4*W)/w - 45)) - 1, 1) + "
                     "3)*(N*(44*W/w + 90) + 6*w)"}},
         .reasons = "Each of lg N + 2 rounds has two passes for every step of its search, and one "
                    "more. A pass matches each key with three prefixes and may copy it.",
         .time = "O(N lg N log_s lg U)",
         .source = "Chan, Munro and Raman (2013), reconstructed",
         .summary = "classes around the longest prefix that has a majority"},
        {.name = "restore-compare",
         .select = selection::restore_compare,
         .model = Model::restore,
         .space = "4*N + (13*lg(N) + 24)*w",
         .claims = {{steps, "3250*N"}, {comparisons, "144*N"}},
         .reasons =
             "A call takes 4.8 comparisons and 150 steps a cell and recurses on 1/5 and 3/4, so "
             "all calls are twenty times one. Counting at the leaves adds 46 comparisons.",
         .time = "O(N)",
         .source = "with the bounds of Katajainen and Pasanen (1994), reconstructed",
         .summary = "median of medians on the tape, with an undo log"},
        {.name = "restore-integer",
         .select = selection::restore_integer,
         .model = Model::restore,
         .reads_integers = true,
         .space = "W + (5*min(W, 27*lg(N) + 6) + 13*lg(N) + 40)*w",
         .claims = {{steps, "N*(3500*W/w + 9500)"}},
         .reasons = "The partitions see 42N keys, each at 13 steps and 11 more for each word of a "
                    "key. Then "
                    "restore-compare runs once, at 3,250N, 20*150N for each word, and 20*80N for "
                    "the borrowed log. A key has up to W/w + 1 words.",
         .time = "O(N)",
         .source = "Chan, Munro and Raman (2014), reconstructed",
         .summary = "radix partitions on the tape that undo themselves"},
        {.name = "navigation-pile",
         .sort = sorting::navigation_pile,
         .space = "23*w",
         .adapts = true,
         .parameters = {{"buckets", 2, "the leaves of the tree"}},
         .claims = {{steps, "N*(30*N/" + buckets + " + 85*lg(min(S, N)) + 250)"},
                    {comparisons, "N*(6*N/" + buckets + " + 2*lg(min(S, N)) + 14)"}},
         .reasons = "An extraction scans three buckets' worth and a cell a level, at 2 comparisons "
                    "and 10 steps each, and takes 75 steps a level for the nodes.",
         .time = "O(N^2/S + N lg S)",
         .source = "Asano, Elmasry and Katajainen (2013), reconstructed",
         .summary = "a tree that points roughly at each minimum"},
    };
}

}  // namespace wordram::catalogue
