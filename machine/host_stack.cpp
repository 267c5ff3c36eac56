#include <atomic>
#include <csignal>
#include <pthread.h>
#include <vector>

#include <wordram/machine/host_stack.hpp>

namespace wordram::detail {
namespace {

constexpr std::uintptr_t room_to_report = 64 << 10;
/// One host frame may be large, and its first access may then land this far past the end.
constexpr std::uintptr_t largest_overshoot = 64 << 20;

std::uintptr_t lowest_address() {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return 0;
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    return size > 2 * room_to_report ? reinterpret_cast<std::uintptr_t>(lowest) : 0;
}

std::atomic<bool> spares_are_wanted = false;

class SpareStack {
public:
    SpareStack() {
        const stack_t spare{.ss_sp = bytes_.data(), .ss_flags = 0, .ss_size = bytes_.size()};
        sigaltstack(&spare, &earlier_);
    }
    SpareStack(const SpareStack&) = delete;
    SpareStack& operator=(const SpareStack&) = delete;
    ~SpareStack() { sigaltstack(&earlier_, nullptr); }

private:
    std::vector<char> bytes_ = std::vector<char>(room_to_report);
    stack_t earlier_{};
};

}  // namespace

HostStack::HostStack() {
    static thread_local const std::uintptr_t lowest = lowest_address();
    lowest_ = lowest;
    if (spares_are_wanted) static thread_local const SpareStack spare;
}

void HostStack::keep_spares() { spares_are_wanted = true; }

bool HostStack::is_nearly_full() const noexcept {
    // On a stack of the caller's own making, the difference is huge or wraps.
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - lowest_ < room_to_report;
}

bool HostStack::is_just_past_end(const void* address) const noexcept {
    const auto at = reinterpret_cast<std::uintptr_t>(address);
    return lowest_ != 0 && lowest_ + room_to_report - at < largest_overshoot;
}

}  // namespace wordram::detail
