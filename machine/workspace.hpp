// The ledger of a run's arrays, and the host memory behind them.
#pragma once

#include <cstdint>
#include <vector>

#include <wordram/machine/fault.hpp>
#include <wordram/machine/storage.hpp>

namespace wordram::detail {

class Workspace;

/// The header that stands before an array's limbs in host memory.
struct Allocation {
    Workspace* owner;  ///< Null once the run has ended.
    Allocation* older;
    Allocation* newer;
    const char* name;
    std::uint64_t bits;
    std::uint64_t number;    ///< Counts allocations from 1, for observers.
    std::uint32_t site = 0;  ///< In the run's profile, if it has one.
};

class Workspace {
public:
    Workspace() = default;
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;
    /// Disowns what is still live, so that its later release touches no other run.
    ~Workspace();

    /// Zeroed host memory for `bits` bits. Throws std::bad_alloc if the host refuses.
    Allocation& add(const char* name, std::uint64_t bits);
    void remove(Allocation& allocation) noexcept;
    /// For an allocation that its owner keeps track of.
    std::uint64_t next_number() { return ++allocations_; }

    /// What makes up `live_bits`, summed by name, largest first. The rest is "variables".
    [[nodiscard]] std::vector<LiveAllocation> breakdown(std::uint64_t live_bits) const;

private:
    Allocation* newest_ = nullptr;
    std::uint64_t allocations_ = 0;
};

}  // namespace wordram::detail
