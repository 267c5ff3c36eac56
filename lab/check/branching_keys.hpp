// Keys that lead run after run through every branch of an algorithm's decision tree.
//
// They have no values, only the facts given so far and all that follows from those. A comparison
// whose outcome follows is just answered. Any other is a *choice* among the outcomes that are still
// possible. A run replays the choices of the one before, up to the last that has another outcome.
#pragma once

#include <array>

#include <wordram/lab/run/evidence.hpp>
#include <wordram/machine/split_mix.hpp>

namespace wordram {

class BranchingKeys final : public Keys {
public:
    static constexpr std::uint64_t most_keys = 64;

    /// Which of the possible outcomes each choice took.
    using Path = std::vector<std::uint8_t>;

    /// All runs begin with the choices of `start`.
    BranchingKeys(std::uint64_t n, const Path& start);

    [[nodiscard]] std::uint64_t size() const override { return n_; }
    [[nodiscard]] bool precedes(std::uint64_t left, std::uint64_t right) const override;
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override;

    /// After a run: makes ready for the next branch that differs within the first `depth` choices.
    /// Returns false if there is none.
    bool next(std::size_t depth = ~std::size_t{0});
    /// Makes ready for a run whose choices are drawn from `random`, which must outlive it.
    void next_at_random(SplitMix& random);

    // About the run that has just ended.
    [[nodiscard]] Path path(std::size_t depth) const;
    /// One over the chance that random choices lead here.
    [[nodiscard]] double odds() const;
    [[nodiscard]] Facts& facts() { return facts_; }
    /// Keys that give this run. They are equal only where they have to be.
    void write_example(std::vector<std::int64_t>& keys) const;

private:
    /// Bit j of row i says that key i is known to be at most, or below, key j.
    struct Row {
        std::uint64_t at_most = 0;
        std::uint64_t below = 0;
    };
    struct Choice {
        std::uint8_t taken = 0;
        std::uint8_t outcomes = 0;
    };

    [[nodiscard]] const Row& known(std::uint64_t key) const { return rows_[depth_ * n_ + key]; }
    /// Each of the outcomes that are possible, as a fact. Returns the one that is taken.
    const Fact& choose(const std::array<Fact, 3>& outcomes, std::uint8_t count) const;
    void learn(std::uint64_t lower, std::uint64_t upper, bool is_strict) const;

    std::uint64_t n_;
    std::size_t fixed_;
    SplitMix* random_ = nullptr;
    mutable std::vector<Choice> choices_;
    mutable Facts facts_;            ///< One for each choice that is worked out already.
    mutable std::vector<Row> rows_;  ///< N rows from before each of those, and N from after all.
    mutable std::size_t depth_ = 0;
};

}  // namespace wordram
