#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/mapping.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t bytes_kept_in_memory = 1 << 20;

/// A mapping as the signal handler sees it.
struct Guard {
    std::atomic<bool> taken;
    std::atomic<const char*> start;
    std::atomic<std::size_t> size;
    std::atomic<bool> torn;
};
std::array<Guard, 1024> guards;

void on_lost_page(int signal, siginfo_t* details, void* /*context*/) {
    for (Guard& guard : guards) {
        const char* start = guard.start;
        if (start == nullptr ||
            static_cast<std::size_t>(static_cast<const char*>(details->si_addr) - start) >=
                guard.size)
            continue;
        guard.torn = true;
        if (mmap(const_cast<char*>(start), guard.size, PROT_READ,
                 MAP_FIXED | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED)
            return;
    }
    (void)std::signal(signal, SIG_DFL);
    (void)std::raise(signal);
}

std::size_t add_guard(std::span<const char> bytes) {
    struct sigaction action {};
    action.sa_sigaction = on_lost_page;
    action.sa_flags = SA_SIGINFO;
    sigaction(SIGBUS, &action, nullptr);
    for (Guard& guard : guards) {
        if (guard.taken.exchange(true)) continue;
        guard.torn = false;
        guard.size = bytes.size();
        guard.start = bytes.data();
        return &guard - guards.data();
    }
    throw FileError("too many large inputs are open at once");
}

std::string temporary_folder() {
    const char* chosen = std::getenv("TMPDIR");
    return chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
}

[[noreturn]] void cannot_spool() {
    const std::string reason = std::generic_category().message(errno);
    throw FileError("cannot write a temporary file in " + printable(temporary_folder()) + ": " +
                    reason + "; set TMPDIR to a folder with room");
}

}  // namespace

Descriptor::Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
}

Descriptor::~Descriptor() {
    if (number_ >= 0) close(number_);
}

Mapping::Mapping(Descriptor file, std::uint64_t size, std::string name)
    : file_(std::move(file)), name_(std::move(name)) {
    if (size == 0) return;
    const void* start = mmap(nullptr, size, PROT_READ, MAP_SHARED, file_.number(), 0);
    if (start == MAP_FAILED)
        throw FileError("cannot map " + name_ + ": " + std::generic_category().message(errno));
    bytes_ = {static_cast<const char*>(start), size};
    guard_ = add_guard(bytes_);
}

Mapping::~Mapping() {
    if (file_.number() < 0 || bytes_.empty()) return;
    guards.at(guard_).start = nullptr;
    guards.at(guard_).taken = false;
    munmap(const_cast<char*>(bytes_.data()), bytes_.size());
}

void Mapping::require_unchanged() const {
    struct stat now {};
    if (file_.number() < 0 || bytes_.empty() || fstat(file_.number(), &now) != 0) return;
    if (guards.at(guard_).torn || std::cmp_less(now.st_size, bytes_.size()))
        throw FileError(name_ + " shrank during the run");
}

void Spool::append_more(const char* bytes, std::size_t count) {
    while (count > 0) {
        if (used_ == bytes_kept_in_memory) flush();
        if (used_ == buffer_.size()) buffer_.resize(2 * used_);
        const std::size_t part = std::min(count, buffer_.size() - used_);
        std::memcpy(buffer_.data() + used_, bytes, part);
        used_ += part, bytes += part, count -= part;
    }
}

void Spool::flush() {
    if (file_.number() < 0) {
        std::string path = temporary_folder() + "/wordram-XXXXXX";
        file_ = Descriptor{mkstemp(path.data())};
        if (file_.number() < 0) cannot_spool();
        unlink(path.c_str());
    }
    for (std::size_t done = 0; done < used_;) {
        const ssize_t count = write(file_.number(), buffer_.data() + done, used_ - done);
        if (count <= 0) cannot_spool();
        done += count;
    }
    written_ += std::exchange(used_, 0);
}

std::shared_ptr<const Mapping> Spool::finish() {
    Spool full = std::exchange(*this, Spool{});
    if (full.written_ == 0) {
        full.buffer_.resize(full.used_);
        return std::make_shared<Mapping>(std::move(full.buffer_));
    }
    full.flush();
    return std::make_shared<Mapping>(std::move(full.file_), full.written_, "a temporary file");
}

}  // namespace wordram
