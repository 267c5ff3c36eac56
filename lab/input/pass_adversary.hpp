// An adversary that certifies how many passes a streaming selection could not have done without.
// It follows the argument of Munro and Paterson (1980), reworked so that it need not know which
// elements the algorithm holds.
//
// The ranks from `low` to `high` are *open*, and include k. Equally many elements are open, and
// every other has its final rank. In a pass, open elements get *labels* in turn as they arrive, and
// are ordered by label. If two of one label meet, the earlier is *evicted* to just below the others
// of that label. An algorithm that holds few elements can evict few. Once enough have arrived, the
// fullest label stays open, and all other open elements get ranks.
//
// Invariant: between passes, no two open elements have been compared. So while two are open, either
// could be the answer.
#pragma once

#include <vector>

#include <wordram/machine/keys.hpp>
#include <wordram/machine/observer.hpp>

namespace wordram {

/// It must be both the keys and the observer of the run.
class PassAdversary final : public Keys, public Observer {
public:
    PassAdversary(std::uint64_t n, std::uint64_t k, std::uint64_t labels);

    [[nodiscard]] std::uint64_t size() const override { return ranks_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t i, std::uint64_t j) const override;
    void on_event(const Event& event) noexcept override;

    /// The passes that began with two or more elements open.
    [[nodiscard]] std::uint64_t passes_forced() const { return passes_forced_; }
    /// After the run: a permutation of 1..N that gives all the answers given.
    [[nodiscard]] std::vector<std::int64_t> concrete_keys();

private:
    static constexpr std::uint64_t none = ~std::uint64_t{0};

    [[nodiscard]] bool is_open(std::uint64_t position) const { return ranks_[position] == 0; }
    [[nodiscard]] bool has_label(std::uint64_t position) const {
        return arrival_[position] != none;
    }
    [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> place_of(std::uint64_t position) const {
        return {arrival_[position] % labels_, eviction_[position]};
    }
    /// Of the sorted labelled elements, those before `first` get the lowest open ranks, and those
    /// from `last` on the highest. That ends the round.
    void settle_labelled(std::size_t first, std::size_t last) const;
    void sort_labelled() const;
    void close_if_deep_enough() const;
    void cut_round_short() const;

    std::uint64_t k_;
    std::uint64_t labels_;
    std::uint64_t passes_forced_ = 0;
    mutable std::uint64_t low_ = 1;
    mutable std::uint64_t high_;
    mutable std::vector<std::uint64_t> ranks_;  ///< 0 while it is open.
    mutable std::vector<std::uint64_t> arrival_;
    mutable std::vector<std::uint64_t> eviction_;
    mutable std::vector<std::uint64_t> labelled_;
    mutable std::uint64_t evictions_ = 0;
    mutable bool is_in_a_round_ = false;
};

}  // namespace wordram
