#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/ranked_bits.hpp>

namespace wordram::detail {

RankedBits::RankedBits(BitArray& bits) {
    bits_.exchange(bits);
    const Word blocks = divide_up(size(), block_bits());
    landmarks_.reset(blocks + 1, bits_for(size()));
    Word ones = 0;
    for (Word block = 0; block < blocks; ++block) {
        const Word start = block * block_bits();
        ones += bits_.count_ones(start, min(block_bits(), size() - start));
        landmarks_[block + 1] = ones;
    }
}

}  // namespace wordram::detail
