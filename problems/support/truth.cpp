#include <algorithm>
#include <atomic>
#include <cstring>
#include <numeric>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/keys.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

/// Counts the keys that come before one. Every run ends with this scan, so for plain numbers it
/// compares several at once.
struct CountBefore {
    std::uint64_t operator()(std::monostate /*not plain*/) const {
        std::uint64_t before = 0;
        for (std::uint64_t i = 0; i < position; ++i)
            before += std::is_lteq(keys.compare(i, position)) ? 1 : 0;
        for (std::uint64_t i = position + 1; i < n; ++i)
            before += std::is_lt(keys.compare(i, position)) ? 1 : 0;
        return before;
    }

    template <class Number>
    std::uint64_t operator()(const Number* numbers) const {
        using Pack [[gnu::vector_size(16)]] = Number;
        constexpr std::uint64_t in_a_pack = sizeof(Pack) / sizeof(Number);
        constexpr std::uint64_t in_a_batch = 16 * in_a_pack;
        constexpr std::uint64_t ahead = 8 * in_a_batch;
        const Number key = numbers[position];
        const auto scan = [&](std::uint64_t i, std::uint64_t end, const auto& counts) {
            std::uint64_t before = 0;
            for (; i + ahead + in_a_batch < end; i += in_a_batch) {
                decltype(Pack{} < key) sums{};
#pragma GCC unroll 16
                for (std::uint64_t j = 0; j < in_a_batch; j += in_a_pack) {
                    if (j % (4 * in_a_pack) == 0) __builtin_prefetch(numbers + i + j + ahead);
                    Pack pack;
                    std::memcpy(&pack, numbers + i + j, sizeof pack);
                    sums -= counts(pack);  // True is -1.
                }
                for (std::uint64_t j = 0; j < in_a_pack; ++j) before += sums[j];
            }
            for (; i < end; ++i) before += counts(numbers[i]) ? 1 : 0;
            return before;
        };
        std::atomic<std::uint64_t> before = 0;
        keys.in_stretches([&](std::uint64_t first, std::uint64_t end) {
            before +=
                scan(first, std::min(end, position), [key](auto other) { return other <= key; }) +
                scan(std::max(first, position + 1), end, [key](auto other) { return other < key; });
        });
        return before;
    }

    const Keys& keys;
    std::uint64_t n;
    std::uint64_t position;
};

std::vector<std::uint64_t> all_positions(const Instance& instance) {
    std::vector<std::uint64_t> positions(instance.size());
    std::iota(positions.begin(), positions.end(), 0);
    return positions;
}

}  // namespace

std::uint64_t rank_of(const Instance& instance, std::uint64_t position) {
    const Keys& keys = instance.keys();
    return std::visit(CountBefore{keys, keys.size(), position}, keys.as_plain()) + 1;
}

std::uint64_t position_of_rank(const Instance& instance, std::uint64_t rank) {
    std::vector<std::uint64_t> positions = all_positions(instance);
    const auto place = positions.begin() + static_cast<std::ptrdiff_t>(rank - 1);
    std::nth_element(positions.begin(), place, positions.end(),
                     [&](std::uint64_t i, std::uint64_t j) { return instance.precedes(i, j); });
    return *place;
}

std::vector<std::uint64_t> sorted_positions(const Instance& instance) {
    std::vector<std::uint64_t> positions = all_positions(instance);
    std::sort(positions.begin(), positions.end(),
              [&](std::uint64_t i, std::uint64_t j) { return instance.precedes(i, j); });
    return positions;
}

std::uint64_t occurrences(const Instance& instance, std::uint64_t position) {
    std::uint64_t count = 0;
    for (std::uint64_t other = 0; other < instance.size(); ++other)
        count += std::is_eq(instance.compare(other, position)) ? 1 : 0;
    return count;
}

std::vector<Tie> ties_of(const Instance& instance, std::uint64_t least) {
    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    std::vector<Tie> ties;
    for (std::size_t start = 0, end = 0; start < sorted.size(); start = end) {
        while (end < sorted.size() && std::is_eq(instance.compare(sorted[start], sorted[end])))
            ++end;
        if (end - start >= least)
            ties.push_back({sorted[start], sorted[std::min(start + 1, end - 1)], end - start});
    }
    return ties;
}

std::uint64_t equal_key_near(const Instance& instance, std::uint64_t position, std::uint64_t rank) {
    std::uint64_t its_rank = rank_of(instance, position);
    const bool goes_on = its_rank < rank;
    for (std::uint64_t other = position; its_rank != rank;) {
        other += goes_on ? 1 : -1;
        if (other >= instance.size()) break;
        if (!std::is_eq(instance.compare(other, position))) continue;
        position = other;
        its_rank += goes_on ? 1 : -1;
    }
    return position;
}

std::string objection_to_rank(const Instance& instance, std::uint64_t position,
                              std::uint64_t rank) {
    const std::uint64_t actual = rank_of(instance, position);
    if (actual == rank) return {};
    const std::uint64_t right = position_of_rank(instance, rank);
    const bool is_a_tie = std::is_eq(instance.compare(position, right));
    return (is_a_tie ? "equal keys are ordered by position, so " : "") + instance.cell(position) +
           " has rank " + grouped(actual) + ", not " + grouped(rank) + "; the answer is " +
           instance.cell(right);
}

std::string times(std::uint64_t count) {
    if (count == 1) return "once";
    return count == 2 ? "twice" : grouped(count) + " times";
}

}  // namespace wordram::problems
