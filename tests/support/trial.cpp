#include "support/trial.hpp"

namespace wordram::test {

Trial attempt(const Program& program, const Setup& setup, const Integers& keys) {
    const Int64Keys tape_keys{keys};
    Machine machine{tape_keys, setup};
    Trial trial;
    try {
        machine.run(program);
    } catch (const Fault& fault) {
        trial.fault = fault.report();
        trial.outcome = name_of(trial.fault.kind);
    }
    trial.cost = machine.cost();
    trial.phases = machine.phases();
    return trial;
}

Trial run(const Program& program, const Setup& setup, const Integers& keys) {
    Trial trial = attempt(program, setup, keys);
    REQUIRE_MESSAGE(trial.outcome == "ok", trial.fault.message, " at ", trial.fault.location);
    return trial;
}

std::vector<std::uint64_t> sorted_positions(const Integers& keys) {
    std::vector<std::uint64_t> positions(keys.size());
    std::iota(positions.begin(), positions.end(), 0);
    std::stable_sort(positions.begin(), positions.end(),
                     [&](std::uint64_t i, std::uint64_t j) { return keys[i] < keys[j]; });
    return positions;
}

std::string error_of(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::exception& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace wordram::test
