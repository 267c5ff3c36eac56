#include <filesystem>
#include <sys/auxv.h>

#include <wordram/cli/static_command.hpp>

namespace wordram::cli {

std::string static_command() {
    namespace fs = std::filesystem;
    const fs::path own = fs::read_symlink("/proc/self/exe");
    if (getauxval(AT_BASE) == 0) return own;
    for (const char* folder : {".", WORDRAM_BIN_TO_LIBEXEC "/wordram"}) {
        if (const fs::path path = own.parent_path() / folder / "wordram-static"; exists(path))
            return path;
    }
    throw std::invalid_argument(
        "a bundle needs wordram-static, which the build makes where libc, libstdc++, zlib, zstd "
        "and "
        "xxHash can be linked statically; the wordram of the tarball needs nothing");
}

}  // namespace wordram::cli
