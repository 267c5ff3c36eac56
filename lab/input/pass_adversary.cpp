#include <algorithm>

#include <wordram/lab/input/pass_adversary.hpp>

namespace wordram {

PassAdversary::PassAdversary(std::uint64_t n, std::uint64_t k, std::uint64_t labels)
    : k_(k), labels_(labels), high_(n), ranks_(n), arrival_(n, none), eviction_(n, none) {}

void PassAdversary::sort_labelled() const {
    std::stable_sort(labelled_.begin(), labelled_.end(),
                     [&](std::uint64_t i, std::uint64_t j) { return place_of(i) < place_of(j); });
}

void PassAdversary::settle_labelled(std::size_t first, std::size_t last) const {
    for (std::size_t i = 0; i < first; ++i) ranks_[labelled_[i]] = low_++;
    for (std::size_t i = labelled_.size(); i > last; --i) ranks_[labelled_[i - 1]] = high_--;
    for (const std::uint64_t position : labelled_) arrival_[position] = eviction_[position] = none;
    labelled_.clear();
    is_in_a_round_ = false;
}

void PassAdversary::cut_round_short() const {
    sort_labelled();
    settle_labelled(labelled_.size() / 2, labelled_.size() / 2);
}

void PassAdversary::close_if_deep_enough() const {
    if (!is_in_a_round_ || labelled_.size() <= std::min(k_ - low_, high_ - k_)) return;
    sort_labelled();
    std::size_t first = 0;
    std::size_t count = 0;
    for (std::size_t start = 0, end = 0; start < labelled_.size(); start = end) {
        while (end < labelled_.size() && place_of(labelled_[end]) == place_of(labelled_[start]))
            ++end;
        if (eviction_[labelled_[start]] != none || end - start <= count) continue;
        first = start;
        count = end - start;
    }
    // So many of the others go below that rank k falls in the middle of those that stay open.
    std::uint64_t below = k_ - low_ + 1 - first - (count + 1) / 2;
    for (std::uint64_t position = 0; position < size(); ++position) {
        if (!is_open(position) || has_label(position)) continue;
        ranks_[position] = below > 0 ? low_++ : high_--;
        below -= below > 0 ? 1 : 0;
    }
    settle_labelled(first, first + count);
}

void PassAdversary::on_event(const Event& event) noexcept {
    if (event.kind == EventKind::rewind) {
        cut_round_short();
        is_in_a_round_ = high_ > low_;
        passes_forced_ += is_in_a_round_ ? 1 : 0;
    }
    const std::uint64_t position = event.numbers[0];
    if (event.kind != EventKind::read || !is_in_a_round_ || !is_open(position) ||
        has_label(position))
        return;
    arrival_[position] = labelled_.size();
    labelled_.push_back(position);
    close_if_deep_enough();
}

std::weak_ordering PassAdversary::compare(std::uint64_t i, std::uint64_t j) const {
    if (i == j) return std::weak_ordering::equivalent;
    if (is_open(i) && is_open(j) && !(has_label(i) && has_label(j))) {
        ranks_[has_label(j) ? i : j] = k_ - low_ >= high_ - k_ ? low_++ : high_--;
        close_if_deep_enough();
    }
    if (!is_open(i) || !is_open(j))
        return (is_open(i) ? k_ : ranks_[i]) <=> (is_open(j) ? k_ : ranks_[j]);
    if (place_of(i) == place_of(j)) eviction_[arrival_[i] < arrival_[j] ? i : j] = evictions_++;
    return place_of(i) <=> place_of(j);
}

std::vector<std::int64_t> PassAdversary::concrete_keys() {
    cut_round_short();
    std::vector<std::int64_t> keys;
    keys.reserve(size());
    for (const std::uint64_t rank : ranks_)
        keys.push_back(static_cast<std::int64_t>(rank == 0 ? low_++ : rank));
    return keys;
}

}  // namespace wordram
