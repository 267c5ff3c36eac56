// A file or standard input, a line at a time.
#pragma once

#include <cstdint>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace wordram {

/// Told the bytes read so far, and the file's size where that is known.
using ReadProgress = std::function<void(std::uint64_t done, std::optional<std::uint64_t> total)>;

class LineReader {
public:
    static constexpr std::size_t longest_line = 1 << 20;

    /// "-" is standard input. Throws FileError if the file cannot be opened.
    LineReader(const std::string& path, ReadProgress progress);

    /// The next line, valid until the next call. LF, CRLF and CR each end a line, and a UTF-8
    /// byte-order mark is dropped.
    std::optional<std::string_view> next();

    /// The file's name as messages show it.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// Throws a FileError that names the line last returned.
    [[noreturn]] void fail(const std::string& complaint) const;

private:
    bool refill();

    std::string name_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    ReadProgress progress_;
    std::optional<std::uint64_t> total_bytes_;
    std::uint64_t bytes_read_ = 0;
    std::string buffer_;
    std::size_t start_ = 0;
    std::uint64_t line_ = 0;
    bool after_carriage_return_ = false;
};

}  // namespace wordram
