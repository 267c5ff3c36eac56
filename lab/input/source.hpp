// A file or standard input, as bytes.
#pragma once

#include <functional>
#include <optional>

#include <wordram/lab/input/gzip.hpp>
#include <wordram/lab/input/mapping.hpp>

namespace wordram {

/// Told the bytes read so far, and the file's size where that is known.
using ReadProgress = std::function<void(std::uint64_t done, std::optional<std::uint64_t> total)>;

class Source {
public:
    /// "-" is standard input. Everything here throws FileError.
    Source(const std::string& path, ReadProgress progress);

    /// As messages show it.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// The first few bytes, which `read` still yields.
    [[nodiscard]] const std::string& start() const { return start_; }

    /// Before any `read`: from now on, the bytes are those that this gzip file holds.
    void unpack();

    /// Appends some bytes, or returns false at the end.
    bool read(std::string& bytes);
    /// All of it: mapped where it lies, unless it is packed or comes through a pipe.
    std::shared_ptr<const Mapping> map();

private:
    bool read_file(std::string& bytes, std::size_t most);

    std::string name_;
    Descriptor file_;
    ReadProgress progress_;
    std::optional<std::uint64_t> size_;
    std::uint64_t done_ = 0;
    std::string start_;
    bool start_is_given_ = false;
    ByteSupply unpacked_;
};

}  // namespace wordram
