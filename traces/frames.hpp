// A trace file as a sequence of compressed, checksummed frames.
#pragma once

#include <cstdio>
#include <memory>

#include <wordram/traces/bytes.hpp>
#include <wordram/traces/compression.hpp>

namespace wordram::trace {

inline constexpr std::uint32_t format_version = 2;

/// A later release may add types, which readers pass over.
enum class FrameType : std::uint32_t { setup = 1, chunk = 2, index = 3, outcome = 4, footer = 5 };

struct Frame {
    FrameType type{};
    std::uint64_t mark =
        0;  ///< A chunk's step; in an index and the footer, the place of the index before.
    std::string content;
};

struct CloseFile {
    void operator()(std::FILE* file) const { (void)std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

/// Each frame goes to the system as soon as it is whole, so that a killed run loses none.
class FrameWriter {
public:
    FrameWriter(File file, std::string name);

    /// Returns the frame's place in the file.
    std::uint64_t write(FrameType type, std::uint64_t mark, std::string_view content);

private:
    void put(std::string_view bytes);

    File file_;
    std::string name_;
    std::uint64_t size_ = 0;
    Compressor compressor_;
};

class FrameReader {
public:
    /// Throws TraceError unless the file begins as a trace of a known version.
    explicit FrameReader(File file);

    /// Returns false if no whole frame is left. Without `with_content` it only reads the head.
    bool next(Frame& frame, bool with_content = true);

    [[nodiscard]] std::uint64_t version() const { return version_; }
    [[nodiscard]] std::uint64_t place() const { return place_; }
    void move_to(std::uint64_t place) { place_ = place; }
    [[nodiscard]] bool at_end() const { return place_ == size_; }
    /// The footer's mark, if the file ends in one.
    std::optional<std::uint64_t> last_index();

private:
    bool get(std::uint64_t place, std::uint64_t count, std::string& bytes);

    File file_;
    std::uint64_t version_ = 0;
    std::uint64_t size_ = 0;
    std::uint64_t place_ = 0;
    std::string packed_;
};

/// XXH3 of the strings, each after its length, in hexadecimal.
class Digest {
public:
    Digest();
    void add(std::string_view text);
    [[nodiscard]] std::string text() const;

private:
    std::shared_ptr<void> state_;
};

}  // namespace wordram::trace
