// In place of machine/host_stack.cpp. WebAssembly has no signals, and a stack of a fixed place.
#include <wordram/machine/host_stack.hpp>

/// Emscripten's.
extern "C" std::uintptr_t emscripten_stack_get_end();

namespace wordram::detail {

HostStack::HostStack() : lowest_(emscripten_stack_get_end()) {}

bool HostStack::is_nearly_full() const noexcept {
    constexpr std::uintptr_t room_to_report = 64 << 10;
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - lowest_ < room_to_report;
}

}  // namespace wordram::detail
