// What the commands need of a run beyond the library's `select`.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include <wordram/lab/select.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram {

/// Ways to watch a run. Neither changes a count.
struct Instruments {
    Observer* observer = nullptr;
    std::function<void(const Progress&)> on_progress = nullptr;
};

Result run_selection(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
                     const Options& options, const Instruments& instruments);

/// The S that the algorithm gets if none is given.
std::optional<std::uint64_t> default_space(const Algorithm& algorithm, std::uint64_t n,
                                           unsigned word_bits);

/// The least S in which the algorithm says that it is sure to run, if it says so.
std::optional<std::uint64_t> declared_space(const Algorithm& algorithm, std::uint64_t n,
                                            unsigned word_bits);

/// Whether a stable sort would put the key at `position` at rank k. One unmetered scan.
bool has_rank(const Keys& keys, std::uint64_t position, std::uint64_t k);

}  // namespace wordram
