#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/ranked_bits.hpp>

namespace wordram {

RankedBits::RankedBits(BitArray& bits) {
    bits_.exchange(bits);
    const Word blocks = divide_up(size(), block_bits());
    landmarks_.reset(blocks + 1, bits_for(size()));
    Word ones = 0;
    for (Word block = 0; block < blocks; ++block) {
        const Word start = block * block_bits();
        ones += count_ones(bits_, start, start + min(block_bits(), size() - start));
        landmarks_[block + 1] = ones;
    }
}

Value RankedBits::rank(const Word& end) const {
    const Word block = end / block_bits();
    const Word start = block * block_bits();
    if (end - start <= block_bits() / 2) return landmarks_[block] + count_ones(bits_, start, end);
    const Word next = start + min(block_bits(), size() - start);
    require(end <= next, "rank goes up to the length of the vector");
    return landmarks_[block + 1] - count_ones(bits_, end, next);
}

}  // namespace wordram
