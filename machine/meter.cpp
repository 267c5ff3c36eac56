#include <string>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/meter.hpp>
#include <wordram/machine/run.hpp>

namespace wordram::detail {

void out_of_steps() { HostWork()->out_of_steps(); }

void pass_peak(std::uint64_t bits, const char* name, Where where) {
    HostWork()->pass_peak(bits, name, where);
}

void comparison_checkpoint(Where where) { HostWork()->comparison_checkpoint(where); }

void overflowed(std::uint64_t left, const char* operation, std::uint64_t right, Where where) {
    const HostWork run;
    const std::string reason = *operation == '-'
                                   ? " is negative, and words are unsigned"
                                   : " does not fit a word of " + counted(meter.word_bits, "bit");
    run->raise(FaultKind::overflow, grouped(left) + " " + operation + " " + grouped(right) + reason,
               where);
}

void does_not_fit(std::uint64_t magnitude, bool negative, std::uint64_t bits, Where where) {
    const HostWork run;
    run->raise(FaultKind::overflow,
               (negative ? "-" : "") + grouped(magnitude) + " does not fit " +
                   counted(bits, "unsigned bit"),
               where);
}

void divided_by_zero(std::uint64_t dividend, Where where) {
    const HostWork run;
    run->raise(FaultKind::division, grouped(dividend) + " is divided by zero", where);
}

void out_of_bounds(const char* name, std::uint64_t index, std::uint64_t size, Where where) {
    const HostWork run;
    run->raise(FaultKind::bounds,
               "index " + grouped(index) + " is outside \"" + name + "\", which has " +
                   counted(size, "cell"),
               where);
}

}  // namespace wordram::detail
