// Keys that can also be shown to the user.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

#include <wordram/machine/keys.hpp>

namespace wordram {

class Input : public Keys {
public:
    /// The key at a position, exactly.
    [[nodiscard]] virtual std::string text_at(std::uint64_t position) const = 0;
    /// Whether the keys are ordered as text, and not as numbers.
    [[nodiscard]] virtual bool is_text() const { return false; }
};

/// A file that cannot be read or written, or does not hold what it should.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace wordram
