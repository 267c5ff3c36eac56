// A text in any encoding, a line at a time.
#pragma once

#include <wordram/lab/input/decoder.hpp>
#include <wordram/lab/input/source.hpp>

namespace wordram {

class LineReader {
public:
    static constexpr std::size_t longest_line = 1 << 23;

    /// Without an encoding it goes by `evident_encoding`, and failing that leaves the bytes alone.
    LineReader(Source& source, const std::string& encoding);

    /// The next line, valid until the next call. LF, CRLF and CR each end a line.
    std::optional<std::string_view> next();

    /// The text from the start of the next line on, as far as it is at hand, for a reader that can
    /// take many lines at once. A zero byte follows it.
    [[nodiscard]] std::string_view at_hand() const {
        return std::string_view{buffer_}.substr(start_);
    }
    void pass(std::size_t bytes, std::uint64_t lines) { start_ += bytes, line_ += lines; }

    /// Brings more to hand, or returns false at the end.
    bool refill();

    /// Between these two, the lines read are kept to be read again.
    void set_mark() { mark_ = {start_, line_}; }
    void return_to_mark();

    /// Of the line last returned, from 1.
    [[nodiscard]] std::uint64_t line() const { return line_; }
    /// Empty if the bytes are left alone.
    [[nodiscard]] const std::string& encoding() const { return encoding_; }
    [[nodiscard]] const std::string& name() const { return source_.name(); }
    /// Throws a FileError that names a line: by default the one last returned.
    [[noreturn]] void fail(const std::string& complaint,
                           std::optional<std::uint64_t> line = {}) const;

private:
    Source& source_;
    std::string encoding_;
    std::optional<Decoder> decoder_;
    std::string undecoded_;
    std::string buffer_;
    std::size_t start_ = 0;
    std::uint64_t line_ = 0;
    std::optional<std::pair<std::size_t, std::uint64_t>> mark_;
};

}  // namespace wordram
