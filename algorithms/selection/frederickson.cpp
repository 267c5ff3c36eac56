// frederickson: the paper's section 2.2 (Frederickson, 1987), with Chan's switch. It streams.
//
// From s = lg^(2+ε) N words up, O(N lg*(N/s) + N lg N / lg s) steps. It is munro-paterson, but
// while the candidates are many it finds a few quantiles of each block instead of sorting it.
//
// Invariant: the answer lies strictly between the filters, and each pass takes O(N) steps.
#include <wordram/algorithms/toolbox/passes.hpp>

namespace wordram::selection {

Value frederickson(const Tape& tape, Word k) {
    Bracket bracket{tape};
    while (!one_pass_will_do(tape, bracket)) {
        sampling_pass(tape, bracket, k, affordable_quantiles(tape, bracket));
    }
    return last_pass(tape, bracket, k);
}

}  // namespace wordram::selection
