#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/select_in_place.hpp>

using namespace wordram;

void by_cells(const Tape& tape, const Tape::List& ranks) {
    Array positions{"positions", tape.size(), position_bits(tape)};
    for (Word i = 0; i < tape.size(); ++i) positions[i] = i;
    const Word block = parameter("block", 8);
    for (Word asked = 0; asked < ranks.size(); ++asked) {
        const Word target = ranks[asked] - 1;
        select_in_place<Array, true>(tape, positions, 0, tape.size(), target);
        const Element found = tape.read(positions[target]);
        const Phase::Round round{"count", tape.size()};
        Word below = 0;
        for (Word first = 0; first < tape.size(); first += block)
            below += popcount(tape.less_in_cells(positions, first, min(block, tape.size() - first), found));
        require(below == target, "the rank");
        output(position_of(found));
    }
}

Value rises(const Tape& tape, Word gap) {
    BitArray marks{"marks", tape.size()};
    for (Word i = gap; i < tape.size(); ++i) {
        const Tape::Order order = tape.compare(i - gap, i);
        if (order != 0 && order < 0) marks[i] = 1;
    }
    return marks.count_ones(0, tape.size());
}
