#include <algorithm>
#include <stdexcept>

#include <wordram/lab/automatic.hpp>
#include <wordram/lab/experiment.hpp>
#include <wordram/lab/expression.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram {
namespace {

Model model_for(const Algorithm& algorithm, const Options& options) {
    if (!options.budget.passes) return options.model.value_or(algorithm.model);
    const Model model = options.model.value_or(Model::streaming);
    if (model != Model::streaming && algorithm.model != Model::streaming) {
        throw std::invalid_argument("a limit on passes means nothing for " + algorithm.name +
                                    " in the " + std::string(name_of(model)) + " model");
    }
    return model;
}

void check_parameters(const Algorithm& algorithm, const Parameters& given) {
    for (const auto& [name, value] : given) {
        std::vector<std::string> names;
        for (const Parameter& known : algorithm.parameters) {
            names.push_back(known.name);
            if (known.name == name && value < known.least) {
                throw std::invalid_argument("the parameter " + name + " must be at least " +
                                            grouped(known.least));
            }
        }
        if (std::find(names.begin(), names.end(), name) == names.end()) {
            throw std::invalid_argument(algorithm.name + ": " +
                                        unknown_name("parameter", name, names));
        }
    }
}

/// Faults if the machine lacks what the algorithm declares that it needs. It might get by on some
/// inputs, and would then seem to have a bound that it has not.
void require_declared_needs(const Algorithm& algorithm) {
    const detail::HostWork run;
    if (!allows(run->model(), algorithm.model)) {
        run->raise(FaultKind::model,
                   algorithm.name + " needs the " + std::string(name_of(algorithm.model)) +
                       " model, but the tape is " + std::string(name_of(run->model())),
                   {});
    }
    if (!algorithm.adapts) return;
    const auto word_bits = static_cast<unsigned>(detail::meter.word_bits);
    const std::uint64_t least = declared_space(algorithm, run->size(), word_bits).value_or(0);
    if (run->space_bits() < least) {
        run->raise(FaultKind::space,
                   algorithm.name + " needs a minimum of " + counted(least, "bit") + " for N = " +
                       grouped(run->size()) + ", but S = " + grouped(run->space_bits()),
                   {});
    }
}

}  // namespace

std::optional<std::uint64_t> default_space(const Algorithm& algorithm, std::uint64_t n,
                                           unsigned word_bits) {
    const auto declared = declared_space(algorithm, n, word_bits);
    return algorithm.adapts ? std::max(declared.value_or(0), n) : declared;
}

std::optional<std::uint64_t> declared_space(const Algorithm& algorithm, std::uint64_t n,
                                            unsigned word_bits) {
    if (algorithm.space.empty()) return std::nullopt;
    return std::min(Expression{algorithm.space}.evaluate({n, word_bits}).floor, max_budget);
}

bool has_rank(const Keys& keys, std::uint64_t position, std::uint64_t k) {
    const std::uint64_t n = keys.size();
    if (position >= n) return false;
    std::uint64_t before = 0;
    if (const std::int64_t* integers = keys.as_int64()) {
        const std::int64_t key = integers[position];
        for (std::uint64_t i = 0; i < position; ++i) before += integers[i] <= key ? 1 : 0;
        for (std::uint64_t i = position + 1; i < n; ++i) before += integers[i] < key ? 1 : 0;
    } else {
        for (std::uint64_t i = 0; i < position; ++i)
            before += std::is_lteq(keys.compare(i, position)) ? 1 : 0;
        for (std::uint64_t i = position + 1; i < n; ++i)
            before += std::is_lt(keys.compare(i, position)) ? 1 : 0;
    }
    return before + 1 == k;
}

Result run_selection(const Keys& keys, std::uint64_t k, const Algorithm& asked_for,
                     const Options& options, const Instruments& instruments) {
    const std::uint64_t n = keys.size();
    if (n == 0) throw std::invalid_argument("there are no keys to select from");
    if (k < 1 || k > n) {
        throw std::invalid_argument("rank " + grouped(k) + " is outside 1.." + grouped(n));
    }
    const Algorithm& algorithm = resolve(asked_for, n, options);
    check_parameters(algorithm, options.parameters);
    if (algorithm.select == nullptr) throw std::invalid_argument("the algorithm has no function");

    Result result;
    result.algorithm = algorithm.name;
    result.model = model_for(algorithm, options);
    result.word_bits = options.word_bits.value_or(default_word_bits(n));
    result.budget = options.budget;
    if (!result.budget.space_bits) {
        result.budget.space_bits = default_space(algorithm, n, result.word_bits);
    }

    Machine machine{keys,
                    {.budget = result.budget,
                     .word_bits = result.word_bits,
                     .model = result.model,
                     .seed = options.seed,
                     .parameters = options.parameters,
                     .observer = instruments.observer,
                     .on_progress = instruments.on_progress}};
    try {
        std::uint64_t index = 0;
        machine.run([&](const Tape& tape) {
            require_declared_needs(algorithm);
            index = detail::Raw::bits(algorithm.select(tape, {k, {}}));
        });
        result.index = index;
        result.status = has_rank(keys, index, k) ? Status::ok : Status::wrong;
    } catch (const Fault& fault) {
        result.fault = fault.report();
    }
    result.cost = machine.cost();
    result.phases = machine.phases();
    return result;
}

Result select(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
              const Options& options) {
    return run_selection(keys, k, algorithm, options, {});
}

}  // namespace wordram
