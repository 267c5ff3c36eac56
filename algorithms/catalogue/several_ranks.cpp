// Several ranks at once, and a rank that need not be exact. In a bound, `ranks` is how many.
#include <wordram/algorithms/catalogue/parts.hpp>
#include <wordram/algorithms/solver.hpp>
#include <wordram/problems/built_in.hpp>

namespace wordram::selection {
decltype(problems::select_many())::Entry sample_filter_many, wavelet_stack_many;
decltype(problems::near_rank())::Entry sample_and_count, summary_near_rank;
decltype(problems::min_max())::Entry min_max_pairs;
}  // namespace wordram::selection

namespace wordram::catalogue {

Catalogue several_ranks() {
    using enum Resource;
    // The two that sample fall back on these, and inherit their bounds.
    const Catalogue exact = any_space();
    const Algorithm& buckets = find_algorithm("wavelet-buckets", exact);
    const Algorithm& filter = find_algorithm("sample-filter", exact);
    const Algorithm& summary = find_algorithm("greenwald-khanna", exact);
    const std::string batches = "(ranks/min(max(sqrt(S/w)/10 - 1, 1), 64) + 1)";
    return {
        {.name = "sample-filter-many",
         .space = buckets.space + " + 64*w",
         .adapts = true,
         .parameters = {{"rounds", 0, "the rounds allowed before wavelet-buckets takes over"}},
         .claims = {{steps, "ranks*((lg(N) + 1)*N*(30*min(ranks, 64) + 6400) + " +
                                buckets.claims[0].bound + ")"},
                    {comparisons,
                     "(N + 8*min(N, 3*S/w))*(2*lg(min(ranks, 64)) + 6)*(lg(max(N*w/S, 1)) + 2)*" +
                         batches,
                     Guarantee::expected}},
         .reasons =
             "A round sends each key down a tree of the windows, and selects lg(ranks) + 1 times "
             "in "
             "the sample for each side. It halves the candidates at least. At worst every batch "
             "misses in its last round, and wavelet-buckets finds one rank.",
         .time = "O(N lg Q) for Q ranks if S holds (QN)^(2/3) positions; Q times wavelet-buckets' "
                 "bound at worst",
         .source = "in the manner of Floyd and Rivest (1975), not in the paper",
         .summary = "one sample and one scan for all ranks",
         .solver = solves(problems::select_many(), selection::sample_filter_many)},
        {.name = "wavelet-stack-many",
         .space = "6.5*N + lg(N)^2 + (2*lg(N) + 60*lg(lg(N)) + 7*lg(ranks) + 110)*w",
         .claims = {{steps, "N*(610*lg(ranks)^2 + 4000*lg(ranks) + 5500) + 500"},
                    {comparisons, "N*(125*lg(ranks) + 220)"}},
         .reasons =
             "The rounds see (2.41 lg Q + 5)N candidates in all, each at 37 comparisons, 500 "
             "steps, "
             "and 210 more for each level of the stack. The last stage selects lg Q + 1 times.",
         .time = "O(N lg Q) comparisons and O(N lg^2 Q) steps for Q ranks",
         .source = "section 4 with the recursion of Dobkin and Munro (1981), not in the paper",
         .summary = "wavelet-stack on both sides of each pivot",
         .solver = solves(problems::select_many(), selection::wavelet_stack_many)},
        {.name = "sample-and-count",
         .space = filter.space + " + 2*w",
         .adapts = true,
         .claims = {{steps, "75*N + 200 + " + filter.claims[0].bound},
                    {comparisons, "1.5*N + " + filter.claims[1].bound, Guarantee::expected}},
         .reasons =
             "The count takes a comparison and 11 steps a key, and the sample is at most N/8. "
             "Then sample-filter may run.",
         .time = "O(N) if S holds (2N/slack)^2 positions; sample-filter's bound otherwise",
         .source = "random sampling, not in the paper",
         .summary = "a sampled guess, and a pass to confirm it",
         .solver = solves(problems::near_rank(), selection::sample_and_count)},
        {.name = "summary-near-rank",
         .model = Model::streaming,
         .space = summary.space,
         .adapts = true,
         .claims = summary.claims,
         .reasons = "Those of greenwald-khanna, which it is, but that it may stop early.",
         .time = "one pass and O(N lg s) if S holds O(N lg N / slack) words",
         .source = summary.source,
         .summary = "a quantile summary, often in one pass",
         .solver = solves(problems::near_rank(), selection::summary_near_rank)},
        {.name = "min-max-pairs",
         .model = Model::streaming,
         .space = "5*w + 1",
         .claims = {{steps, "9*N + 12"}, {comparisons, "(3*N + 1)/2 - 2"}, {passes, "1"}},
         .reasons = "A pair takes three comparisons and at most 18 steps. The first key or pair "
                    "takes two comparisons fewer.",
         .time = "O(N)",
         .source = "Pohl (1972)",
         .summary = "compares within pairs first",
         .solver = solves(problems::min_max(), selection::min_max_pairs)},
    };
}

}  // namespace wordram::catalogue
