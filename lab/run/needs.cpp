#include <algorithm>
#include <stdexcept>

#include <wordram/lab/run/needs.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/library.hpp>

namespace wordram {

const KeyBits* integers_for(const Algorithm& algorithm, const Keys& keys) {
    if (!algorithm.reads_integers) return nullptr;
    if (const KeyBits* integers = keys.as_integers()) return integers;
    throw std::invalid_argument(
        algorithm.name +
        " reads the bits of integer keys, and these keys are not all "
        "integers" +
        (algorithm.program ? "" : "; try a comparison algorithm, such as auto"));
}

Variables variables_for(const Algorithm& algorithm, const Keys& keys, unsigned word_bits) {
    Variables variables{keys.size(), word_bits};
    if (const KeyBits* integers = integers_for(algorithm, keys))
        variables.key_bits = integers->width();
    return variables;
}

std::optional<std::uint64_t> declared_space(const Algorithm& algorithm,
                                            const Variables& variables) {
    if (algorithm.space.empty()) return std::nullopt;
    return std::min(Expression{algorithm.space}.evaluate(variables).floor, max_budget);
}

std::optional<std::uint64_t> default_space(const Algorithm& algorithm, const Variables& variables) {
    if (algorithm.program)
        return default_program_budget(variables.n.value_or(0),
                                      static_cast<unsigned>(variables.word_bits.value_or(0)))
            .space_bits;
    const auto declared = declared_space(algorithm, variables);
    return algorithm.adapts ? std::max(declared, variables.n) : declared;
}

void check_parameters(const Algorithm& algorithm, const Parameters& given) {
    for (const auto& [name, value] : given) {
        std::vector<std::string> names;
        for (const Parameter& known : algorithm.parameters) {
            names.push_back(known.name);
            if (known.name == name && value < known.minimum) {
                throw std::invalid_argument("the parameter " + name + " must be at least " +
                                            grouped(known.minimum));
            }
        }
        if (std::find(names.begin(), names.end(), name) == names.end()) {
            throw std::invalid_argument(algorithm.name + ": " +
                                        unknown_name("parameter", name, names));
        }
    }
}

void require_declared_needs(const Algorithm& algorithm,
                            std::optional<std::uint64_t> declared_bits) {
    const detail::HostWork run;
    if (!allows(run->model(), algorithm.model)) {
        run->raise(FaultKind::model,
                   algorithm.name + " needs the " + std::string(name_of(algorithm.model)) +
                       " model, but the tape is " + std::string(name_of(run->model())),
                   {});
    }
    if (algorithm.adapts && run->space_bits() < declared_bits) {
        run->raise(
            FaultKind::space,
            algorithm.name + " needs a minimum of " + counted(declared_bits.value_or(0), "bit") +
                " for N = " + grouped(run->size()) + ", but S = " + grouped(run->space_bits()),
            {});
    }
}

}  // namespace wordram
