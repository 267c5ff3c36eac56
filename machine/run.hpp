// The meter's cold half: the state of one run, behind the thread-local counters.
#pragma once

#include <array>
#include <atomic>
#include <csetjmp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <wordram/machine/fault.hpp>
#include <wordram/machine/host_stack.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/meter.hpp>
#include <wordram/machine/private_copy.hpp>
#include <wordram/machine/profile.hpp>
#include <wordram/machine/rounds.hpp>
#include <wordram/machine/split_mix.hpp>
#include <wordram/machine/workspace.hpp>

namespace wordram::detail {

/// While it lives, it owns this thread's meter.
class Run {
public:
    Run(const Keys& keys, const Setup& setup, unsigned word_bits);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;
    ~Run();

    void execute(const std::function<void(const Tape&)>& program);

    [[nodiscard]] Cost cost() const;
    [[nodiscard]] std::vector<PhaseCost> phases();
    [[nodiscard]] const std::optional<FaultReport>& first_fault() const { return first_fault_; }

    /// There must be one.
    FaultReport& fault_to_amend() { return first_fault_.value(); }

    /// Records a fault, unless there is one already, and throws the first.
    [[noreturn]] void raise(FaultKind kind, std::string message, Where where);
    /// The two halves of `raise`, for where nothing may be thrown.
    void record(FaultKind kind, std::string message);
    [[noreturn]] void raise_recorded() const;
    /// Leaves the program without unwinding it, which a signal handler may do. The run ends with
    /// its recorded fault, or else with a depth fault.
    [[noreturn]] void abandon() noexcept;
    [[nodiscard]] const HostStack& host_stack() const { return host_stack_; }

    /// Inline, so that the numbers go straight into the event.
    WORDRAM_INLINE void emit(EventKind kind, const std::array<std::uint64_t, 4>& numbers,
                             std::string_view name) const noexcept {
        const bool was_in_algorithm = std::exchange(meter.in_algorithm, false);
        setup_.observer->on_event(
            {kind, steps(), live_bits(), {numbers[0], numbers[1], numbers[2], numbers[3]}, name});
        meter.in_algorithm = was_in_algorithm;
    }

    // Time.
    [[noreturn]] void out_of_steps();
    void comparison_checkpoint(Where where);
    void report_progress() const;

    // Space.
    [[nodiscard]] std::uint64_t space_bits() const { return space_bits_; }
    [[nodiscard]] std::uint64_t live_bits() const {
        return phases_[phase_].cost.peak_bits - static_cast<std::uint64_t>(meter.headroom);
    }
    [[nodiscard]] Workspace& workspace() { return workspace_; }
    /// Faults unless `bits` more fit below S.
    void require_room(std::uint64_t bits, const char* name, Where where);
    void pass_peak(std::uint64_t bits, const char* name, Where where);
    void enter_frame(Where where);
    void leave_frame() noexcept { --depth_; }

    // The tape.
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left, std::uint64_t right) const {
        if (plain_keys_ != nullptr) return plain_keys_[left] <=> plain_keys_[right];
        return left == right ? std::weak_ordering::equivalent : keys_.compare(left, right);
    }
    [[nodiscard]] bool precedes(std::uint64_t left, std::uint64_t right) const {
        if (plain_keys_ == nullptr) return left != right && keys_.precedes(left, right);
        return std::pair{plain_keys_[left], left} < std::pair{plain_keys_[right], right};
    }
    [[nodiscard]] const Keys& keys() const { return keys_; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] Model model() const { return setup_.model; }
    [[nodiscard]] std::uint64_t head() const { return head_; }
    void move_head(std::uint64_t position) { head_ = position; }
    void begin_pass(Where where);
    [[nodiscard]] const KeyBits* integers() const { return setup_.integers; }
    [[nodiscard]] PrivateCopy& copy() { return copy_; }
    [[nodiscard]] bool may_output_none() const { return setup_.may_output_none; }
    void output(std::uint64_t position) const {
        if (setup_.on_output) setup_.on_output(position);
    }

    /// Says that the answer is made of keys, so that any cell with an equal key stands for one.
    void answer_by_key() { answers_by_key_ = true; }
    [[nodiscard]] bool answers_by_key() const { return answers_by_key_; }

    /// For an answer that is neither positions nor one number.
    std::string& written_answer() { return written_answer_; }

    /// Returns what `leave_phase` needs to return to the phase before.
    std::size_t enter_phase(const char* name);
    void leave_phase(std::size_t outer) noexcept;
    [[nodiscard]] std::size_t phase_count() const { return phases_.size(); }
    /// Only while `meter.rounds_are_watched`.
    [[nodiscard]] RoundWatcher* rounds() const { return setup_.rounds; }
    void begin_round(const char* name, std::uint64_t size) const noexcept;
    void end_round(std::uint64_t left) const noexcept;
    /// As last noted.
    std::array<std::uint64_t, 2>& filters() { return filters_; }
    void set_candidates(std::uint64_t count) { candidates_ = count; }
    [[nodiscard]] const Parameters& parameters() const { return setup_.parameters; }
    std::uint64_t random_bits() {
        has_drawn_ = true;
        return random_.next();
    }
    [[nodiscard]] bool has_drawn() const { return has_drawn_; }

    /// Null unless the run is profiled.
    [[nodiscard]] Profile* profile() const { return setup_.profile; }
    [[nodiscard]] std::uint64_t steps() const {
        return step_limit_ - static_cast<std::uint64_t>(meter.steps_left);
    }

private:
    [[nodiscard]] std::uint64_t comparisons() const {
        return comparisons_granted_ - static_cast<std::uint64_t>(meter.comparisons_left);
    }
    [[nodiscard]] FaultReport describe(FaultKind kind, std::string message, Where where) const;
    [[noreturn]] void raise(FaultReport report);
    [[noreturn]] void out_of_host_stack(Where where);
    void require_empty_workspace();
    void switch_phase(std::size_t next) noexcept;

    const Keys& keys_;
    const std::int64_t* plain_keys_ = keys_.as_int64();
    const Setup& setup_;
    const Meter outer_meter_;  ///< Restored afterwards, so a key order may itself run a machine.
    const std::uint64_t size_;
    const std::uint64_t space_bits_;
    const std::uint64_t step_limit_;
    std::uint64_t comparisons_granted_ = 0;
    std::uint64_t passes_ = 0;
    std::uint64_t head_;
    std::uint64_t depth_ = 0;
    std::uint64_t candidates_;
    std::array<std::uint64_t, 2> filters_{~std::uint64_t{0}, ~std::uint64_t{0}};
    SplitMix random_;
    bool has_drawn_ = false;
    bool answers_by_key_ = false;
    std::string written_answer_;
    PrivateCopy copy_;
    Workspace workspace_;
    std::vector<PhaseCost> phases_;
    std::size_t phase_ = 0;
    Cost cost_at_switch_;
    std::optional<FaultReport> first_fault_;
    HostStack host_stack_;
    sigjmp_buf way_out_{};
};

[[noreturn]] void no_run();

/// The run on this thread. Throws std::logic_error if there is none.
inline Run& current_run() {
    if (meter.run == nullptr) no_run();
    return *meter.run;
}

/// Marks a scope as the machine's own work, where the host heap may be used, and leads to the run.
class HostWork {
public:
    HostWork() : run_(current_run()), was_in_algorithm_(std::exchange(meter.in_algorithm, false)) {
        // The compiler takes it that an allocator reads no flag, but the command's does.
        std::atomic_signal_fence(std::memory_order_seq_cst);
    }
    HostWork(const HostWork&) = delete;
    HostWork& operator=(const HostWork&) = delete;
    ~HostWork() { meter.in_algorithm = was_in_algorithm_; }

    Run* operator->() const { return &run_; }

private:
    Run& run_;
    bool was_in_algorithm_;
};

/// Tells the observer, if there is one.
WORDRAM_INLINE void emit(EventKind kind, const std::array<std::uint64_t, 4>& numbers = {},
                         std::string_view name = {}) noexcept {
    if (meter.observed && meter.run != nullptr) meter.run->emit(kind, numbers, name);
}

}  // namespace wordram::detail
