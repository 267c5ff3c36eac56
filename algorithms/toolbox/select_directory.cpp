#include <wordram/algorithms/toolbox/arithmetic.hpp>
#include <wordram/algorithms/toolbox/select_directory.hpp>

namespace wordram::detail {
namespace {

constexpr int blocks_in_dense_interval = 16;

/// K.
Value interval_targets() { return RankedBits::block_bits(); }

/// The targets before a block, which may be `blocks()`.
template <int target>
Value targets_before(const RankedBits& vector, const Word& block) {
    if constexpr (target == 1) {
        return vector.landmark(block);
    } else {
        const Word ones = vector.landmark(block);
        if (block == vector.blocks()) return vector.size() - ones;
        return block * RankedBits::block_bits() - ones;
    }
}

template <int target>
Value all_targets(const RankedBits& vector) {
    return targets_before<target>(vector, vector.blocks());
}

/// A word of the vector, with ones where the targets are.
template <int target>
Value targets_at(const RankedBits& vector, const Word& offset) {
    if constexpr (target == 1) {
        return vector.bits().word_at(offset);
    } else {
        return ~vector.bits().word_at(offset);
    }
}

/// The block, `block` or later, of the target that has `earlier` targets before it.
template <int target>
Value walk_to(const RankedBits& vector, Word block, const Word& earlier) {
    while (targets_before<target>(vector, block + 1) <= earlier) ++block;
    return block;
}

/// Calls `visit(targets before it, first block, last block)` for each interval in turn.
template <int target, class Visit>
void for_each_interval(const RankedBits& vector, const Visit& visit) {
    const Word total = all_targets<target>(vector);
    Word last = 0;
    for (Word earlier = 0; earlier < total;) {
        const Word end = earlier + min(total - earlier, interval_targets());
        const Word first = walk_to<target>(vector, last, earlier);
        last = walk_to<target>(vector, first, end - 1);
        visit(earlier, first, last);
        earlier = end;
    }
}

bool sparse(const Word& first, const Word& last) {
    return last - first >= blocks_in_dense_interval;
}

}  // namespace

template <int target>
SelectDirectory<target>::SelectDirectory(const RankedBits& vector) {
    const Word number_bits = bits_for(vector.blocks());
    Word offset = 0;
    Word intervals = 0;
    const auto skip_table = [&](const Word& first, const Word& last) {
        offset += interval_targets() + (last - first + 1) * number_bits;
    };

    for_each_interval<target>(vector, [&](const Word&, const Word& first, const Word& last) {
        ++intervals;
        if (sparse(first, last)) skip_table(first, last);
    });
    tables_.reset(offset);
    samples_.reset(intervals, max(number_bits, bits_for(offset)) + 1);

    offset = 0;
    for_each_interval<target>(
        vector, [&](const Word& earlier, const Word& first, const Word& last) {
            const Word interval = earlier / interval_targets();
            if (!sparse(first, last)) {
                samples_[interval] = 2 * first;
                return;
            }
            samples_[interval] = 2 * offset + 1;
            Word number_at = offset + interval_targets();
            for (Word block = first; block <= last; ++block) {
                const Word before = max(targets_before<target>(vector, block), earlier);
                if (before == targets_before<target>(vector, block + 1)) continue;
                tables_[offset + (before - earlier)] = 1;
                tables_.field(number_at, number_bits) = block;
                number_at += number_bits;
            }
            skip_table(first, last);
        });
}

template <int target>
Value SelectDirectory<target>::block_of(const RankedBits& vector, const Word& earlier) const {
    const Word sample = samples_[earlier / interval_targets()];
    if ((sample & 1) == 0) return walk_to<target>(vector, sample >> 1, earlier);

    const Word table = sample >> 1;
    const Word entry = tables_.count_ones(table, earlier % interval_targets() + 1) - 1;
    const Word number_bits = bits_for(vector.blocks());
    return tables_.field(table + interval_targets() + entry * number_bits, number_bits);
}

template <int target>
Value SelectDirectory<target>::select(const RankedBits& vector, const Word& j) const {
    const Phase::Round round{"select a bit", vector.size()};
    require(j >= 1 && j <= all_targets<target>(vector), "select asks for a bit that is not there");
    Word skip = j - 1;
    const Word block = block_of(vector, skip);
    skip -= targets_before<target>(vector, block);
    for (Word offset = block * RankedBits::block_bits();; offset += word_bits()) {
        const Word word = targets_at<target>(vector, offset);
        if (skip < popcount(word)) return offset + select_in_word(word, skip);
        skip -= popcount(word);
    }
}

template class SelectDirectory<0>;
template class SelectDirectory<1>;

}  // namespace wordram::detail
