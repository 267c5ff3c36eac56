#include <wordram/algorithms/toolbox/wavelet_stack.hpp>

namespace wordram {

void WaveletStack::push(BitArray& survivors) {
    const Phase::Round round{"push a level", survivors.size()};
    require(survivors.size() == active_, "a new level needs one bit for each active element");
    levels_.push(survivors);
    active_ = levels_[height() - 1].vector.ones();
}

void WaveletStack::pop() {
    require(height() > 0, "the wavelet stack has no level to pop");
    active_ = levels_[height() - 1].vector.size();
    levels_.pop();
}

bool WaveletStack::active(Word position) const {
    const Phase::Round round{"active", height()};
    require(position < elements_, "the wavelet stack has no such element");
    for (Word level = 0; level < height(); ++level) {
        const detail::RankedBits& vector = levels_[level].vector;
        if (vector.bits()[position] == 0) return false;
        position = vector.rank(position);
    }
    return true;
}

Value WaveletStack::index(Word j) const {
    const Phase::Round round{"index", height()};
    require(j >= 1 && j <= active_, "index asks for an active element that is not there");
    for (Word above = height(); above > 0; --above) {
        const Level& level = levels_[above - 1];
        j = level.ones.select(level.vector, j) + 1;
    }
    return j - 1;
}

}  // namespace wordram
