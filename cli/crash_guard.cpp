#include <csignal>
#include <exception>
#include <sys/resource.h>

#include <wordram/cli/crash_guard.hpp>
#include <wordram/machine/run.hpp>

namespace wordram::cli {
namespace {

/// Without a limit, runaway recursion would take all the host's memory first.
constexpr rlim_t largest_stack = 256 << 20;

struct sigaction earlier_action;
std::terminate_handler earlier_handler = nullptr;

void on_bad_access(int signal, siginfo_t* details, void* /*context*/) {
    detail::Run* run = detail::meter.run;
    if (run != nullptr && run->host_stack().is_just_past_end(details->si_addr)) run->abandon();
    // Any other crash is none of ours: the access is tried again, and meets the earlier action.
    sigaction(signal, &earlier_action, nullptr);
    if (details->si_code <= 0) std::raise(signal);
}

void on_terminate() {
    detail::Run* run = detail::meter.run;
    if (run != nullptr && run->first_fault()) run->abandon();
    earlier_handler();
}

}  // namespace

void guard_against_crashes() {
    if (earlier_handler != nullptr) return;
    earlier_handler = std::set_terminate(on_terminate);

    rlimit stack{};
    if (getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur > largest_stack) {
        stack.rlim_cur = largest_stack;
        setrlimit(RLIMIT_STACK, &stack);
    }
    detail::HostStack::keep_spares();
    struct sigaction action {};
    action.sa_sigaction = on_bad_access;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
    sigaction(SIGSEGV, &action, &earlier_action);
}

}  // namespace wordram::cli
