// Solves the problem in distinct_keys.hpp: it counts the keys that have no equal to their left.
#include <wordram/machine/algorithm.hpp>

using namespace wordram;

namespace {

bool is_first_of_its_key(const Tape& tape, const Word& position) {
    const Element key = tape.read(position);
    for (Word earlier = 0; earlier < position; ++earlier) {
        if (tape.compare(earlier, key) == 0) return false;
    }
    return true;
}

}  // namespace

Value count_firsts(const Tape& tape) {
    Word firsts = 0;
    for (Word position = 0; position < tape.size(); ++position) {
        if (is_first_of_its_key(tape, position)) ++firsts;
    }
    return firsts;
}
