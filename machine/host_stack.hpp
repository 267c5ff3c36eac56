// Where this thread's host stack ends.
#pragma once

#include <cstdint>

namespace wordram::detail {

class HostStack {
public:
    /// Of the calling thread. If the system will not say, nothing is near its end.
    HostStack();

    /// From now on, each thread that runs a machine gets a spare stack for signal handlers.
    static void keep_spares();

    /// Whether so little is left below the caller that reporting a fault needs the rest.
    [[nodiscard]] bool is_nearly_full() const noexcept;
    /// Whether a bad access to this address comes from running off the end.
    [[nodiscard]] bool is_just_past_end(const void* address) const noexcept;

private:
    std::uintptr_t lowest_;
};

}  // namespace wordram::detail
