// The descriptions are host code, which is why they stand apart from the algorithms.
#include <stdexcept>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

namespace selection {
Selection bfprt, bit_vector, frederickson, munro_paterson, sample_filter, wavelet_buckets,
    wavelet_stack;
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
