// Keys that take their values as late as they can, so that pivots come out as poor as possible.
#pragma once

#include <cstdint>
#include <vector>

#include <wordram/machine/keys.hpp>

namespace wordram::test {

/// A key is undecided until it meets another undecided one. Then the one that has survived more
/// such meetings takes the next value from the end that is further from rank k.
class Adversary final : public Keys {
public:
    Adversary(std::uint64_t n, std::uint64_t k) : values_(n, k), survived_(n), k_(k), high_(n) {}

    [[nodiscard]] std::uint64_t size() const override { return values_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override {
        if (i != j && values_[i] == k_ && values_[j] == k_) {
            const bool first = survived_[i] > survived_[j];
            values_[first ? i : j] = k_ - low_ >= high_ - k_ ? low_++ : high_--;
            ++survived_[first ? j : i];
        }
        return values_[i] <=> values_[j];
    }

private:
    mutable std::vector<std::uint64_t> values_;
    mutable std::vector<std::uint64_t> survived_;
    std::uint64_t k_;
    mutable std::uint64_t low_ = 1;
    mutable std::uint64_t high_;
};

}  // namespace wordram::test
