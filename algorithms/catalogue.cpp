// The descriptions are host code, which is why they stand apart from the algorithms.
#include <stdexcept>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

namespace selection {
Selection bfprt, bit_vector, wavelet_stack;
}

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
