// Running one selection algorithm under a budget: the library's front door.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include <wordram/algorithms/catalogue.hpp>
#include <wordram/machine/cost.hpp>
#include <wordram/machine/fault.hpp>

namespace wordram {

struct Options {
    /// Without `space_bits`, the algorithm runs under its own declared bound, or N bits if it
    /// adapts.
    Budget budget = {};
    /// Absent: 2·⌈lg(N+1)⌉, held to 16..64.
    std::optional<unsigned> word_bits = std::nullopt;
    /// Absent: streaming if passes are limited, and otherwise the algorithm's own.
    std::optional<Model> model = std::nullopt;
    std::uint64_t seed = 1;
    Parameters parameters = {};  ///< Only those that the algorithm declares.
};

enum class Status {
    ok,     ///< The answer was verified.
    wrong,  ///< The algorithm returned a position that does not have rank k.
    fault,  ///< The machine stopped the run.
};

/// Such as "ok".
std::string name_of(Status status);

struct Result {
    Status status = Status::fault;
    std::optional<std::uint64_t> index;  ///< The position returned; absent after a fault.
    std::optional<FaultReport> fault;
    Cost cost;
    std::vector<PhaseCost> phases;

    // The set-up, with the defaults filled in.
    std::string algorithm;
    Model model{};
    unsigned word_bits = 0;
    Budget budget;
};

namespace detail {

using PositionOrder = std::function<bool(std::uint64_t, std::uint64_t)>;

Result select_integers(std::span<const std::int64_t> keys, std::uint64_t k,
                       const Algorithm& algorithm, const Options& options);
Result select_ordered(std::uint64_t n, const PositionOrder& less, std::uint64_t k,
                      const Algorithm& algorithm, const Options& options);

}  // namespace detail

/// Finds the position of the k-th smallest key, for k from 1, and verifies it off the meter. `less`
/// is a strict weak order; ties go by position. An integer algorithm needs `std::int64_t` keys in
/// their own order.
///
/// A fault is a result. Throws std::invalid_argument if the set-up is impossible, such as k > N.
template <class Item, std::size_t extent, class Less = std::less<>>
Result select(std::span<Item, extent> keys, std::uint64_t k, const Algorithm& algorithm,
              const Options& options = {}, Less less = {}) {
    if constexpr (std::is_same_v<const Item, const std::int64_t> &&
                  std::is_same_v<Less, std::less<>>) {
        return detail::select_integers(keys, k, algorithm, options);
    } else {
        const auto order = [&](std::uint64_t i, std::uint64_t j) { return less(keys[i], keys[j]); };
        return detail::select_ordered(keys.size(), order, k, algorithm, options);
    }
}

}  // namespace wordram
