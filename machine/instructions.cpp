#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/run.hpp>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace wordram {

namespace detail {

std::uint64_t select_bit_by_halving(std::uint64_t bits, std::uint64_t skip) noexcept {
    if (skip >= static_cast<std::uint64_t>(std::popcount(bits))) return 64;
    std::uint64_t place = 0;
    for (unsigned half = 32; half > 0; half /= 2) {
        const auto ones = static_cast<std::uint64_t>(std::popcount(bits >> place & low_mask(half)));
        const bool above = skip >= ones;
        skip -= above ? ones : 0;
        place += above ? half : 0;
    }
    return place;
}

#if defined(__x86_64__)
// The attribute lets the compiler emit `pdep`; the test keeps older processors from reaching it.
[[gnu::target("bmi2"), gnu::noinline]] static std::uint64_t select_bit_by_deposit(
    std::uint64_t bits, std::uint64_t skip) {
    return static_cast<std::uint64_t>(std::countr_zero(_pdep_u64(std::uint64_t{1} << skip, bits)));
}
#endif

std::uint64_t select_bit(std::uint64_t bits, std::uint64_t skip) noexcept {
#if defined(__x86_64__)
    if (skip < 64 && __builtin_cpu_supports("bmi2")) return select_bit_by_deposit(bits, skip);
#endif
    return select_bit_by_halving(bits, skip);
}

void quotient_overflowed(std::uint64_t a, std::uint64_t b, std::uint64_t divisor, Where where) {
    const HostWork run;
    run->raise(FaultKind::overflow, grouped(a) + " * " + grouped(b) + " / " + grouped(divisor) +
               " does not fit a word of " + counted(meter.word_bits, "bit"), where);
}

void requirement_failed(const char* complaint, Where where) {
    const HostWork run;
    run->raise(FaultKind::bounds, complaint, where);
}

}  // namespace detail

Value space_words() {
    const std::uint64_t words = detail::current_run().space_bits() / detail::meter.word_bits;
    return detail::value(std::min(words, detail::meter.word_max));
}

Value random_word() {
    detail::step();
    return detail::value(detail::current_run().random_bits() & detail::meter.word_max);
}

}  // namespace wordram
