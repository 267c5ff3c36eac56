// The algorithms that select in linear time. Selection in the workspace takes 2·lg N + 32 words.
#include <wordram/algorithms/catalogue/lemmas.hpp>
#include <wordram/algorithms/catalogue/parts.hpp>

namespace wordram::selection {
Selection array_select, bfprt, bit_vector, wavelet_stack, wavelet_stack_literal,
    wavelet_stack_textbook;
}

namespace wordram::catalogue {
namespace {

std::string per_key(int cost) { return std::to_string(cost) + "*N"; }

/// A finger takes 14 steps on each level. It needs a select only to move a word or more.
const char* const stack_scan = "n*(14*i + 7)";
const Lemmas few_selects{{"prune: rounds <= 4*N/w + 2*i + 1",
                          "A select moves a finger by w bits or more, and the levels hold 4N. One "
                          "more round is the push."}};

/// By the lemma on pruning, the rounds and the finish see 5N candidates in all, the medians
/// included. Weighted by the stack's height that is 15N.
std::vector<Claim> claims_of_section_4(CostOfACell inner) {
    constexpr int candidates = 5;
    constexpr int own_steps = 25;
    constexpr int fingers = 2 * 14 * 15;
    // Two scans in each of at most w/2 rounds.
    constexpr int selects = 4 * 190;
    return {{Resource::steps,
             per_key(candidates * (inner.steps + own_steps) + fingers + selects) + " + 500"},
            {Resource::comparisons, per_key(candidates * (inner.comparisons + 1))}};
}

Algorithm section_4(const char* name, Selection* select, CostOfACell inner,
                    const Lemmas& of_inner) {
    return {.name = name,
            .select = select,
            .space = "6.5*N + lg(N)^2 + (2*lg(N) + 35*lg(lg(N)) + 80)*w",
            .claims = claims_of_section_4(inner),
            .reasons =
                "A round leaves 3/4, so the levels hold 4N bits, their directories a third more, "
                "and a group N. "
                "All rounds see 5N candidates, each at " +
                std::to_string(inner.steps) +
                " steps to select and 25 to copy and mark. The fingers take 2*14*15N steps, and "
                "the selects "
                "of at most w scans 190*4N.",
            .time = "O(N)",
            .lemmas = of_pruning() + of_stack_rounds(stack_scan) + few_selects + of_bit_vectors() +
                      of_inner};
}

Algorithm described(Algorithm algorithm, const char* source, const char* summary) {
    algorithm.source = source;
    algorithm.summary = summary;
    return algorithm;
}

}  // namespace

Catalogue linear_time() {
    using enum Resource;
    const char* const positions = "N*lg(N) + (2*lg(N) + 40)*w";
    return {
        {.name = "bfprt",
         .select = selection::bfprt,
         .space = positions,
         .claims = {{steps, per_key(textbook_cell.steps) + " + 100"},
                    {comparisons, per_key(textbook_cell.comparisons)}},
         .reasons = "Each round recurses on 1/5 and 7/10 of its cells, so the total is ten times "
                    "the first round.",
         .time = "O(N)",
         .source = "Blum, Floyd, Pratt, Rivest and Tarjan (1973)",
         .summary = "median of medians over an array of positions",
         .lemmas = of_textbook_selection()},
        described(section_4("wavelet-stack", selection::wavelet_stack, sampled_cell,
                            of_sampled_selection()),
                  "Elmasry, Juhl, Katajainen and Satti (2014), section 4",
                  "median of medians, with candidates in a wavelet stack"),
        {.name = "wavelet-stack-literal",
         .select = selection::wavelet_stack_literal,
         .space = "10.5*N + lg(N)^2 + (16*lg(N) + 56*lg(lg(N)) + 80)*w",
         .claims = {{steps,
                     "(" +
                         std::to_string(8 * (sampled_cell.steps + 25) + 2 * 14 * 42 + 2 * 7 * 190) +
                         " + 56*lg(N))*N + 500"},
                    {comparisons, per_key(8 * (sampled_cell.comparisons + 1))}},
         .reasons =
             "As wavelet-stack, but a round may leave 5/6, so there are 8N candidates in all, 42N "
             "by "
             "height, and 7N bits in the levels. Two groups may last for lg N rounds, and each of "
             "those twice scans 2N / lg N candidates through up to lg N levels.",
         .time = "O(N lg N), where the paper says O(N)",
         .source = "Elmasry, Juhl, Katajainen and Satti (2014), section 4 as printed",
         .summary = "wavelet-stack with full groups and a short last one",
         .lemmas =
             Lemmas{{"prune: left <= max(5*n/6 + groups, (n + N/lg(N) + 1)/2 + N/lg(N)/2)",
                     "Four groups may lose only a sixth, and two only half of the short one."}} +
             of_stack_rounds(stack_scan) + of_bit_vectors() + of_sampled_selection()},
        {.name = "bit-vector",
         .select = selection::bit_vector,
         .space = "N + 2*(sqrt(N) + 1)*lg(N) + (2*lg(N) + 64)*w",
         .claims = {{steps, per_key(5 * (sampled_cell.steps + 60) + 3 * 12 * 2) + " + 500"},
                    {comparisons, per_key(5 * (sampled_cell.comparisons + 2))}},
         .reasons = "The vector, a group and the medians. All rounds see 5N candidates, each at "
                    "450 steps to "
                    "select and 60 to scan three times. There are under 2w rounds, whose scans "
                    "take 12 steps a word.",
         .time = "O(N)",
         .source = "a variant of section 4, not in the paper",
         .summary = "median of medians, with candidates in one bit vector",
         .lemmas = of_pruning() +
                   Lemmas{{"median of medians: steps <= 12*n + 12*N/w + 40*groups + 150",
                           "One scan, at 12 steps for a candidate and for a word."},
                          {"prune: steps <= 30*n + 24*N/w + 100",
                           "One scan counts, and another prunes."}} +
                   of_sampled_selection()},
        {.name = "array-select",
         .select = selection::array_select,
         .space = positions,
         .claims = {{steps, per_key(sampled_cell.steps) + " + 100"},
                    {comparisons, per_key(sampled_cell.comparisons)}},
         .reasons = "Three poor splits, good ones that each leave 3/4, and then bfprt.",
         .time = "O(N)",
         .source = "in the manner of Floyd and Rivest (1975) and Musser (1997), not in the paper",
         .summary = "sampled quickselect over an array of positions",
         .lemmas = of_sampled_selection()},
        described(section_4("wavelet-stack-textbook", selection::wavelet_stack_textbook,
                            textbook_cell, of_textbook_selection()),
                  "section 4, with Blum, Floyd, Pratt, Rivest and Tarjan (1973) inside",
                  "wavelet-stack with the inner selection of bfprt"),
    };
}

}  // namespace wordram::catalogue
