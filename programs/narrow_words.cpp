// Programs on words of up to 64 bits.
#include <wordram/programs/rare_instructions.hpp>

namespace wordram::program {

std::uint64_t execute(const Program& program, const Tape& tape, GivenArguments arguments,
                      const Host& host) {
    // The interpreter's own tables are the machine's business. What the program keeps is charged.
    const detail::HostWork host_work;
    if (detail::meter.word_bits > detail::max_word_bits)
        return execute_wide(program, tape, arguments, host);
    // A type that the meter's counters do not have, so that writing a slot cannot change them.
    return Interpreter<long long>{program, tape, arguments, host}.solve();
}

}  // namespace wordram::program
