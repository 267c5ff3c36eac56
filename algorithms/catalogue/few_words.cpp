// A scan that counts, finds or ranks a candidate takes 2 comparisons and 9 steps for each position.
#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection chan_random, heavy_zone, munro_raman, munro_raman_average, quickselect, raman_ramnath,
    raman_ramnath_small, raman_ramnath_splitters;
}

namespace wordram::catalogue {
namespace {

Algorithm munro_raman() {
    const std::string s = "min(1 + floor((S/w - 18)/10), max(floor(sqrt(lg(N))), 2))";
    const std::string growth = "*" + s + "^" + s + "*N^(1 + 1/" + s + ")";
    return {.name = "munro-raman",
            .select = selection::munro_raman,
            .space = "18*w",
            .adapts = true,
            .parameters = {{"s", 1, "the levels"}},
            .claims = {{Resource::steps, "60" + growth + " + 100"},
                       {Resource::comparisons, "10" + growth}},
            .reasons =
                "Level j has the constant c(j) = 2j(c(j-1) + 4) in comparisons, with c(1) = 4, "
                "which stays below 10 j^j. A comparison takes up to 6 steps.",
            .time = "O(2^s s! N^(1+1/s))",
            .source = "Munro and Raman (1996), reconstructed",
            .summary = "the median of a dense window as pivot"};
}

Algorithm raman_ramnath_small() {
    const std::string s = "min(floor((S/w - 24)/8), lg(N))";
    const std::string scans = s + "*(N^(1/" + s + ") + 1)";
    return {.name = "raman-ramnath-small",
            .select = selection::raman_ramnath_small,
            .space = "32*w",
            .adapts = true,
            .parameters = {{"s", 1, "the depth of the tree"}},
            .claims = {{Resource::steps, "N*(lg(N) + 1)*(16*" + scans + " + 110)"},
                       {Resource::comparisons, "N*(lg(N) + 1)*(4*" + scans + " + 5)"}},
            .reasons = "As raman-ramnath, with s levels that each scan the tape N^(1/s) times.",
            .time = "O(s N^(1+1/s) lg N)",
            .source = "Raman and Ramnath (1999), reconstructed",
            .summary = "a pair of approximate medians from a shallow tree"};
}

Algorithm raman_ramnath_splitters() {
    const std::string levels = "(lg(N)/max(lg(S/w/lg(N))/2 - 3, 1) + 2)";
    return {.name = "raman-ramnath-splitters",
            .select = selection::raman_ramnath_splitters,
            .space = "(9*lg(N) + 54)*w",
            .adapts = true,
            .parameters = {{"I", 2, "the degree of the tree"}},
            .claims = {{Resource::steps, "10*N*(" + levels + " + 4)^2 + 300*N*lg(N)"},
                       {Resource::comparisons, "2*N*" + levels + "^2 + 20*N*lg(N)"}},
            .reasons =
                "There are lg N / lg I rounds of as many scans. The rounds see 2N candidates in "
                "all, each sorted and searched for in 10 lg N comparisons of 15 steps.",
            .time = "O(N lg N + N lg^2 N / lg^2 I)",
            .source = "Raman and Ramnath (1999), reconstructed",
            .summary = "many splitters at once, from a wide tree"};
}

}  // namespace

Catalogue few_words() {
    using enum Resource;
    using enum Guarantee;
    const std::string sampling = "N*(40 + 20*lg(lg(N)/lg(S/w)))";
    return {
        {.name = "quickselect",
         .select = selection::quickselect,
         .space = "16*w",
         .claims = {{steps, "18*N^2 + 40*N"},
                    {comparisons, "4*N^2"},
                    {comparisons, "4*N*(1.4*lg(N) + 1)", average}},
         .reasons = "A round is two scans. There are at most N rounds, and 2 ln N + 1 on average.",
         .time = "O(N^2)",
         .source = "Hoare (1961), made read-only",
         .summary = "the first candidate as pivot"},
        {.name = "heavy-zone",
         .select = selection::heavy_zone,
         .space = "(9*(lg(N) + 3)/4 + 20)*w",
         .claims = {{steps, "640*N^1.5"}, {comparisons, "64*N^1.5"}},
         .reasons = "The paper's recurrence holds with 16 times the cost of a round, which is 4 "
                    "comparisons and, with the zones' overhead, 40 steps a position.",
         .time = "O(N^1.5)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 1",
         .summary = "the median of the fullest of 16 zones as pivot"},
        munro_raman(),
        {.name = "munro-raman-average",
         .select = selection::munro_raman_average,
         .space = "32*w",
         .adapts = true,
         .parameters = {{"s", 1, "the positions held at once"}},
         .claims = {{steps, "5*" + sampling + " + 100", average}, {comparisons, sampling, average}},
         .reasons = "A round takes 16 comparisons a position, and four of five succeed. "
                    "Quickselect on the last 64 takes 40. A comparison takes up to 5 steps.",
         .time = "O(N lg(lg N / lg s)) on random order",
         .source = "Munro and Raman (1996), reconstructed",
         .summary = "two filters from a dense window"},
        {.name = "chan-random",
         .select = selection::chan_random,
         .space = "32*w",
         .adapts = true,
         .parameters = {{"s", 1, "the positions held at once"}},
         .claims = {{steps, "8*" + sampling + " + 100", expected},
                    {comparisons, sampling, expected}},
         .reasons =
             "As munro-raman-average, with 3 more steps a comparison to make the sample again.",
         .time = "O(N lg(lg N / lg s)) expected",
         .source = "Chan (2010), reconstructed",
         .summary = "two filters from a random sample that is never stored"},
        {.name = "raman-ramnath",
         .select = selection::raman_ramnath,
         .space = "(8*lg(N) + 24)*w",
         .claims = {{steps, "N*(lg(N) + 1)*(32*lg(N) + 110)"},
                    {comparisons, "N*(lg(N) + 1)*(8*lg(N) + 5)"}},
         .reasons = "In each of lg N + 1 rounds, each level scans the tape twice, at 4 comparisons "
                    "and 16 steps a position.",
         .time = "O(N lg^2 N)",
         .source = "Raman and Ramnath (1999), reconstructed",
         .summary = "a pair of approximate medians from a binary tree"},
        raman_ramnath_small(),
        raman_ramnath_splitters(),
    };
}

}  // namespace wordram::catalogue
