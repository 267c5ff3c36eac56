// The library's `select`, in terms of requests and outcomes.
#include <stdexcept>

#include <wordram/lab/run/outcome.hpp>
#include <wordram/lab/select.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {

Request request_of(const Algorithm& algorithm, const Arguments& arguments, const Options& options) {
    Request request = request_for(algorithm, arguments, options.budget, options.parameters);
    request.word_bits = options.word_bits;
    request.model = options.model;
    request.seed = options.seed;
    return request;
}

Result result_of(const Outcome& outcome) {
    const Plan& plan = outcome.plan;
    const bool has_index = returns_answer(plan.problem()) && !outcome.fault;
    return {.status = outcome.status,
            .index = has_index ? std::optional{outcome.answer[0]} : std::nullopt,
            .fault = outcome.fault,
            .cost = outcome.cost,
            .phases = outcome.phases,
            .algorithm = plan.algorithm->name,
            .model = plan.model,
            .word_bits = plan.word_bits,
            .budget = plan.budget};
}

}  // namespace wordram

namespace wordram::detail {
namespace {

class OrderedKeys final : public Keys {
public:
    OrderedKeys(std::uint64_t n, const PositionOrder& less) : n_(n), less_(less) {}

    [[nodiscard]] std::uint64_t size() const override { return n_; }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override {
        if (less_(i, j)) return std::weak_ordering::less;
        return less_(j, i) ? std::weak_ordering::greater : std::weak_ordering::equivalent;
    }

private:
    std::uint64_t n_;
    const PositionOrder& less_;
};

Result select_among(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
                    const Options& options) {
    if (algorithm.sort != nullptr)
        throw std::invalid_argument(algorithm.name + " sorts, and does not select");
    static const Problem selection = problems::select();
    Request request = request_of(algorithm, {{"k", {k}}}, options);
    request.problem = &selection;
    return result_of(run(plan_for(request, keys), keys));
}

}  // namespace

Result select_integers(std::span<const std::int64_t> keys, std::uint64_t k,
                       const Algorithm& algorithm, const Options& options) {
    return select_among(Int64Keys{keys}, k, algorithm, options);
}

Result select_ordered(std::uint64_t n, const PositionOrder& less, std::uint64_t k,
                      const Algorithm& algorithm, const Options& options) {
    return select_among(OrderedKeys{n, less}, k, algorithm, options);
}

}  // namespace wordram::detail
