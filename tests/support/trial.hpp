// Running a few lines on a machine, and looking at the meter meanwhile as no algorithm may.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

#include <doctest/doctest.h>

#include <wordram/machine/algorithm.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/run.hpp>

namespace wordram::test {

using Integers = std::vector<std::int64_t>;
using Program = std::function<void(const Tape&)>;

inline constexpr std::uint64_t million = 1 << 20;

struct Trial {
    Cost cost;
    std::vector<PhaseCost> phases;
    FaultReport fault;
    std::string outcome = "ok";  ///< Or the fault's kind.
};

/// Lets a fault fail the test.
Trial run(const Program& program, const Setup& setup = {}, const Integers& keys = {30, 10, 20, 10});
/// Records a fault.
Trial attempt(const Program& program, const Setup& setup = {},
              const Integers& keys = {30, 10, 20, 10});

inline std::uint64_t host(Value value) { return detail::Raw::bits(value); }
inline std::uint64_t live_bits() { return detail::current_run().live_bits(); }

/// The steps that `work` takes, within a run.
template <class Work>
std::uint64_t steps_of(const Work& work) {
    const std::int64_t before = detail::meter.steps_left;
    (void)work();
    return static_cast<std::uint64_t>(before - detail::meter.steps_left);
}

/// The positions in the order of a stable sort.
std::vector<std::uint64_t> sorted_positions(const Integers& keys);

inline bool contains(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

/// The message of the exception that `work` throws, or "no error".
std::string error_of(const std::function<void()>& work);

struct Recorder final : Observer {
    void on_event(const Event& event) noexcept override { events.push_back(event); }
    std::vector<Event> events;
};

}  // namespace wordram::test

/// Fails, showing the text, unless `part` is in it.
#define CHECK_CONTAINS(text, part)                      \
    CHECK(doctest::String(std::string(text).c_str()) == \
          doctest::Contains(std::string(part).c_str()))
