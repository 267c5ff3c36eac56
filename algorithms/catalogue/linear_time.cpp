// Selection in the workspace takes 2·lg N + 32 words, and for each cell at worst 35 comparisons and
// 450 steps: three poor rounds, and then bfprt's.
#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection bfprt, bit_vector, wavelet_stack, wavelet_stack_literal;
}

namespace wordram::catalogue {

Catalogue linear_time() {
    using enum Resource;
    return {
        {.name = "bfprt",
         .select = selection::bfprt,
         .space = "N*lg(N) + (2*lg(N) + 40)*w",
         .claims = {{steps, "410*N + 100"}, {comparisons, "30*N"}},
         .reasons = "A round takes 3 comparisons and 40 steps a cell and recurses on 1/5 and 7/10, "
                    "so all rounds are ten times one.",
         .time = "O(N)",
         .source = "Blum, Floyd, Pratt, Rivest and Tarjan (1973)",
         .summary = "median of medians over an array of positions"},
        {.name = "wavelet-stack",
         .select = selection::wavelet_stack,
         .space = "6.5*N + lg(N)^2 + (2*lg(N) + 35*lg(lg(N)) + 80)*w",
         .claims = {{steps, "3600*N + 500"}, {comparisons, "144*N"}},
         .reasons = "The rounds see 4N candidates in all: 4N bits, a third more for directories, "
                    "and N for a group. Each candidate costs 36 comparisons and 470 steps, and the "
                    "scans 1,700N.",
         .time = "O(N)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 4",
         .summary = "median of medians, with the candidates in a wavelet stack"},
        {.name = "wavelet-stack-literal",
         .select = selection::wavelet_stack_literal,
         .space = "10.5*N + lg(N)^2 + (16*lg(N) + 56*lg(lg(N)) + 80)*w",
         .claims = {{steps, "(6300 + 40*lg(N))*N + 500"}, {comparisons, "252*N"}},
         .reasons =
             "As wavelet-stack, with 7N candidates in all. Two groups may last for lg N rounds, "
             "and each of those scans 2N / lg N candidates through up to lg N levels.",
         .time = "O(N lg N), where the paper says O(N)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 4 as printed",
         .summary = "wavelet-stack with full groups and a short last one"},
        {.name = "bit-vector",
         .select = selection::bit_vector,
         .space = "N + 2*(sqrt(N) + 1)*lg(N) + (2*lg(N) + 64)*w",
         .claims = {{steps, "2700*N + 500"}, {comparisons, "185*N"}},
         .reasons = "The vector, a group and the medians. The rounds see 5N candidates in all, at "
                    "37 comparisons and 530 steps each.",
         .time = "O(N)",
         .source = "a variant of section 4, not in the paper",
         .summary = "median of medians, with the candidates in one flat bit vector"},
    };
}

}  // namespace wordram::catalogue
