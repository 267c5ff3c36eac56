#include <algorithm>
#include <stdexcept>

#include <wordram/lab/run/automatic.hpp>
#include <wordram/lab/run/experiment.hpp>
#include <wordram/lab/run/needs.hpp>
#include <wordram/lab/run/verify.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/tape.hpp>
#include <wordram/programs/library.hpp>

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

unsigned widest_word_for(const Algorithm& algorithm) {
    return algorithm.program ? program::widest_word : detail::max_word_bits;
}

/// Follows a sorting algorithm's output. N positions that each come after the last are all of them.
class OrderCheck {
public:
    explicit OrderCheck(const Keys& keys) : keys_(keys) {}

    /// Returns whether all are in order so far.
    bool add(std::uint64_t position) {
        if (count_ > 0) {
            const std::weak_ordering order = keys_.compare(last_, position);
            in_order_ = in_order_ && (std::is_eq(order) ? last_ < position : std::is_lt(order));
        }
        last_ = position;
        ++count_;
        return in_order_;
    }
    [[nodiscard]] bool is_complete() const { return in_order_ && count_ == keys_.size(); }

private:
    const Keys& keys_;
    std::uint64_t last_ = 0;
    std::uint64_t count_ = 0;
    bool in_order_ = true;
};

}  // namespace

std::string name_of(Status status) {
    if (status == Status::ok) return "ok";
    return status == Status::wrong ? "wrong" : "fault";
}

Result plan_run(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
                const Options& options) {
    const std::uint64_t n = keys.size();
    if (n == 0) throw std::invalid_argument("there are no keys");
    if (k < 1 || k > n)
        throw std::invalid_argument("rank " + grouped(k) + " is outside 1.." + grouped(n));
    if (algorithm.select == nullptr && algorithm.sort == nullptr && !algorithm.program)
        throw std::invalid_argument("the algorithm has no function");
    check_parameters(algorithm, options.parameters);
    Result result;
    result.algorithm = algorithm.name;
    result.model = model_for(algorithm, options);
    result.word_bits = options.word_bits.value_or(default_word_bits(n));
    check_word_bits(result.word_bits, n, widest_word_for(algorithm));
    integers_for(algorithm, keys);
    result.budget = options.budget;
    if (algorithm.program && !result.budget.steps)
        result.budget.steps = default_program_budget(n, result.word_bits).steps;
    if (!result.budget.space_bits)
        result.budget.space_bits =
            default_space(algorithm, variables_for(algorithm, keys, result.word_bits));
    return result;
}

Result run_algorithm(const Keys& keys, std::uint64_t k, const Algorithm& asked_for,
                     const Options& options, const Instruments& instruments) {
    const Algorithm& algorithm = resolve(asked_for, keys.size(), options);
    Result result = plan_run(keys, k, algorithm, options);
    const Variables variables = variables_for(algorithm, keys, result.word_bits);
    const auto minimum = algorithm.adapts ? declared_space(algorithm, variables) : std::nullopt;

    OrderCheck order{keys};
    const auto on_output = [&](std::uint64_t position) {
        if (order.add(position) && instruments.on_output) instruments.on_output(position);
    };
    Machine machine{keys,
                    {.budget = result.budget,
                     .word_bits = result.word_bits,
                     .widest_word = widest_word_for(algorithm),
                     .model = result.model,
                     .seed = options.seed,
                     .parameters = options.parameters,
                     .integers = integers_for(algorithm, keys),
                     .observer = instruments.observer,
                     .on_progress = instruments.on_progress,
                     .on_output = on_output}};
    try {
        std::optional<std::uint64_t> index;
        machine.run([&](const Tape& tape) {
            require_declared_needs(algorithm, minimum);
            if (algorithm.sort != nullptr) return algorithm.sort(tape);
            index = algorithm.program ? run_program(*algorithm.program, tape, k, instruments)
                                      : detail::Raw::bits(algorithm.select(tape, {k, {}}));
        });
        result.index = index;
        const bool right = index ? has_rank(keys, *index, k) : order.is_complete();
        result.status = right ? Status::ok : Status::wrong;
    } catch (const Fault& fault) {
        result.fault = fault.report();
    }
    result.cost = machine.cost();
    result.phases = machine.phases();
    return result;
}

}  // namespace wordram
