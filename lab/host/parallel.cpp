#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

#include <wordram/lab/host/parallel.hpp>

namespace wordram {

unsigned host_cores() {
    static const unsigned cores = std::max(std::thread::hardware_concurrency(), 1U);
    return cores;
}

void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
    std::vector<std::exception_ptr> errors(count);
    std::atomic<std::size_t> next = 0;
    const auto take_turns = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                errors[index] = std::current_exception();
                next = count;
            }
        }
    };
    const std::size_t threads = std::min<std::size_t>(jobs, count);
    std::vector<std::thread> helpers;
    helpers.reserve(threads);
    try {
        while (helpers.size() + 1 < threads) helpers.emplace_back(take_turns);
    } catch (const std::exception&) {
        // The host has no more threads, or like WebAssembly none at all. Fewer do the same work.
    }
    take_turns();
    for (std::thread& helper : helpers) helper.join();
    for (const std::exception_ptr& error : errors) {
        if (error) std::rethrow_exception(error);
    }
}

}  // namespace wordram
