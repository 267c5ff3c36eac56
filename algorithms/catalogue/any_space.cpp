#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection frederickson, munro_paterson, sample_filter, wavelet_buckets;
}

namespace wordram::catalogue {

Catalogue any_space() {
    using enum Resource;
    // toolbox/passes.hpp derives the minimum, and that a pass divides the candidates by room / l².
    const std::string least = "(min(N, 2*max(lg(N) - 3, 9)^2) + 2*lg(N) + 64)*w";
    const std::string sorting_passes = "3 + lg(N*w/S)/max(lg(S/w/max(lg(N) - 3, 9)^2) - 2, 1)";
    const std::string all_passes = "lgstar(N) + " + sorting_passes;
    const auto per_pass = [](const char* cost, const std::string& count) {
        return cost + ("*N*(" + count + ") + ");
    };
    const std::string buckets_steps =
        per_pass("14", all_passes) +
        "5000*N*(lgstar(N/S) + 1) + 7700*min(N, S/w) + 4500*min(N, S/10)";
    const std::string sample_rounds = "1 + 4*lg(N)/lg(min(S/w/2, N^(2/3)))";
    return {
        {.name = "munro-paterson",
         .select = selection::munro_paterson,
         .model = Model::streaming,
         .space = least,
         .adapts = true,
         .claims = {{steps,
                     per_pass("14", sorting_passes) + "36*N*(lg(S/w) + 5) + 7700*min(N, S/w)"},
                    {comparisons,
                     per_pass("2", sorting_passes) + "2*N*(lg(S/w) + 5) + 600*min(N, S/w)"},
                    {passes, sorting_passes}},
         .reasons =
             "A pass takes 2 comparisons and 14 steps a key. The passes see 2N candidates in all, "
             "each merged lg s + 5 times at 18 steps. The last may select among s cells 17 times.",
         .time = "O(N lg s + N lg N / lg s)",
         .source = "Munro and Paterson (1980), as in section 2.1",
         .summary = "filters from a sample that is merged and thinned, pass by pass"},
        {.name = "frederickson",
         .select = selection::frederickson,
         .model = Model::streaming,
         .space = least,
         .adapts = true,
         .claims = {{steps,
                     per_pass("14", all_passes) + "2500*N*(lgstar(N*w/S) + 1) + 7700*min(N, S/w)"},
                    {comparisons,
                     per_pass("2", all_passes) + "190*N*(lgstar(N*w/S) + 1) + 600*min(N, S/w)"},
                    {passes, all_passes}},
         .reasons = "As munro-paterson, but a pass with quantiles selects among 5N cells in all, "
                    "at 35 comparisons and 450 steps each at worst, and d grows as a tower.",
         .time = "O(N lg*(N/s) + N lg N / lg s)",
         .source = "Frederickson (1987) and Chan (2010), as in section 2.2",
         .summary = "munro-paterson, with quantiles instead of sorting while candidates are many"},
        {.name = "wavelet-buckets",
         .select = selection::wavelet_buckets,
         .space = least,
         .adapts = true,
         .claims = {{steps, buckets_steps},
                    {comparisons,
                     per_pass("2", all_passes) +
                         "400*N*(lgstar(N/S) + 1) + 600*min(N, S/w) + 144*min(N, S/10)"}},
         .reasons = "Frederickson's passes, at twice the cost where aimed, and then wavelet-stack "
                    "on S/10 candidates, whose bucket scans read the tape eight times in all.",
         .time = "O(N lg*(N/S) + N lg N / lg S)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 5",
         .summary =
             "frederickson down to S/10 candidates, then a count vector and a wavelet stack"},
        {.name = "sample-filter",
         .select = selection::sample_filter,
         .space = least,
         .adapts = true,
         .parameters = {{"rounds", 0, "the rounds allowed before wavelet-buckets takes over"}},
         .claims = {{steps, "(45*N + 5400*N^(2/3))*(" + sample_rounds + ") + " + buckets_steps},
                    {comparisons, "(1.5*N + 40*N^(2/3))*(" + sample_rounds + ")",
                     Guarantee::expected}},
         .reasons =
             "A round takes 1.5 comparisons and at most 45 steps a key, and selects twice in the "
             "sample. It misses with a chance below 1 in 10,000, and then wavelet-buckets runs.",
         .time = "O(N lg N / lg S) unless a round misses; wavelet-buckets' bound at worst",
         .source = "in the manner of Floyd and Rivest (1975), not in the paper",
         .summary = "filters from a random sample, and one block scan a round"},
    };
}

}  // namespace wordram::catalogue
