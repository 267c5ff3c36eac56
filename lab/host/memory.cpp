#include <algorithm>
#include <array>
#include <fstream>
#include <sys/resource.h>
#include <unistd.h>

#include <wordram/lab/host/memory.hpp>

namespace wordram {
namespace {

std::uint64_t measure_memory() {
    std::uint64_t bytes = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                          static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) == 0)
            bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
    }
    for (const char* path :
         {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        std::uint64_t limit = 0;
        if (std::ifstream{path} >> limit) bytes = std::min(bytes, limit);
    }
    return bytes;
}

}  // namespace

std::uint64_t host_memory_bytes() {
    static const std::uint64_t bytes = measure_memory();
    return bytes;
}

std::string byte_size(std::uint64_t bytes) {
    constexpr std::array units{"KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
    if (bytes < 1024) return std::to_string(bytes) + " bytes";
    std::size_t unit = 0;
    for (; bytes >= (1U << 20); bytes /= 1024) ++unit;
    return std::to_string(bytes / 1024) + "." + std::to_string(bytes % 1024 * 10 / 1024) + " " +
           units.at(unit);
}

}  // namespace wordram
