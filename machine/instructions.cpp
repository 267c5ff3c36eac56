#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/run.hpp>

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

void quotient_overflowed(std::uint64_t a, std::uint64_t b, std::uint64_t divisor, Where where) {
    const HostWork run;
    run->raise(FaultKind::overflow,
               grouped(a) + " * " + grouped(b) + " / " + grouped(divisor) +
                   " does not fit a word of " + counted(meter.word_bits, "bit"),
               where);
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

Value parameter(Name name, detail::Operand otherwise) {
    const Parameters& given = detail::current_run().parameters();
    const auto found = given.find(std::string_view{detail::text_of(name)});
    if (found == given.end()) return detail::value(otherwise.bits);
    return {found->second, otherwise.where};
}

Value random_word() {
    detail::step();
    return detail::value(detail::current_run().random_bits() & detail::meter.word_max);
}

}  // namespace wordram
