#include <wordram/machine/array.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/run.hpp>

namespace wordram {

void detail::bad_width(const char* name, std::uint64_t width, Where where) {
    const HostWork run;
    run->raise(FaultKind::bounds,
               "a cell or field of \"" + std::string(name) + "\" cannot have " +
                   counted(width, "bit") + ": it takes 1 to w = " + grouped(meter.word_bits),
               where);
}

Value BitArray::count_ones_by_loop(std::uint64_t offset, std::uint64_t count,
                                   detail::Where where) const {
    Word from{detail::value(offset), where};
    Word left{detail::value(count), where};
    Word ones{0, where};
    for (; left > word_bits(); left -= word_bits(), from += {word_bits(), where})
        ones += popcount(word_at({from, where}));
    return ones + popcount(low_bits(word_at({from, where}), left));
}

}  // namespace wordram
