// The host's work that steps do not measure: free instructions, frames of many constants, and wide
// arithmetic. It is counted, not timed, so a run ends at the same place on every machine. A unit is
// about a nanosecond, which is what a step of `while True: pass` takes.
#pragma once

#include <algorithm>
#include <cstdint>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/programs/interpreter/heap.hpp>

namespace wordram::program {

class Effort {
public:
    static constexpr std::uint64_t free_instruction = 4;
    static constexpr std::uint64_t allocation = 120;
    static constexpr std::uint64_t caught_error = 3000;

    /// For the run that is about to begin.
    explicit Effort(bool has_wide_words)
        : step_limit_(detail::current_run().steps() +
                      static_cast<std::uint64_t>(detail::meter.steps_left)),
          left_(std::max(has_wide_words ? least_when_wide : least,
                         std::min(step_limit_, most_steps) *
                             (has_wide_words ? for_a_wide_step : for_a_step))) {}

    [[gnu::always_inline]] void spend(std::uint64_t units) {
        if (units > left_) [[unlikely]]
            run_out();
        left_ -= units;
    }

    /// Entering or leaving one goes through all that the run has had.
    static std::uint64_t of_phase(std::uint64_t phases, std::uint64_t name_bytes) {
        return 16 + (phases + 1) * (4 + name_bytes / 16);
    }

    /// An instruction on numbers of so many bits.
    static std::uint64_t of_wide(Op op, std::uint64_t bits) {
        const std::uint64_t limbs = bits / 64;
        switch (op) {
            case Op::divide:
            case Op::remainder:
            case Op::power:
            case Op::popcount:
            case Op::print:
                return 10 + 60 * limbs + 4 * limbs * limbs;
            case Op::load:
            case Op::store:
                return 10 + 100 * limbs + limbs * limbs;
            case Op::multiply:
            case Op::shift_left:
                return 10 + 10 * limbs + limbs * limbs;
            default:
                return 10 + 5 * limbs;
        }
    }

private:
    static constexpr std::uint64_t for_a_step = 5;
    static constexpr std::uint64_t for_a_wide_step = 40;
    static constexpr std::uint64_t least = 200'000'000;
    static constexpr std::uint64_t least_when_wide = 2'000'000'000;
    static constexpr std::uint64_t most_steps = std::uint64_t{1} << 56;

    [[noreturn, gnu::cold, gnu::noinline]] void run_out() const {
        fault(FaultKind::steps,
              "the run takes more of the host's time than its budget of " +
                  counted(step_limit_, "step") +
                  " allows; print, phases, new arrays and wide words take much for few steps");
    }

    std::uint64_t step_limit_;
    std::uint64_t left_;
};

}  // namespace wordram::program
