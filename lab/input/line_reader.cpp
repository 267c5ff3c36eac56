#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/line_reader.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t chunk_bytes = 1 << 18;

[[noreturn]] void cannot_read(const std::string& name) {
    throw FileError("cannot read " + name + ": " + std::generic_category().message(errno));
}

}  // namespace

LineReader::LineReader(const std::string& path, ReadProgress progress)
    : name_(path == "-" ? "standard input" : printable(path)),
      file_(stdin, [](std::FILE*) { return 0; }),
      progress_(std::move(progress)) {
    if (path != "-") {
        file_ = {std::fopen(path.c_str(), "rb"), [](std::FILE* file) { return std::fclose(file); }};
        if (!file_) cannot_read(name_);
        std::error_code unknown;
        const std::uint64_t bytes = std::filesystem::file_size(path, unknown);
        if (!unknown) total_bytes_ = bytes;
    }
    refill();
    if (buffer_.starts_with("\xef\xbb\xbf")) start_ = 3;
    if (buffer_.starts_with("\xff\xfe") || buffer_.starts_with("\xfe\xff")) {
        throw FileError(name_ + " is in UTF-16; save it as UTF-8");
    }
}

bool LineReader::refill() {
    buffer_.erase(0, std::exchange(start_, 0));
    const std::size_t kept = buffer_.size();
    buffer_.resize(kept + chunk_bytes);
    const std::size_t added = std::fread(&buffer_[kept], 1, chunk_bytes, file_.get());
    if (std::ferror(file_.get()) != 0) cannot_read(name_);
    buffer_.resize(kept + added);
    bytes_read_ += added;
    if (progress_) progress_(bytes_read_, total_bytes_);
    return added > 0;
}

std::optional<std::string_view> LineReader::next() {
    const auto has = [&](std::size_t offset) {
        return start_ + offset < buffer_.size() || (std::feof(file_.get()) == 0 && refill());
    };
    if (after_carriage_return_ && has(0) && buffer_[start_] == '\n') ++start_;
    if (!has(0)) return std::nullopt;

    ++line_;
    std::size_t length = 0;
    while (has(length) && buffer_[start_ + length] != '\n' && buffer_[start_ + length] != '\r') {
        if (++length > longest_line)
            fail("the line is longer than " + counted(longest_line, "byte"));
    }
    const std::string_view line{&buffer_[start_], length};
    start_ += length;
    after_carriage_return_ = start_ < buffer_.size() && buffer_[start_++] == '\r';
    return line;
}

void LineReader::fail(const std::string& complaint) const {
    throw FileError(name_ + ", line " + std::to_string(line_) + ": " + complaint);
}

}  // namespace wordram
