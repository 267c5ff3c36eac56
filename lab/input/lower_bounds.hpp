// Adversaries that prove lower bounds on comparisons. Each ends as a permutation of 1..N that gives
// all the answers that it gave. They are the classical arguments, reconstructed.
#pragma once

#include <vector>

#include <wordram/machine/keys.hpp>

namespace wordram {

/// Forces N + min(k, N - k + 1) - 2 comparisons on a selection (Blum et al., 1973).
///
/// A proof must link each other key to the answer by a comparison on its own side. While ranks on
/// both sides are left, each key's first comparison is across the answer, and links nothing.
class RankAdversary final : public Keys {
public:
    RankAdversary(std::uint64_t n, std::uint64_t k);

    [[nodiscard]] std::uint64_t size() const override { return ranks_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override;
    [[nodiscard]] std::vector<std::int64_t> concrete_keys() const;
    [[nodiscard]] std::uint64_t comparisons_forced() const;

private:
    void give_a_rank(std::uint64_t position, bool is_low) const;

    mutable std::vector<std::int64_t> ranks_;  ///< 0 until it is given.
    std::int64_t k_;
    mutable std::int64_t low_ = 1;
    mutable std::int64_t high_;
};

/// Forces ⌈3N/2⌉ - 2 comparisons on finding both extremes (Pohl, 1972).
///
/// Every key's first comparison is between a low and a high key. All but one of the lows must then
/// beat a low, and all but one of the highs must lose to a high.
class MinMaxAdversary final : public Keys {
public:
    explicit MinMaxAdversary(std::uint64_t n) : values_(n) {}

    [[nodiscard]] std::uint64_t size() const override { return values_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override;
    [[nodiscard]] std::vector<std::int64_t> concrete_keys() const;
    [[nodiscard]] std::uint64_t comparisons_forced() const { return (3 * size() + 1) / 2 - 2; }

private:
    mutable std::vector<std::int64_t> values_;  ///< 0 until it is given.
    mutable std::int64_t furthest_ = 0;
};

}  // namespace wordram
