#include <algorithm>
#include <numeric>

#include <wordram/lab/input/lower_bounds.hpp>

namespace wordram {

RankAdversary::RankAdversary(std::uint64_t n, std::uint64_t k)
    : ranks_(n), k_(static_cast<std::int64_t>(k)), high_(static_cast<std::int64_t>(n)) {}

void RankAdversary::give_a_rank(std::uint64_t position, bool is_low) const {
    if (ranks_[position] == 0) ranks_[position] = is_low ? low_++ : high_--;
}

std::weak_ordering RankAdversary::compare(std::uint64_t i, std::uint64_t j) const {
    if (i == j) return std::weak_ordering::equivalent;
    if (low_ < k_ && k_ < high_) {
        give_a_rank(i, ranks_[j] == 0 || ranks_[j] > k_);
        give_a_rank(j, ranks_[i] > k_);
    }
    for (const std::uint64_t position : {i, j}) give_a_rank(position, low_ < k_);
    return ranks_[i] <=> ranks_[j];
}

std::vector<std::int64_t> RankAdversary::concrete_keys() const {
    for (std::uint64_t position = 0; position < size(); ++position) give_a_rank(position, true);
    return ranks_;
}

std::uint64_t RankAdversary::comparisons_forced() const {
    const auto k = static_cast<std::uint64_t>(k_);
    return size() + std::min(k, size() - k + 1) - 2;
}

std::weak_ordering MinMaxAdversary::compare(std::uint64_t i, std::uint64_t j) const {
    if (i != j && (values_[i] == 0 || values_[j] == 0)) ++furthest_;
    if (i != j && values_[i] == 0) values_[i] = values_[j] < 0 ? furthest_ : -furthest_;
    if (i != j && values_[j] == 0) values_[j] = values_[i] < 0 ? furthest_ : -furthest_;
    return values_[i] <=> values_[j];
}

std::vector<std::int64_t> MinMaxAdversary::concrete_keys() const {
    std::vector<std::uint64_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::uint64_t i, std::uint64_t j) { return values_[i] < values_[j]; });
    std::vector<std::int64_t> keys(size());
    for (std::int64_t rank = 0; const std::uint64_t position : order) keys[position] = ++rank;
    return keys;
}

}  // namespace wordram
