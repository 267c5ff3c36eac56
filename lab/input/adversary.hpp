// Keys that take their values as late as they can, so that pivots come out as poor as possible.
// It is a heuristic in the manner of McIlroy (1999), and some algorithms escape it.
#pragma once

#include <cstdint>
#include <vector>

#include <wordram/machine/keys.hpp>

namespace wordram {

/// A key is undecided until it meets another undecided one. Then the one that has survived more
/// such meetings takes the next value from the end that is further from rank k.
///
/// Invariant: the values not yet given are consecutive and include k, which the undecided keys
/// hold.
class Adversary final : public Keys {
public:
    Adversary(std::uint64_t n, std::uint64_t k)
        : values_(n, static_cast<std::int64_t>(k)),
          survived_(n),
          k_(static_cast<std::int64_t>(k)),
          high_(static_cast<std::int64_t>(n)) {}

    [[nodiscard]] std::uint64_t size() const override { return values_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override {
        if (i != j && values_[i] == k_ && values_[j] == k_) {
            const bool first = survived_[i] > survived_[j];
            values_[first ? i : j] = k_ - low_ >= high_ - k_ ? low_++ : high_--;
            ++survived_[first ? j : i];
        }
        return values_[i] <=> values_[j];
    }

    /// A permutation of 1..N that gives all the answers given so far.
    [[nodiscard]] std::vector<std::int64_t> concrete_keys() const {
        std::vector<std::int64_t> keys = values_;
        std::int64_t next = low_;
        for (std::int64_t& key : keys) {
            if (key == k_) key = next++;
        }
        return keys;
    }

private:
    mutable std::vector<std::int64_t> values_;
    mutable std::vector<std::uint64_t> survived_;
    std::int64_t k_;
    mutable std::int64_t low_ = 1;
    mutable std::int64_t high_;
};

}  // namespace wordram
