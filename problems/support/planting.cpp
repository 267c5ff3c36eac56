#include <numeric>
#include <utility>

#include <wordram/machine/split_mix.hpp>
#include <wordram/problems/support/planting.hpp>

namespace wordram::problems {
namespace {

/// Keeps the keys independent of the machine's own random words under the same seed.
constexpr std::uint64_t planting_offset = 0x706c616e74;

/// std::shuffle differs between libraries.
void shuffle(std::vector<std::int64_t>& keys, SplitMix& random) {
    for (std::size_t size = keys.size(); size > 1; --size)
        std::swap(keys[size - 1], keys[random.next() % size]);
}

}  // namespace

std::vector<std::int64_t> planted(std::uint64_t n, const std::vector<std::uint64_t>& counts,
                                  std::uint64_t seed) {
    SplitMix random{SplitMix{seed + planting_offset}.next()};
    std::vector<std::int64_t> keys(n);
    std::iota(keys.begin(), keys.end(), 1);
    shuffle(keys, random);
    std::uint64_t filled = 0;
    for (const std::uint64_t count : counts) {
        const std::uint64_t first = filled;
        for (; filled < n && filled - first < count; ++filled) keys[filled] = keys[first];
    }
    shuffle(keys, random);
    return keys;
}

}  // namespace wordram::problems
