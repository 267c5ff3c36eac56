// Bytes that live in a file and not in the process, so that memory need not follow N.
#pragma once

#include <cstdint>
#include <cstring>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace wordram {

/// Owns a file descriptor, or -1.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept;
    Descriptor& operator=(Descriptor&& other) noexcept;
    ~Descriptor();

    [[nodiscard]] int number() const { return number_; }

private:
    int number_;
};

/// A read-only view of a whole file. If the file shrinks, the lost part reads as zeros, and
/// `require_unchanged` throws.
class Mapping {
public:
    Mapping(Descriptor file, std::uint64_t size, std::string name);
    /// For bytes that are few enough to keep.
    explicit Mapping(std::vector<char> bytes) : kept_(std::move(bytes)), bytes_(kept_) {}
    Mapping(const Mapping&) = delete;
    Mapping& operator=(const Mapping&) = delete;
    ~Mapping();

    [[nodiscard]] std::span<const char> bytes() const { return bytes_; }
    template <class Item>
    [[nodiscard]] std::span<const Item> as() const {
        return {reinterpret_cast<const Item*>(bytes_.data()), bytes_.size() / sizeof(Item)};
    }
    void require_unchanged() const;

private:
    std::vector<char> kept_;
    std::span<const char> bytes_;
    Descriptor file_;
    std::string name_;
    std::size_t guard_ = 0;
};

/// Collects bytes: a megabyte in memory, and beyond that in an unlinked file in TMPDIR.
class Spool {
public:
    void append(const void* bytes, std::size_t count) {
        if (count > buffer_.size() - used_)
            return append_more(static_cast<const char*>(bytes), count);
        std::memcpy(buffer_.data() + used_, bytes, count);
        used_ += count;
    }
    template <class Item>
    void add(Item item) {
        append(&item, sizeof item);
    }

    [[nodiscard]] std::uint64_t size() const { return written_ + used_; }
    /// Leaves it empty.
    std::shared_ptr<const Mapping> finish();

private:
    void append_more(const char* bytes, std::size_t count);
    void flush();

    std::vector<char> buffer_ = std::vector<char>(256);
    std::size_t used_ = 0;
    std::uint64_t written_ = 0;
    Descriptor file_;
};

}  // namespace wordram
