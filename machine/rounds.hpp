// Watching a run round by round. A round is one entry of a Phase, or the life of a Phase::Round.
#pragma once

#include <cstdint>
#include <string_view>

#include <wordram/machine/cost.hpp>

namespace wordram {

/// It changes no count. None of its functions may throw, since destructors call them.
class RoundWatcher {
public:
    virtual ~RoundWatcher() = default;

    struct Moment {
        std::uint64_t steps = 0;
        std::uint64_t comparisons = 0;
        std::uint64_t live_bits = 0;
    };

    /// `size` is the candidates of a Phase, or what a Round was given.
    virtual void begin(const char* name, std::uint64_t size, const Moment& now) noexcept = 0;
    /// `left` is the candidates after a Phase, or what a Round says that it leaves.
    virtual void end(std::uint64_t left, const Moment& now) noexcept = 0;
    virtual void note(std::string_view name, std::uint64_t value) noexcept = 0;
};

}  // namespace wordram
