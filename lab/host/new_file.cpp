#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <unistd.h>
#include <utility>

#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/input/input.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

std::array<std::atomic<const char*>, 8> drafts;

}  // namespace

void NewFile::remove_drafts() noexcept {
    for (const auto& draft : drafts) {
        if (const char* path = draft) unlink(path);
    }
}

void NewFile::forget_draft() noexcept {
    for (auto& draft : drafts) {
        const char* own = draft_.c_str();
        draft.compare_exchange_strong(own, nullptr);
    }
    draft_.clear();
}

NewFile::NewFile(std::string path) : path_(std::move(path)) {
    // Renaming would replace a device, a pipe or a link instead of writing to it.
    std::error_code absent;
    const auto status = std::filesystem::symlink_status(path_, absent);
    if (!absent && !std::filesystem::is_regular_file(status)) {
        throw FileError("cannot write " + printable(path_) + ": it is not a regular file");
    }
    // Renaming asks nothing of the old file, and the superuser may write any.
    using std::filesystem::perms;
    if (!absent && ((status.permissions() & (perms::owner_write | perms::group_write |
                                             perms::others_write)) == perms::none ||
                    access(path_.c_str(), W_OK) != 0))
        throw FileError("cannot write " + printable(path_) + ": it is read-only");
    const std::string draft = path_ + "." + std::to_string(getpid()) + ".part";
    file_ = std::fopen(draft.c_str(), "wbx");
    if (file_ == nullptr) fail();
    draft_ = draft;
    if (!absent)
        permissions(std::filesystem::path{draft_}, status.permissions() & perms::all, absent);
    for (auto& slot : drafts) {
        const char* none = nullptr;
        if (slot.compare_exchange_strong(none, draft_.c_str())) break;
    }
}

NewFile::~NewFile() {
    if (file_ != nullptr) (void)std::fclose(file_);
    if (!draft_.empty()) (void)std::remove(draft_.c_str());
    forget_draft();
}

void NewFile::write(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), file_) != text.size()) fail();
}

void NewFile::commit() {
    if (std::fclose(std::exchange(file_, nullptr)) != 0) fail();
    if (std::rename(draft_.c_str(), path_.c_str()) != 0) fail();
    forget_draft();
}

std::FILE* NewFile::another_handle() const {
    std::FILE* handle = std::fopen(draft_.c_str(), "ab");
    if (handle == nullptr) fail();
    return handle;
}

void NewFile::fail() const {
    const std::string reason = std::generic_category().message(errno);
    throw FileError("cannot write " + printable(path_) + ": " + reason);
}

}  // namespace wordram
