// Running a plan, and what comes of it.
#pragma once

#include <wordram/lab/run/plan.hpp>
#include <wordram/lab/select.hpp>
#include <wordram/machine/machine.hpp>

namespace wordram {

/// Ways to watch a run. None changes a count.
struct Instruments {
    Observer* observer = nullptr;
    std::function<void(const Progress&)> on_progress = nullptr;
    /// Gets the output as it comes, for as long as the problem's `may_follow` holds.
    std::function<void(std::uint64_t)> on_output = nullptr;
    std::function<void(std::string_view)> on_print = nullptr;  ///< What a program prints.
};

struct Outcome {
    Plan plan;
    Status status = Status::fault;
    Answer answer = {};       ///< Empty after a fault.
    std::string reason = {};  ///< Why the answer is wrong.
    std::optional<FaultReport> fault = std::nullopt;
    Cost cost = {};
    std::vector<PhaseCost> phases = {};

    // What `carry_out` adds, for the reports.
    std::shared_ptr<const Input> input = nullptr;
    std::string advice = {};
};

/// Runs the algorithm on the machine, and has its answer judged. A fault is an outcome.
Outcome run(const Plan& plan, const Keys& keys, const Instruments& instruments = {});

/// For a cell of a table: "ok", "wrong", or such as "space fault".
std::string status_in_short(const Outcome& outcome);

/// How messages show the keys, if they can be shown.
Instance::KeyText key_text_of(const Keys& keys);

// Between these types and those of the library's `select`.
Request request_of(const Algorithm& algorithm, const Arguments& arguments, const Options& options);
Result result_of(const Outcome& outcome);

}  // namespace wordram
