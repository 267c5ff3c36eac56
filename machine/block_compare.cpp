// Highway compiles the kernel once for each instruction set, by including this file again.
#include <wordram/machine/block_compare.hpp>
#include <wordram/machine/meter.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wordram/machine/block_compare.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wordram::detail::HWY_NAMESPACE {

/// A scan goes forwards, and waits for memory unless it asks this far ahead.
constexpr std::size_t bytes_ahead = 2048;

/// The keys that are below `pivot`, or with `or_equal` not above it. `room` keys can be read.
template <bool or_equal, class Number>
std::uint64_t compare_keys(const Number* keys, std::uint64_t count, std::uint64_t room,
                           Number pivot) {
    std::uint64_t result = 0;
    std::uint64_t i = 0;
    // Where Highway would only imitate vectors, the plain loop is faster.
    if constexpr (HWY_TARGET != HWY_EMU128 && HWY_TARGET != HWY_SCALAR) {
        namespace hn = hwy::HWY_NAMESPACE;
        const hn::CappedTag<Number, 32> lanes;
        const auto pivots = hn::Set(lanes, pivot);
        const bool has_room = room >= 64 + bytes_ahead / sizeof(Number);
        for (; has_room && i < count; i += hn::Lanes(lanes)) {
            __builtin_prefetch(keys + i + bytes_ahead / sizeof(Number));
            const auto some = hn::LoadU(lanes, keys + i);
            std::uint64_t bits = 0;
            hn::StoreMaskBits(lanes, or_equal ? hn::Lt(pivots, some) : hn::Lt(some, pivots),
                              reinterpret_cast<std::uint8_t*>(&bits));
            result |= bits << i;
        }
    }
    for (; i < count; ++i)
        result |= static_cast<std::uint64_t>(or_equal ? pivot < keys[i] : keys[i] < pivot) << i;
    return or_equal ? ~result : result;
}

template <class Number>
std::uint64_t compare_block(const void* data, std::uint64_t size, std::uint64_t first,
                            std::uint64_t count, std::uint64_t pivot) {
    const auto* keys = static_cast<const Number*>(data);
    if (pivot <= first) return compare_keys<false>(keys + first, count, size - first, keys[pivot]);
    const std::uint64_t earlier =
        compare_keys<true>(keys + first, count, size - first, keys[pivot]);
    if (pivot - first >= count) return earlier;
    return (earlier & low_mask(pivot - first)) |
           compare_keys<false>(keys + first, count, size - first, keys[pivot]);
}

struct ChooseKernel {
    BlockComparer operator()(std::monostate /*none*/) const { return {}; }
    template <class Number>
    BlockComparer operator()(const Number* keys) const {
        return {keys, compare_block<Number>};
    }
};

template <std::size_t index = 0>
BlockComparer choose_from(const PlainKeys& keys) {
    if constexpr (index + 1 < std::variant_size_v<PlainKeys>) {
        if (keys.index() != index) return choose_from<index + 1>(keys);
    }
    return ChooseKernel{}(std::get<index>(keys));
}

BlockComparer choose_kernel(const PlainKeys* keys) { return choose_from(*keys); }

}  // namespace wordram::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace wordram::detail {

HWY_EXPORT(choose_kernel);

BlockComparer block_comparer_for(const PlainKeys& keys) {
    return HWY_DYNAMIC_DISPATCH(choose_kernel)(&keys);
}

}  // namespace wordram::detail
#endif
