// The numbers and strings that traces are made of. docs/trace-format.md describes the whole format.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace wordram::trace {

/// A trace that cannot be written, or a file that is not a sound trace.
class TraceError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

[[noreturn]] void damaged(const std::string& cause);

inline constexpr std::size_t longest_varint = 10;

/// Seven bits a byte, the lowest first. Returns the byte after it.
inline char* put_varint(char* out, std::uint64_t number) {
    for (; number >= 0x80; number >>= 7) *out++ = static_cast<char>(number | 0x80);
    *out++ = static_cast<char>(number);
    return out;
}

/// The difference, modulo 2^64, as a number that is small if the two are near.
inline std::uint64_t distance(std::uint64_t from, std::uint64_t to) {
    return (to - from) << 1 ^ (0 - ((to - from) >> 63));
}
inline std::uint64_t moved(std::uint64_t from, std::uint64_t distance) {
    return from + (distance >> 1 ^ (0 - (distance & 1)));
}

void append_number(std::string& bytes, std::uint64_t number);
void append_text(std::string& bytes, std::string_view text);

/// Takes items off the front of some bytes, and throws TraceError at their end.
class Cursor {
public:
    explicit Cursor(std::string_view bytes = {}) : rest_(bytes) {}

    [[nodiscard]] bool empty() const { return rest_.empty(); }

    std::uint8_t byte() {
        if (rest_.empty()) damaged("a record is cut short");
        const auto first = static_cast<std::uint8_t>(rest_.front());
        rest_.remove_prefix(1);
        return first;
    }
    std::uint64_t number() {
        std::uint64_t number = 0;
        for (unsigned shift = 0; shift < 64; shift += 7) {
            const std::uint64_t next = byte();
            number |= (next & 0x7f) << shift;
            if (next < 0x80) return number;
        }
        damaged("a number is too long");
    }
    std::string_view text();

private:
    std::string_view rest_;
};

/// Named strings, which is how a trace holds its set-up and its outcome.
struct Fields : std::map<std::string, std::string> {
    static Fields read(Cursor& cursor);
    void write(std::string& bytes) const;

    /// Empty if it is absent.
    [[nodiscard]] std::string text(const std::string& name) const;
    /// Both throw TraceError if it is no number, and the second also if it is absent.
    [[nodiscard]] std::optional<std::uint64_t> optional_number(const std::string& name) const;
    [[nodiscard]] std::uint64_t number(const std::string& name) const;
    void set_number(const std::string& name, std::optional<std::uint64_t> number);
    /// Those whose names begin with `prefix`, without it.
    [[nodiscard]] Fields within(const std::string& prefix) const;
};

}  // namespace wordram::trace
