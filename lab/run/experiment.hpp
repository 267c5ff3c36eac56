// What the commands need of a run beyond the library's `select`.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include <wordram/lab/select.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram {

/// Ways to watch a run. None changes a count.
struct Instruments {
    Observer* observer = nullptr;
    std::function<void(const Progress&)> on_progress = nullptr;
    /// Gets each position that a sorting algorithm writes, for as long as they are in order.
    std::function<void(std::uint64_t)> on_output = nullptr;
    std::function<void(std::string_view)> on_print = nullptr;  ///< What a program prints.
};

/// The result's set-up, before the run. Throws std::invalid_argument if that is impossible.
Result plan_run(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
                const Options& options);

/// Runs any algorithm and verifies what it yields. A sorting algorithm has no use for k.
Result run_algorithm(const Keys& keys, std::uint64_t k, const Algorithm& asked_for,
                     const Options& options = {}, const Instruments& instruments = {});

}  // namespace wordram
