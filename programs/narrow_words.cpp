// Programs on words of up to 64 bits.
#include <wordram/programs/rare_instructions.hpp>

namespace wordram::program {

std::uint64_t execute(const Program& program, const Tape& tape, std::uint64_t k, const Host& host) {
    // The interpreter's own tables are the machine's business. What the program keeps is charged.
    const detail::HostWork host_work;
    if (detail::meter.word_bits > detail::max_word_bits)
        return execute_wide(program, tape, k, host);
    // A type that the meter's counters do not have, so that writing a slot cannot change them.
    return Interpreter<long long>{program, tape, host}.select(k);
}

}  // namespace wordram::program
