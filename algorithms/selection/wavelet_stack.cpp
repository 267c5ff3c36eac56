// wavelet-stack: the paper's section 4 (Theorem 4.1), with groups of equal size.
//
// Θ(N) steps and Θ(N) bits. A wavelet stack holds the candidates. A group has at most ⌈N / lg N⌉ of
// them, so its positions fit in about N bits. Each round drops a quarter or more, so the levels sum
// to at most 4N bits, and round i costs O(i) steps for each of at most (3/4)^i·N candidates.
#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/prune_and_search.hpp>
#include <wordram/algorithms/toolbox/stack_split.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram::selection {

namespace {

template <class Groups, class Inner = SampledSelection>
Value section_4(const Tape& tape, Word& k) {
    const Word lg_n = lg(tape.size());
    const Word group_limit = divide_up(tape.size(), lg_n);
    WaveletStack candidates{tape.size()};
    return prune_and_search<StackSplit<WaveletStack>, Groups, Inner>(tape, candidates, k,
                                                                     group_limit, group_limit);
}

}  // namespace

Value wavelet_stack(const Tape& tape, Word k) { return section_4<EqualGroups>(tape, k); }

/// With the inner selection of bfprt, for a fair comparison with that.
Value wavelet_stack_textbook(const Tape& tape, Word k) {
    return section_4<EqualGroups, TextbookSelection>(tape, k);
}

/// As printed. Once two groups are left, a round may only halve the short one: Θ(N lg N) steps.
Value wavelet_stack_literal(const Tape& tape, Word k) { return section_4<PrintedGroups>(tape, k); }

}  // namespace wordram::selection
