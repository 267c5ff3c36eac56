#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/source.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t start_bytes = 512;
constexpr std::size_t bytes_at_once = 1 << 16;

}  // namespace

Source::Source(const std::string& path, ReadProgress progress)
    : name_(path == "-" ? "standard input" : printable(path)),
      file_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY)),
      progress_(std::move(progress)) {
    struct stat status {};
    if (file_.number() < 0)
        throw FileError("cannot read " + name_ + ": " + std::generic_category().message(errno));
    if (fstat(file_.number(), &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0 &&
        lseek(file_.number(), 0, SEEK_CUR) == 0)
        size_ = status.st_size;
    while (start_.size() < start_bytes && read_file(start_, start_bytes - start_.size())) {
    }
}

bool Source::read_file(std::string& bytes, std::size_t most) {
    const std::size_t old_size = bytes.size();
    bytes.resize(old_size + most);
    const ssize_t count = ::read(file_.number(), bytes.data() + old_size, most);
    if (count < 0)
        throw FileError("cannot read " + name_ + ": " + std::generic_category().message(errno));
    bytes.resize(old_size + count);
    done_ += count;
    if (count == 0 && done_ < size_) throw FileError(name_ + " shrank while it was read");
    if (progress_) progress_(done_, size_);
    return count > 0;
}

void Source::unpack() {
    const bool has_more = start_.size() == start_bytes;
    unpacked_ = gunzipped(
        [this, has_more, first = std::exchange(start_, {})](std::string& bytes) mutable {
            if (first.empty()) return has_more && read_file(bytes, bytes_at_once);
            bytes += std::exchange(first, {});
            return true;
        },
        name_);
    unpacked_(start_);
}

bool Source::read(std::string& bytes) {
    if (std::exchange(start_is_given_, true)) {
        if (unpacked_) return unpacked_(bytes);
        return start_.size() == start_bytes && read_file(bytes, bytes_at_once);
    }
    bytes += start_;
    return !start_.empty();
}

std::shared_ptr<const Mapping> Source::map() {
    if (size_ && !unpacked_) return std::make_shared<Mapping>(std::move(file_), *size_, name_);
    Spool spool;
    for (std::string bytes; read(bytes); bytes.clear()) spool.append(bytes.data(), bytes.size());
    return spool.finish();
}

}  // namespace wordram
