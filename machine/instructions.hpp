// The word operations that have names instead of operators, and the machine's constants.
#pragma once

#include <bit>
#include <cstdint>

#include <wordram/machine/name.hpp>
#include <wordram/machine/word.hpp>

namespace wordram {

namespace detail {

/// `select_bit` for processors without an instruction for it.
[[gnu::const]] std::uint64_t select_bit_by_halving(std::uint64_t bits, std::uint64_t skip) noexcept;

/// The place of the one that has `skip` ones below it, or 64 if there is none.
WORDRAM_INLINE std::uint64_t select_bit(std::uint64_t bits, std::uint64_t skip) {
#if defined(__x86_64__)
    // Assembly, because the intrinsic cannot be inlined into code built for older processors.
    if (__builtin_expect(static_cast<long>(skip < 64 && __builtin_cpu_supports("bmi2")), 1) != 0) {
        std::uint64_t one = 0;  // NOLINT(misc-const-correctness): the assembly writes it.
        __asm__ volatile("pdep %2, %1, %0" : "=r"(one) : "r"(std::uint64_t{1} << skip), "r"(bits));
        return static_cast<std::uint64_t>(std::countr_zero(one));
    }
#endif
    return select_bit_by_halving(bits, skip);
}

[[noreturn, gnu::cold]] void quotient_overflowed(std::uint64_t a, std::uint64_t b,
                                                 std::uint64_t divisor, Where where);
[[noreturn, gnu::cold]] void requirement_failed(const char* complaint, Where where);

}  // namespace detail

/// w. A constant of the machine, so it costs nothing.
WORDRAM_INLINE detail::Yield word_bits() { return detail::value(detail::meter.word_bits); }

/// The largest word, 2^w - 1. A constant of the machine.
WORDRAM_INLINE detail::Yield word_max() { return detail::value(detail::meter.word_max); }

/// The whole words in S, held to the largest word. A constant of the machine.
Value space_words();

/// The run's parameter of this name, or `otherwise` if it has none. A constant of the machine.
Value parameter(Name name, detail::Operand otherwise);

/// w bits from the machine's seeded generator. One step.
Value random_word();

/// A bounds fault with this complaint, unless the test held. Only the test costs anything.
WORDRAM_INLINE void require(bool holds, Name complaint,
                            detail::Where where = detail::Where::current()) {
    if (detail::failed(!holds)) detail::requirement_failed(detail::text_of(complaint), where);
}

/// The number of ones. One step.
WORDRAM_INLINE detail::Yield popcount(detail::Operand word) {
    return detail::computed(static_cast<std::uint64_t>(std::popcount(word.bits)));
}

/// The zeros above the highest one; w for 0. One step.
WORDRAM_INLINE detail::Yield leading_zeros(detail::Operand word) {
    const auto above_64 = static_cast<std::uint64_t>(std::countl_zero(word.bits));
    return detail::computed(above_64 - (64 - detail::meter.word_bits));
}

/// The zeros below the lowest one; w for 0. One step.
WORDRAM_INLINE detail::Yield trailing_zeros(detail::Operand word) {
    const auto zeros = static_cast<std::uint64_t>(std::countr_zero(word.bits));
    return detail::computed(word.bits == 0 ? detail::meter.word_bits : zeros);
}

/// The place, from 0, of the one that has `skip` ones below it; w if there is none. One step.
WORDRAM_INLINE detail::Yield select_in_word(detail::Operand word, detail::Operand skip) {
    const std::uint64_t place = detail::select_bit(word.bits, skip.bits);
    return detail::computed(place < 64 ? place : detail::meter.word_bits);
}

/// The lowest `count` bits of `word`; all of it if `count` is w or more. Three steps, for the
/// shift and subtraction that make the mask and the `&` that applies it.
WORDRAM_INLINE detail::Yield low_bits(detail::Operand word, detail::Operand count) {
    detail::step(3);
    return detail::value(word.bits & detail::low_mask(count.bits));
}

/// Two steps: a test and a move.
WORDRAM_INLINE detail::Yield min(detail::Operand a, detail::Operand b) {
    return detail::computed(a < b ? a.bits : b.bits);
}

/// Two steps: a test and a move.
WORDRAM_INLINE detail::Yield max(detail::Operand a, detail::Operand b) {
    return detail::computed(a < b ? b.bits : a.bits);
}

/// a + b modulo 2^w. One step.
WORDRAM_INLINE detail::Yield wrapping_add(detail::Operand a, detail::Operand b) {
    return detail::computed((a.bits + b.bits) & detail::meter.word_max);
}

/// a - b modulo 2^w. One step.
WORDRAM_INLINE detail::Yield wrapping_subtract(detail::Operand a, detail::Operand b) {
    return detail::computed((a.bits - b.bits) & detail::meter.word_max);
}

/// The lower word of the double-word product. One step.
WORDRAM_INLINE detail::Yield wrapping_multiply(detail::Operand a, detail::Operand b) {
    return detail::computed((a.bits * b.bits) & detail::meter.word_max);
}

/// The upper word of the double-word product. One step.
WORDRAM_INLINE detail::Yield multiply_high(detail::Operand a, detail::Operand b) {
    const detail::DoubleWord product = detail::DoubleWord{a.bits} * b.bits;
    return detail::computed(static_cast<std::uint64_t>(product >> detail::meter.word_bits));
}

/// ⌊a·b / divisor⌋ through a double-word product. The quotient must fit. Two steps.
WORDRAM_INLINE detail::Yield multiply_divide(detail::Operand a, detail::Operand b,
                                             detail::Operand divisor) {
    detail::step(2);
    if (detail::failed(divisor.bits == 0)) detail::divided_by_zero(a.bits, divisor.where);
    const detail::DoubleWord quotient = detail::DoubleWord{a.bits} * b.bits / divisor.bits;
    if (detail::failed(quotient > detail::meter.word_max)) {
        detail::quotient_overflowed(a.bits, b.bits, divisor.bits, divisor.where);
    }
    return detail::value(static_cast<std::uint64_t>(quotient));
}

}  // namespace wordram
