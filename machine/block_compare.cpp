// Highway compiles the kernel once for each instruction set, by including this file again.
#include <wordram/machine/block_compare.hpp>
#include <wordram/machine/meter.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wordram/machine/block_compare.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wordram::detail::HWY_NAMESPACE {

/// The keys that are below `pivot`, or with `or_equal` not above it. Bits from `count` on are junk.
std::uint64_t compare_keys(const std::int64_t* keys, std::uint64_t count, std::int64_t pivot,
                           bool or_equal) {
    namespace hn = hwy::HWY_NAMESPACE;
    const hn::CappedTag<std::int64_t, 8> lanes;  // So that a mask fits a byte.
    const auto pivots = hn::Set(lanes, pivot);
    std::uint64_t result = 0;
    std::uint64_t i = 0;
    for (; i + hn::Lanes(lanes) <= count; i += hn::Lanes(lanes)) {
        const auto some = hn::LoadU(lanes, keys + i);
        std::uint64_t bits = 0;
        hn::StoreMaskBits(lanes, or_equal ? hn::Lt(pivots, some) : hn::Lt(some, pivots),
                          reinterpret_cast<std::uint8_t*>(&bits));
        result |= bits << i;
    }
    for (; i < count; ++i) {
        result |= static_cast<std::uint64_t>(or_equal ? pivot < keys[i] : keys[i] < pivot) << i;
    }
    return or_equal ? ~result : result;
}

}  // namespace wordram::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wordram::detail {

HWY_EXPORT(compare_keys);

std::uint64_t less_than_pivot(const std::int64_t* keys, std::uint64_t first, std::uint64_t count,
                              std::uint64_t pivot) {
    const auto compare = [&](bool or_equal) {
        return HWY_DYNAMIC_DISPATCH(compare_keys)(keys + first, count, keys[pivot], or_equal);
    };
    if (pivot <= first) return compare(false) & low_mask(count);
    const std::uint64_t earlier = compare(true) & low_mask(pivot - first);
    return (pivot - first >= count ? earlier : earlier | compare(false)) & low_mask(count);
}

}  // namespace wordram::detail
#endif
