// Highway compiles the kernel once for each instruction set, by including this file again.
#include <algorithm>
#include <array>

#include <wordram/machine/block_compare.hpp>
#include <wordram/machine/meter.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "wordram/machine/block_compare.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace wordram::detail::HWY_NAMESPACE {

/// A scan goes forwards, and waits for memory unless it asks this far ahead.
constexpr std::size_t bytes_ahead = 4096;

constexpr auto single_bits = [] {
    std::array<std::uint64_t, 64> bits{};
    for (std::size_t i = 0; i < bits.size(); ++i) bits[i] = std::uint64_t{1} << i;
    return bits;
}();

namespace hn = hwy::HWY_NAMESPACE;

/// Bit i is set if key i is above the pivot, or without `above` if it is below. It compares 64 keys
/// however few are wanted, since a loop of fixed length has no branch to mispredict.
template <bool above, class Number>
HWY_INLINE std::uint64_t compare_64(const Number* keys, Number pivot) {
    const hn::CappedTag<Number, 32> lanes;
    const hn::RebindToUnsigned<decltype(lanes)> words;
    const auto pivots = hn::Set(lanes, pivot);
    auto places = hn::Zero(words);
    std::uint64_t result = 0;
#pragma GCC unroll 16
    for (std::uint64_t i = 0; i < 64; i += hn::Lanes(lanes)) {
        if (i * sizeof(Number) % 64 == 0)
            __builtin_prefetch(keys + i + bytes_ahead / sizeof(Number), 0, 2);
        const auto some = hn::LoadU(lanes, keys + i);
        const auto holds = above ? hn::Lt(pivots, some) : hn::Lt(some, pivots);
        if constexpr (sizeof(Number) == 8) {
            // A lane this wide can collect its own bits of the result.
            const auto bits = hn::LoadU(words, single_bits.data() + i);
            places = hn::Or(places, hn::IfThenElseZero(hn::RebindMask(words, holds), bits));
        } else {
            std::uint64_t bits = 0;
            hn::StoreMaskBits(lanes, holds, reinterpret_cast<std::uint8_t*>(&bits));
            result |= bits << i;
        }
    }
    if constexpr (sizeof(Number) == 8) result = hn::GetLane(hn::SumOfLanes(words, places));
    return result;
}

/// The keys that are below `pivot`, or with `or_equal` not above it. `room` keys can be read.
template <bool or_equal, class Number>
HWY_INLINE std::uint64_t compare_keys(const Number* keys, std::uint64_t count, std::uint64_t room,
                                      Number pivot) {
    // Where Highway would only imitate vectors, the plain loop is faster.
    if constexpr (HWY_TARGET != HWY_EMU128 && HWY_TARGET != HWY_SCALAR) {
        if (room >= 64 + bytes_ahead / sizeof(Number))
            return or_equal ? ~compare_64<true>(keys, pivot) : compare_64<false>(keys, pivot);
    }
    std::uint64_t result = 0;
    for (std::uint64_t i = 0; i < count; ++i)
        result |= static_cast<std::uint64_t>(or_equal ? keys[i] <= pivot : keys[i] < pivot) << i;
    return result;
}

template <class Number>
std::uint64_t compare_block(const void* data, std::uint64_t size, std::uint64_t first,
                            std::uint64_t count, std::uint64_t pivot) {
    const auto* keys = static_cast<const Number*>(data);
    const std::uint64_t earlier =
        pivot <= first ? 0 : compare_keys<true>(keys + first, count, size - first, keys[pivot]);
    if (pivot >= first + count) return earlier;
    return (earlier & low_mask(pivot - std::min(pivot, first))) |
           compare_keys<false>(keys + first, count, size - first, keys[pivot]);
}

template <class Number>
std::uint64_t compare_scattered(const void* data, const std::uint64_t* positions,
                                std::uint64_t count, std::uint64_t pivot) {
    const auto* keys = static_cast<const Number*>(data);
    for (std::uint64_t i = 0; i < count; ++i) __builtin_prefetch(keys + positions[i]);
    std::uint64_t result = 0;
    for (std::uint64_t i = 0; i < count; ++i) {
        const Number key = keys[positions[i]];
        result |= static_cast<std::uint64_t>(key < keys[pivot]) << i;
        if (key == keys[pivot]) result |= static_cast<std::uint64_t>(positions[i] < pivot) << i;
    }
    return result;
}

struct ChooseKernel {
    BlockComparer operator()(std::monostate /*none*/) const { return {}; }
    template <class Number>
    BlockComparer operator()(const Number* keys) const {
        return {keys, compare_block<Number>, compare_scattered<Number>};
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
