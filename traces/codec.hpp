// Events as bytes. The three common kinds take one to four, by what came just before them.
#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include <wordram/machine/observer.hpp>
#include <wordram/traces/bytes.hpp>

namespace wordram::trace {

/// An Event as a trace holds it. A later release may add kinds, which readers pass over.
struct Record {
    EventKind kind{};
    std::uint64_t step = 0;
    std::uint64_t variable_bits = 0;  ///< The workspace outside arrays, if the kind `marks_space`.
    std::array<std::uint64_t, 4> numbers{};
    std::string_view name;
};

constexpr bool marks_space(EventKind kind) {
    using enum EventKind;
    return kind == allocate || kind == release || kind == peak || kind == enter || kind == leave;
}

/// What the encoder and the decoder both remember. Each chunk starts afresh.
class Codec {
public:
    static constexpr std::size_t longest_name = 2000;
    static constexpr std::size_t longest_record = longest_name + 10 * longest_varint;

    explicit Codec(std::uint64_t step = 0) : step_(step) {}

    /// Returns the byte after the record.
    char* encode_general(const Record& record, char* out);
    /// The same in a short form, or null if the event has none.
    char* encode_short(const Event& event, char* out);
    void decode(Cursor& in, Record& record);

private:
    /// The high four bits of a record's first byte. The low four are the steps since the last.
    enum Form : unsigned {
        read_near = 0,      ///< Plus the cursor that it is near.
        compare_known = 2,  ///< Plus the outcome, 2 if the key just read is on the right, and 4 for
                            ///< the second pivot.
        compare_other = 10,  ///< Plus the outcome.
        write_like = 12,     ///< Plus 1 or 2 if the value is the first or second cursor.
        general = 15,
    };
    static constexpr unsigned many_steps = 15;

    /// Two recent numbers. A new one replaces the one that it is near, and comes first.
    struct Pair : std::array<std::uint64_t, 2> {
        [[nodiscard]] unsigned nearer(std::uint64_t to) const {
            return distance((*this)[1], to) < distance((*this)[0], to) ? 1 : 0;
        }
        void replace(unsigned which, std::uint64_t with) { *this = {{with, (*this)[1 - which]}}; }
    };

    char* start(unsigned form, std::uint64_t step, char* out) {
        const std::uint64_t steps = step - std::exchange(step_, step);
        *out++ = static_cast<char>(form << 4 | std::min<std::uint64_t>(steps, many_steps));
        return steps < many_steps ? out : put_varint(out, steps);
    }
    void note_pivots(std::uint64_t left, std::uint64_t right) {
        if (left != cursors_[0]) pivots_.replace(1, left);
        if (right != cursors_[0]) pivots_.replace(1, right);
    }
    char* encode_comparison(const Event& event, char* out);
    void decode_general(Cursor& in, Record& record);
    void note_general(const Record& record);

    std::uint64_t step_;
    Pair cursors_{};
    Pair pivots_{};
    Pair offsets_{};
    std::uint64_t allocation_ = 0;
    std::uint64_t width_ = 0;
};

inline char* Codec::encode_comparison(const Event& event, char* out) {
    const auto& [left, right, outcome, unused] = event.numbers;
    const unsigned side = left == cursors_[0] ? 0 : 1;
    const std::uint64_t other = event.numbers[1 - side];
    const unsigned pivot = other == pivots_[0] ? 0 : 1;
    if (event.numbers[side] == cursors_[0] && other == pivots_[pivot]) {
        return start(compare_known + static_cast<unsigned>(outcome) + 2 * side + 4 * pivot,
                     event.step, out);
    }
    out = start(compare_other + static_cast<unsigned>(outcome), event.step, out);
    out = put_varint(put_varint(out, distance(cursors_[0], left)), distance(cursors_[0], right));
    note_pivots(left, right);
    return out;
}

[[gnu::always_inline]] inline char* Codec::encode_short(const Event& event, char* out) {
    const auto& [first, offset, width, value] = event.numbers;
    if (event.kind == EventKind::compare)
        return value == 0 ? encode_comparison(event, out) : nullptr;
    if (event.kind == EventKind::read) {
        const unsigned near = cursors_.nearer(first);
        out = put_varint(start(read_near + near, event.step, out), distance(cursors_[near], first));
        cursors_.replace(near, first);
        return out;
    }
    if (event.kind != EventKind::write || first != allocation_ || width != width_ || width == 0 ||
        offset % width != 0) {
        return nullptr;
    }
    const std::uint64_t cell = offset / width;
    const unsigned near = offsets_.nearer(cell);
    const unsigned source = value == cursors_[0] ? 1 : (value == cursors_[1] ? 2 : 0);
    out = put_varint(start(write_like + source, event.step, out),
                     distance(offsets_[near], cell) << 1 | near);
    offsets_.replace(near, cell);
    return source == 0 ? put_varint(out, value) : out;
}

inline void Codec::decode(Cursor& in, Record& record) {
    const unsigned head = in.byte();
    const unsigned form = head >> 4;
    const std::uint64_t steps = (head & 15) < many_steps ? head & 15 : in.number();
    if (step_ + steps < step_) damaged("its steps overflow");
    step_ += steps;
    record = {EventKind::compare, step_, 0, {}, {}};
    auto& numbers = record.numbers;
    if (form < compare_known) {
        record.kind = EventKind::read;
        numbers[0] = moved(cursors_[form], in.number());
        cursors_.replace(form, numbers[0]);
    } else if (form < compare_other) {
        const unsigned flags = form - compare_known;
        numbers[flags >> 1 & 1] = cursors_[0];
        numbers[~flags >> 1 & 1] = pivots_[flags >> 2];
        numbers[2] = flags & 1;
    } else if (form < write_like) {
        numbers = {moved(cursors_[0], in.number()), moved(cursors_[0], in.number()), form & 1};
        note_pivots(numbers[0], numbers[1]);
    } else if (form < general) {
        const std::uint64_t place = in.number();
        const auto near = static_cast<unsigned>(place & 1);
        offsets_.replace(near, moved(offsets_[near], place >> 1));
        record.kind = EventKind::write;
        numbers = {allocation_, offsets_[0] * width_, width_,
                   form == write_like ? in.number() : cursors_[form - write_like - 1]};
    } else {
        decode_general(in, record);
    }
}

}  // namespace wordram::trace
