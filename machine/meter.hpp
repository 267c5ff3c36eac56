// The meter's hot half: the counters that every machine operation touches, and the cold functions
// that it calls when a counter runs out. Nothing here is for algorithms.
//
// The counters are thread-local, so a Word needs no pointer to its machine and machines on
// different threads never meet. They count down, so that one subtraction both charges and tests.
#pragma once

#include <cstdint>
#include <source_location>

/// Machine operations are a few instructions each, and fast only when all of them are inlined.
#define WORDRAM_INLINE [[gnu::always_inline]] inline

namespace wordram::detail {

/// False only in the benchmark's second copy of the library, which prices the meter itself.
#ifdef WORDRAM_BENCHMARK_UNMETERED
inline constexpr bool metered = false;
#else
inline constexpr bool metered = true;
#endif

using Where = std::source_location;
using DoubleWord = __uint128_t;

inline constexpr unsigned min_word_bits = 8;
inline constexpr unsigned max_word_bits = 64;

class Run;

struct Meter {
    std::int64_t steps_left = 0;
    std::int64_t comparisons_left = 0;  ///< Until the budget ends or progress is next reported.
    std::int64_t headroom = 0;          ///< Bits that fit below the current phase's peak.
    std::uint64_t reads = 0;
    std::uint64_t word_bits = 0;
    std::uint64_t word_max = 0;
    bool observed = false;
    bool rounds_are_watched = false;
    bool elements_are_moved = false;
    bool in_algorithm = false;  ///< False while the machine or its observer does host work.
    Run* run = nullptr;
};

inline constinit thread_local Meter meter;

/// The lowest `count` bits set, for `count` from 0 to 64.
constexpr std::uint64_t low_mask(std::uint64_t count) {
    return count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

/// The 64 bits of two adjacent limbs from bit `offset % 64` of the lower one on.
WORDRAM_INLINE std::uint64_t bits_across(std::uint64_t lower, std::uint64_t upper,
                                         std::uint64_t offset) {
#ifdef __wasm__  // There a shift of two words is a call.
    return lower >> (offset % 64) | upper << 1 << (63 - offset % 64);
#else
    return static_cast<std::uint64_t>((DoubleWord{upper} << 64 | lower) >> (offset % 64));
#endif
}

/// Multiplies, and says whether the product has wrapped round.
template <class Integer>
WORDRAM_INLINE bool product_wraps(Integer a, Integer b, Integer& product) {
#ifdef __wasm__  // There the test is a call, which small factors do not need.
    if (static_cast<std::uint64_t>(a | b) >> 31 == 0) {
        product = a * b;
        return false;
    }
#endif
    return __builtin_mul_overflow(a, b, &product);
}

[[noreturn, gnu::cold]] void out_of_steps();
[[noreturn, gnu::cold]] void overflowed(std::uint64_t left, const char* operation,
                                        std::uint64_t right, Where where);
[[noreturn, gnu::cold]] void does_not_fit(std::uint64_t magnitude, bool negative,
                                          std::uint64_t bits, Where where);
[[noreturn, gnu::cold]] void divided_by_zero(std::uint64_t dividend, Where where);
[[noreturn, gnu::cold]] void out_of_bounds(const char* name, std::uint64_t index,
                                           std::uint64_t size, Where where);
[[gnu::cold]] void pass_peak(std::uint64_t bits, const char* name, Where where);
[[gnu::cold]] void comparison_checkpoint(Where where);

/// Whether a check has failed, as a hint to the branch predictor too.
WORDRAM_INLINE bool failed(bool condition) {
    return metered && __builtin_expect(static_cast<long>(condition), 0) != 0;
}

/// The one place where time is charged.
WORDRAM_INLINE void step(std::uint64_t count = 1) {
    if constexpr (metered) {
        meter.steps_left -= static_cast<std::int64_t>(count);
        if (failed(meter.steps_left < 0)) out_of_steps();
    }
}

/// The one place where space is charged. A null name stands for a variable.
WORDRAM_INLINE void occupy(std::uint64_t bits, const char* name, Where where) {
    if constexpr (metered) {
        meter.headroom -= static_cast<std::int64_t>(bits);
        if (failed(meter.headroom < 0)) pass_peak(bits, name, where);
    }
}

WORDRAM_INLINE void vacate(std::uint64_t bits) noexcept {
    if constexpr (metered) meter.headroom += static_cast<std::int64_t>(bits);
}

/// Whether that many steps, with that many more variables, would meet no limit and no new peak. A
/// block operation may then charge for its loop at once, instead of running it.
WORDRAM_INLINE bool is_uneventful(std::uint64_t steps, std::uint64_t words) {
    return !metered || (meter.steps_left >= static_cast<std::int64_t>(steps) &&
                        meter.headroom >= static_cast<std::int64_t>(words * meter.word_bits));
}

/// The space of one variable of whole words, and the steps that initialise it.
template <std::uint64_t words>
class Words {
public:
    WORDRAM_INLINE explicit Words(Where where) {
        step(words);
        occupy(words * meter.word_bits, nullptr, where);
    }
    Words(const Words&) = delete;
    Words& operator=(const Words&) = delete;
    WORDRAM_INLINE ~Words() { vacate(words * meter.word_bits); }
};

}  // namespace wordram::detail
