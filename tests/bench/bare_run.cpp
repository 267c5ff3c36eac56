#include "bare_run.hpp"

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram {

std::uint64_t bare_run(std::string_view algorithm, std::span<const std::int64_t> keys,
                       std::uint64_t k, std::uint64_t space_bits) {
    const Algorithm& chosen = find_algorithm(algorithm);
    const Int64Keys tape_keys{keys};
    Machine machine{tape_keys, {.budget = {.space_bits = space_bits}, .model = chosen.model}};
    std::uint64_t index = 0;
    machine.run([&](const Tape& tape) { index = detail::Raw::bits(chosen.select(tape, k)); });
    return index;
}

}  // namespace wordram
