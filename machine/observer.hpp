// Watching a run, event by event. Watching changes no count.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace wordram {

/// What happened. Each comment lists the event's `numbers`. Traces store a kind by its place in
/// this list, so new ones go at the end.
enum class EventKind {
    read,        ///< position
    rewind,      ///< passes so far
    compare,     ///< left position, right position, 1 if the left comes first on the tape's order;
                 ///< for a three-way comparison, `keys_differ` or `keys_are_equal`
    allocate,    ///< allocation's number, cells, bits in a cell, CellType; named
    release,     ///< allocation's number
    write,       ///< allocation's number, bit offset, bits written, their value
    peak,        ///< none; `live_bits` is the highest yet in this phase
    enter,       ///< none; the phase's name
    leave,       ///< none
    note,        ///< value; named
    candidates,  ///< how many are left
    filters,     ///< lower position, upper position; all ones for an absent filter
    read_bits,   ///< position, bit offset, bits read, their value
    write_bits,  ///< position, bit offset, bits written, their value
    write_element,  ///< position, the position that the element first had
    output,         ///< position; all ones for none
    call,           ///< line; the name of the program's function
    line,           ///< line
    assign,         ///< none; named "variable=value"
    back,           ///< none
    print,          ///< none; named by a piece of what a program prints
    result,         ///< none; named by what a program's function is about to return
};

/// Within an expression the compiler chooses the order of the operands. So only these events have
/// the same step and live bits under every compiler, and `peak` events may differ in number too.
constexpr bool stands_between_statements(EventKind kind) {
    return kind == EventKind::enter || kind == EventKind::leave || kind == EventKind::rewind;
}

struct Event {
    static constexpr std::uint64_t keys_differ = 1;
    static constexpr std::uint64_t keys_are_equal = 2;

    EventKind kind{};
    std::uint64_t step = 0;       ///< Steps so far, the event's own included.
    std::uint64_t live_bits = 0;  ///< Workspace in use after the event, variables included.
    std::array<std::uint64_t, 4> numbers{};
    std::string_view name;

    friend bool operator==(const Event&, const Event&) = default;
};

class Observer {
public:
    virtual ~Observer() = default;

    /// Must not throw, because destructors report releases.
    virtual void on_event(const Event& event) noexcept = 0;
};

}  // namespace wordram
