// The descriptions are host code, which is why they stand apart from the algorithms.
#include <stdexcept>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

namespace selection {
Selection bfprt, bit_vector, chan_random, frederickson, heavy_zone, munro_paterson, munro_raman,
    munro_raman_average, prefix_majority, quickselect, radix, raman_ramnath, raman_ramnath_small,
    raman_ramnath_splitters, restore_compare, restore_integer, sample_filter, wavelet_buckets,
    wavelet_stack;
}
namespace sorting {
Sorting navigation_pile;
}

/// toolbox/passes.hpp derives it.
constexpr const char* least_for_passes = "(min(N, 2*max(lg(N) - 3, 9)^2) + 2*lg(N) + 64)*w";

// Each space bound is the algorithm's arrays plus its words. Selection in the workspace accounts
// for 2·lg N + 32 of those words.
const Catalogue& built_in_algorithms() {
    static const Catalogue catalogue{
        // N positions.
        {.name = "bfprt",
         .select = selection::bfprt,
         .space = "N*lg(N) + (2*lg(N) + 40)*w",
         .time = "O(N)",
         .source = "Blum, Floyd, Pratt, Rivest and Tarjan (1973)",
         .summary = "median of medians over an array of positions"},
        // Levels of 4N bits in all, with directories of at most a third even at w = lg N, and a
        // group of N bits. A level has 14 words, and there are at most 2.5·lg lg N + 1 levels.
        {.name = "wavelet-stack",
         .select = selection::wavelet_stack,
         .space = "6.5*N + lg(N)^2 + (2*lg(N) + 35*lg(lg(N)) + 80)*w",
         .time = "O(N)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 4",
         .summary = "median of medians, with the candidates in a wavelet stack"},
        // The vector, and 2·(√N + 1) positions: a group and the medians, or the last candidates.
        {.name = "bit-vector",
         .select = selection::bit_vector,
         .space = "N + 2*(sqrt(N) + 1)*lg(N) + (2*lg(N) + 64)*w",
         .time = "O(N)",
         .source = "a variant of section 4, not in the paper",
         .summary = "median of medians, with the candidates in one flat bit vector"},
        {.name = "munro-paterson",
         .select = selection::munro_paterson,
         .model = Model::streaming,
         .space = least_for_passes,
         .adapts = true,
         .time = "O(N lg s + N lg N / lg s)",
         .source = "Munro and Paterson (1980), as in section 2.1",
         .summary = "filters from a sample that is merged and thinned, pass by pass"},
        {.name = "frederickson",
         .select = selection::frederickson,
         .model = Model::streaming,
         .space = least_for_passes,
         .adapts = true,
         .time = "O(N lg*(N/s) + N lg N / lg s)",
         .source = "Frederickson (1987) and Chan (2010), as in section 2.2",
         .summary = "munro-paterson, with quantiles instead of sorting while candidates are many"},
        {.name = "wavelet-buckets",
         .select = selection::wavelet_buckets,
         .space = least_for_passes,
         .adapts = true,
         .time = "O(N lg*(N/S) + N lg N / lg S)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 5",
         .summary =
             "frederickson down to S/10 candidates, then a count vector and a wavelet stack"},
        {.name = "sample-filter",
         .select = selection::sample_filter,
         .space = least_for_passes,
         .adapts = true,
         .parameters = {{"rounds", 0, "the rounds allowed before wavelet-buckets takes over"}},
         .time = "O(N lg N / lg S) expected; wavelet-buckets' bound at worst",
         .source = "in the manner of Floyd and Rivest (1975), not in the paper",
         .summary = "filters from a random sample, and one block scan a round"},
        {.name = "quickselect",
         .select = selection::quickselect,
         .space = "16*w",
         .time = "O(N^2)",
         .source = "Hoare (1961), made read-only",
         .summary = "the first candidate as pivot"},
        {.name = "heavy-zone",
         .select = selection::heavy_zone,
         .space = "(9*(lg(N) + 3)/4 + 20)*w",
         .time = "O(N^1.5)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 1",
         .summary = "the median of the fullest of 16 zones as pivot"},
        {.name = "munro-raman",
         .select = selection::munro_raman,
         .space = "18*w",
         .adapts = true,
         .parameters = {{"s", 1, "the levels"}},
         .time = "O(2^s s! N^(1+1/s))",
         .source = "Munro and Raman (1996), reconstructed",
         .summary = "the median of a dense window as pivot, s levels deep"},
        {.name = "munro-raman-average",
         .select = selection::munro_raman_average,
         .space = "32*w",
         .adapts = true,
         .parameters = {{"s", 1, "the positions held at once"}},
         .time = "O(N lg(lg N / lg s)) on random order",
         .source = "Munro and Raman (1996), reconstructed",
         .summary = "two filters from a dense window"},
        {.name = "chan-random",
         .select = selection::chan_random,
         .space = "32*w",
         .adapts = true,
         .parameters = {{"s", 1, "the positions held at once"}},
         .time = "O(N lg(lg N / lg s)) expected",
         .source = "Chan (2010), reconstructed",
         .summary = "two filters from a random sample that is never stored"},
        {.name = "raman-ramnath",
         .select = selection::raman_ramnath,
         .space = "(8*lg(N) + 24)*w",
         .time = "O(N lg^2 N)",
         .source = "Raman and Ramnath (1999), reconstructed",
         .summary = "a pair of approximate medians from a binary tree"},
        {.name = "raman-ramnath-small",
         .select = selection::raman_ramnath_small,
         .space = "32*w",
         .adapts = true,
         .parameters = {{"s", 1, "the depth of the tree"}},
         .time = "O(s N^(1+1/s) lg N)",
         .source = "Raman and Ramnath (1999), reconstructed",
         .summary = "a pair of approximate medians from a tree of depth s"},
        {.name = "raman-ramnath-splitters",
         .select = selection::raman_ramnath_splitters,
         .space = "(9*lg(N) + 54)*w",
         .adapts = true,
         .parameters = {{"I", 2, "the degree of the tree"}},
         .time = "O(N lg N + N lg^2 N / lg^2 I)",
         .source = "Raman and Ramnath (1999), reconstructed",
         .summary = "splitters that leave gaps of n/I"},
        {.name = "radix",
         .select = selection::radix,
         .reads_integers = true,
         .space = "W + 24*w",
         .adapts = true,
         .parameters = {{"s", 1, "the counters"}},
         .time = "O(N log_s U)",
         .source = "Chan, Munro and Raman (2013), reconstructed",
         .summary = "the answer digit by digit"},
        {.name = "prefix-majority",
         .select = selection::prefix_majority,
         .reads_integers = true,
         .space = "4*W + 44*w",
         .adapts = true,
         .parameters = {{"s", 1, "the lengths that one vote tries"}},
         .time = "O(N lg N log_s lg U)",
         .source = "Chan, Munro and Raman (2013), reconstructed",
         .summary = "classes around the longest prefix that has a majority"},
        {.name = "restore-compare",
         .select = selection::restore_compare,
         .model = Model::restore,
         .space = "4*N + (13*lg(N) + 24)*w",
         .time = "O(N)",
         .source = "with the bounds of Katajainen and Pasanen (1994), reconstructed",
         .summary = "median of medians on the tape, with an undo log"},
        {.name = "restore-integer",
         .select = selection::restore_integer,
         .model = Model::restore,
         .reads_integers = true,
         .space = "W + (5*min(W, 27*lg(N) + 6) + 13*lg(N) + 40)*w",
         .time = "O(N)",
         .source = "Chan, Munro and Raman (2014), reconstructed",
         .summary = "radix partitions that undo themselves, and a log in borrowed bits"},
        {.name = "navigation-pile",
         .sort = sorting::navigation_pile,
         .space = "23*w",
         .adapts = true,
         .parameters = {{"buckets", 2, "the leaves of the tree"}},
         .time = "O(N^2/S + N lg S)",
         .source = "Asano, Elmasry and Katajainen (2013), reconstructed",
         .summary = "sorts, with a tree that points roughly at each minimum"},
        {.name = "auto", .summary = "the fastest of these that fits N, S and the model"},
    };
    return catalogue;
}

const Algorithm& find_algorithm(std::string_view name, const Catalogue& catalogue) {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : catalogue) {
        if (algorithm.name == name) return algorithm;
        names.push_back(algorithm.name);
    }
    throw std::invalid_argument(unknown_name("algorithm", name, names));
}

}  // namespace wordram
