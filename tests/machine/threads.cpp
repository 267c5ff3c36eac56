// Machines on threads of their own.
#include <latch>
#include <thread>

#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/select.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("two machines on two threads get the counts that they get alone") {
    const Integers keys = generate("random", 20'000);
    // Each waits at its first comparison until the other is running too.
    const auto cost = [&](const char* algorithm, unsigned word_bits, std::latch* both) {
        const auto less = [&](std::int64_t a, std::int64_t b) {
            if (both != nullptr) std::exchange(both, nullptr)->arrive_and_wait();
            return a < b;
        };
        const Options options{.word_bits = word_bits};
        return select(std::span{keys}, 7000, find_algorithm(algorithm), options, less).cost;
    };
    std::latch both{2};
    Cost on_other_thread;
    std::thread other{[&] { on_other_thread = cost("bfprt", 64, &both); }};
    const Cost on_this_thread = cost("wavelet-stack", 30, &both);
    other.join();
    CHECK(on_other_thread == cost("bfprt", 64, nullptr));
    CHECK(on_this_thread == cost("wavelet-stack", 30, nullptr));
    CHECK(on_this_thread != on_other_thread);
}

Value endless(Word k) { return k == 0 ? Value{0} : endless(k) + 1; }

TEST_CASE("recursion that fills a thread's stack is a depth fault in the library too") {
    std::string outcome;
    std::thread{[&] { outcome = attempt([](const Tape&) { (void)endless(1); }).outcome; }}.join();
    CHECK(outcome == "depth");
}

}  // namespace
}  // namespace wordram::test
