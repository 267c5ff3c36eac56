// The algorithms that make use of any S from about 4·lg³N bits up.
#include <wordram/algorithms/catalogue/lemmas.hpp>
#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection frederickson, greenwald_khanna, munro_paterson, sample_filter, wavelet_buckets;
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
    const Lemmas of_passes = of_sampling_passes() + of_the_last_pass();
    // A block of 12 lg N + 5 is sure to halve the candidates. toolbox/summary.cpp has its bits.
    const std::string summary_least =
        "(12*lg(N) + 6)*(4*w + 6*lg(N + 2) + 3*lg(200*lg(N)) + 18) + 57*w";
    // A block is at least a tenth of the words, and a pass leaves 7(6H + 2)/6B of the candidates.
    const std::string summary_passes =
        "min(3 + lg(N*w/S)/max(lg(S/w/lg(N)/100) - 1, 1), lg(N) + 2)";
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
         .reasons = "A pass takes 2 comparisons a key, and 14 steps with the walk through its "
                    "buffers. The "
                    "passes see 2N candidates in all, each at 18*(lg s + 5) steps. The last may "
                    "select among s "
                    "cells 17 times, at 450 steps a cell.",
         .time = "O(N lg s + N lg N / lg(s / lg^2 N))",
         .source = "Munro and Paterson (1980), as in section 2.1",
         .summary = "filters from a sample that each pass merges and thins",
         .lemmas = of_passes},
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
         .reasons =
             "As munro-paterson, but a pass with quantiles selects among 5N cells in all, "
             "at 35 comparisons and 450 steps each and 50 to keep them, and d grows as a tower.",
         .time = "O(N lg*(N/s) + N lg N / lg(s / lg^2 N)), which is O(N lg N) at the least S",
         .source = "Frederickson (1987) and Chan (2010), as in section 2.2",
         .summary = "munro-paterson, with quantiles in place of sorting",
         .lemmas = of_passes},
        {.name = "wavelet-buckets",
         .select = selection::wavelet_buckets,
         .space = least,
         .adapts = true,
         .claims = {{steps, buckets_steps},
                    {comparisons,
                     per_pass("2", all_passes) +
                         "400*N*(lgstar(N/S) + 1) + 600*min(N, S/w) + 144*min(N, S/10)"}},
         .reasons = "Frederickson's passes, at twice the cost where aimed, and then wavelet-stack "
                    "on S/10 candidates, at its 3,555 steps each and 5*190 for the count vector. "
                    "Its bucket scans "
                    "read the tape eight times in all.",
         .time = "O(N lg*(N/S) + N lg N / lg(S / lg^3 N))",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 5",
         .summary = "frederickson, then a count vector and a wavelet stack",
         .lemmas = Lemmas{{"count vector: steps <= 8*N + 5*n + 20",
                           "The filters, and one bit for each candidate."}} +
                   of_pruning() + of_stack_rounds("n*(14*i + 28) + 10*min(N, n*length)") +
                   of_bit_vectors() + of_passes},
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
         .summary = "filters from a random sample, and one scan a round"},
        {.name = "greenwald-khanna",
         .select = selection::greenwald_khanna,
         .model = Model::streaming,
         .space = "min(" + least + " + 4*w, " + summary_least + ")",
         .adapts = true,
         .parameters = {{"block", 2,
                         "the size of a summary's block, if it is to be less than S allows"}},
         .claims = {{steps,
                     per_pass("14", summary_passes) +
                         "3*N*(18*lg(S/w) + 260) + 2000*lg(S/w)*min(N, S/w) + 7700*min(N, S/w)"},
                    {comparisons,
                     per_pass("2", summary_passes) + "3*N*(lg(S/w) + 5) + 600*min(N, S/w)"},
                    {passes, summary_passes}},
         .reasons =
             "A pass takes 14 steps a key. All but one halve the candidates, so they see 3N in "
             "all, "
             "each at 18*lg s + 130 steps to absorb and 130 to sweep. A sweep fails at most 6 lg s "
             "times in a pass. The last pass is that of munro-paterson.",
         .time = "O(N lg s + N lg N / lg(s / lg N))",
         .source =
             "with the summary of Greenwald and Khanna (2001), reconstructed; not in the paper",
         .summary = "filters from a quantile summary, pass by pass",
         .lemmas =
             Lemmas{
                 {"summary pass: left <= 2*n/precision + 1",
                  "Each filter is within one gap of the answer."},
                 {"summary pass: steps <= 8*N + 8*n + 3*min(16*N, S/w) + 250",
                  "The filters, the block, and one walk through the entries."},
                 {"absorb a block: steps <= n*(18*lg(n) + 130) + 60",
                  "Sorting takes 18 steps a level. Then three times as many entries age and move."},
                 {"sweep: steps <= 42*n + 50",
                  "An entry is moved once, dropped once and passed over once."},
                 {"sweep: left <= min(n, (6*lg(blocks + 1) + 2)*precision + 1)",
                  "Each band keeps under 6 entries for each unit of precision. No input is known "
                  "that keeps more than about one."}} +
             of_the_last_pass()},
    };
}

}  // namespace wordram::catalogue
