#include <bit>

#include <wordram/lab/check/branching_keys.hpp>

namespace wordram {
namespace {

bool has_bit(std::uint64_t bits, std::uint64_t place) { return (bits >> place & 1) != 0; }

}  // namespace

BranchingKeys::BranchingKeys(std::uint64_t n, const Path& start)
    : n_(n), fixed_(start.size()), rows_(n) {
    for (std::uint64_t key = 0; key < n; ++key) rows_[key].at_most = std::uint64_t{1} << key;
    for (const std::uint8_t taken : start) choices_.push_back({taken, 0});
}

void BranchingKeys::learn(std::uint64_t lower, std::uint64_t upper, bool is_strict) const {
    const Row above = known(upper);
    for (Row& row : std::span{rows_}.subspan(depth_ * n_, n_)) {
        if (!has_bit(row.at_most, lower)) continue;
        row.below |= is_strict || has_bit(row.below, lower) ? above.at_most : above.below;
        row.at_most |= above.at_most;
    }
}

const Fact& BranchingKeys::choose(const std::array<Fact, 3>& outcomes, std::uint8_t count) const {
    if (depth_ < facts_.all.size()) return facts_.all[depth_++];
    if (depth_ == choices_.size())
        choices_.push_back(
            {static_cast<std::uint8_t>(random_ != nullptr ? random_->next() % count : 0)});
    choices_[depth_].outcomes = count;
    const Fact& fact = facts_.all.emplace_back(outcomes.at(choices_[depth_].taken));
    ++depth_;
    rows_.resize(std::max<std::size_t>(rows_.size(), (depth_ + 1) * n_));
    std::copy_n(&rows_[(depth_ - 1) * n_], n_, &rows_[depth_ * n_]);
    learn(fact.left, fact.right, fact.relation == Fact::Relation::below);
    if (fact.relation == Fact::Relation::equal) learn(fact.right, fact.left, false);
    return fact;
}

bool BranchingKeys::precedes(std::uint64_t left, std::uint64_t right) const {
    const auto [earlier, later] = std::minmax(left, right);
    if (has_bit(known(earlier).at_most, later)) return left == earlier;
    if (has_bit(known(later).below, earlier)) return left == later;
    return choose({Fact::of_order(earlier, later), Fact::of_order(later, earlier)}, 2).left == left;
}

std::weak_ordering BranchingKeys::compare(std::uint64_t left, std::uint64_t right) const {
    using enum Fact::Relation;
    std::array<Fact, 3> outcomes;
    std::uint8_t count = 0;
    if (!has_bit(known(right).at_most, left)) outcomes.at(count++) = {left, below, right};
    if (!has_bit(known(left).at_most, right)) outcomes.at(count++) = {right, below, left};
    if (!has_bit(known(left).below, right) && !has_bit(known(right).below, left))
        outcomes.at(count++) = {std::min(left, right), equal, std::max(left, right)};
    const Fact& fact = count == 1 ? outcomes[0] : choose(outcomes, count);
    if (fact.relation == equal) return std::weak_ordering::equivalent;
    return fact.left == left ? std::weak_ordering::less : std::weak_ordering::greater;
}

bool BranchingKeys::next(std::size_t depth) {
    choices_.resize(std::min(choices_.size(), depth));
    while (choices_.size() > fixed_ && choices_.back().taken + 1 == choices_.back().outcomes)
        choices_.pop_back();
    if (choices_.size() <= fixed_) return false;
    ++choices_.back().taken;
    facts_.all.resize(choices_.size() - 1);
    depth_ = 0;
    return true;
}

void BranchingKeys::next_at_random(SplitMix& random) {
    random_ = &random;
    choices_.clear();
    facts_.all.clear();
    depth_ = 0;
}

BranchingKeys::Path BranchingKeys::path(std::size_t depth) const {
    Path taken(std::min(depth, choices_.size()));
    for (std::size_t i = 0; i < taken.size(); ++i) taken[i] = choices_[i].taken;
    return taken;
}

double BranchingKeys::odds() const {
    double product = 1;
    for (const Choice& choice : choices_) product *= choice.outcomes;
    return product;
}

/// A key with more keys at or above it is the smaller. Among those with equally many, each group of
/// equal keys goes by its first position.
void BranchingKeys::write_example(std::vector<std::int64_t>& keys) const {
    std::array<std::int64_t, most_keys> heights{};
    for (std::uint64_t key = 0; key < n_; ++key) {
        std::uint64_t first = 0;
        while (known(first).at_most != known(key).at_most) ++first;
        heights.at(key) =
            static_cast<std::int64_t>(first - most_keys * std::popcount(known(key).at_most));
    }
    keys.assign(n_, 1);
    for (std::uint64_t key = 0; key < n_; ++key) {
        for (std::uint64_t other = 0; other < n_; ++other)
            keys[key] += heights[other] < heights[key] ? 1 : 0;
    }
}

}  // namespace wordram
