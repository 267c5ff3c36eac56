// munro-paterson: the paper's section 2.1 (Munro and Paterson, 1980). It streams.
//
// Each pass sorts the candidates block by block into a sample, and takes two closer filters from
// it. With s words that divides them by about s / lg²N. So from s = lg^(2+ε) N up, it takes O(lg N
// / lg s) passes and O(N lg s + N lg N / lg s) steps, and at s = Θ(lg²N) it takes Θ(lg N) passes.
//
// Invariant: the answer lies strictly between the filters, with at most `at_most` candidates.
#include <wordram/algorithms/toolbox/passes.hpp>

namespace wordram::selection {

Value munro_paterson(const Tape& tape, Word k) {
    Bracket bracket{tape};
    while (!one_pass_will_do(tape, bracket)) {
        sampling_pass(tape, bracket, k, /*quantiles=*/tape.size());
    }
    return last_pass(tape, bracket, k);
}

}  // namespace wordram::selection
