// The machine as a trace shows it. It is counted from the events alone, and shares no code with the
// meter.
#pragma once

#include <map>
#include <vector>

#include <wordram/traces/codec.hpp>

namespace wordram::trace {

/// For an absent filter, and before the first read.
inline constexpr std::uint64_t nowhere = ~std::uint64_t{0};

struct LiveArray {
    std::string name;
    std::uint64_t cells = 0;
    std::uint64_t width = 0;
    std::string contents;  ///< '0' or '1' for each bit from the first on; empty unless it is small.
};

/// A call in a student's program.
struct Activation {
    std::string function;
    std::uint64_t line = 0;
    std::map<std::string, std::string> variables;
};

struct State {
    /// Both throw TraceError at what no run can have made.
    void apply(const Record& record) {
        if (!apply_common(record)) apply_rare(record);
    }
    /// The part that takes an Event too. Returns whether that was all.
    template <class Happening>
    bool apply_common(const Happening& event) {
        step = event.step;
        if (event.kind == EventKind::compare) {
            ++comparisons;
        } else if (event.kind == EventKind::read) {
            ++reads;
            last_read = event.numbers[0];
        } else if (event.kind == EventKind::write) {
            if (event.numbers[0] != unkept_array_) write(event.numbers);
        } else {
            return false;
        }
        return true;
    }
    static State from_snapshot(std::string_view bytes);
    [[nodiscard]] std::string snapshot() const;

    std::uint64_t step = 0;
    std::uint64_t reads = 0;
    std::uint64_t comparisons = 0;
    std::uint64_t passes = 0;
    std::uint64_t outputs = 0;
    std::uint64_t variable_bits = 0;  ///< As of the last event that marks space.
    std::uint64_t peak_bits = 0;
    std::uint64_t candidates = nowhere;
    std::uint64_t lower = nowhere;
    std::uint64_t upper = nowhere;
    std::uint64_t last_read = nowhere;
    std::vector<std::string> phases;
    std::map<std::uint64_t, LiveArray> arrays;
    /// Among the first few thousand cells of a restore tape, those that hold another's element.
    std::map<std::uint64_t, std::uint64_t> moved;
    std::vector<Activation> calls;

    // These follow from `arrays`.
    std::uint64_t array_bits = 0;
    std::uint64_t kept_bits = 0;

private:
    void apply_rare(const Record& record);
    void add_array(std::uint64_t number, LiveArray array);
    void write(const std::array<std::uint64_t, 4>& numbers);
    void follow_program(const Record& record);

    std::uint64_t unkept_array_ = nowhere;  ///< The last one whose writes did not matter.
};

}  // namespace wordram::trace
