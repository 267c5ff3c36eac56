// A file that appears whole or not at all.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace wordram {

/// Writes beside the target, and renames on `commit`. A file that it replaces must be writable, and
/// hands on its mode. Each step throws FileError on failure.
class NewFile {
public:
    explicit NewFile(std::string path);
    NewFile(const NewFile&) = delete;
    NewFile& operator=(const NewFile&) = delete;
    /// Removes the draft unless it was committed.
    ~NewFile();

    void write(std::string_view text);
    void commit();
    /// For writing on after `commit`. The caller closes it.
    [[nodiscard]] std::FILE* another_handle() const;

    /// For a signal handler, when the process is about to end.
    static void remove_drafts() noexcept;

private:
    void forget_draft() noexcept;
    [[noreturn]] void fail() const;

    std::string path_;
    std::string draft_;
    std::FILE* file_ = nullptr;
};

}  // namespace wordram
