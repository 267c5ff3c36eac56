// Inputs: keys that can also be shown to the user.
//
// The machine sees keys only through their order. An `Input` adds each key's text and line, so that
// an answer is printed as it was written. Text is split into cells by the layout that layout.cpp
// works out, and a `KeyBuilder` keeps the numbers exactly, in the narrowest form that holds them
// all. Binary files are mapped and compared in place. None of this is metered.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <wordram/lab/host/parallel.hpp>
#include <wordram/machine/keys.hpp>

namespace wordram {

class Input : public Keys {
public:
    /// The key at a position, exactly.
    [[nodiscard]] virtual std::string text_at(std::uint64_t position) const = 0;
    [[nodiscard]] std::string shown_at(std::uint64_t position) const final {
        return text_at(position);
    }
    void in_stretches(const StretchWork& work) const final {
        constexpr std::uint64_t length = 1 << 22;
        if (size() <= length) return work(0, size());
        in_parallel((size() + length - 1) / length, host_cores(), [&](std::uint64_t index) {
            work(index * length, std::min((index + 1) * length, size()));
        });
    }
    /// How those texts are ordered. A date such as 01/03/2024 has its day first, unless it says
    /// otherwise.
    enum class Spelling { number, text, time, month_first_time };
    [[nodiscard]] virtual Spelling spelling() const { return Spelling::number; }
    /// Throws FileError if the file behind the keys has shrunk.
    virtual void require_unchanged() const {}

    // What the reader of a file adds.
    std::uint64_t skipped = 0;         ///< Missing values.
    std::vector<std::string> remarks;  ///< What it made of the file, for the user to see.
    std::function<std::uint64_t(std::uint64_t position)> line_of;  ///< Null unless it is text.
    /// Among the cells of a binary array, with those that were skipped. Null for any other input.
    std::function<std::uint64_t(std::uint64_t position)> array_index_of;
    /// How it understood the file: aspects, such as "delimiter", and what it took each to be.
    std::vector<std::pair<std::string, std::string>> reading;
};

/// Its remarks, after one on any missing values.
std::vector<std::string> notes_on(const Input& input);

/// A file that cannot be read or written, or does not hold what it should.
class FileError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace wordram
