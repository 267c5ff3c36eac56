#include <stdexcept>

#include <wordram/lab/run/experiment.hpp>
#include <wordram/lab/select.hpp>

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
    return run_algorithm(keys, k, algorithm, options);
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
