#include <filesystem>
#include <fstream>

#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/input/input.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

std::string start_of_file(const std::string& path, std::uint64_t most) {
    std::error_code error;
    const std::uint64_t size = std::filesystem::file_size(path, error);
    if (error) {
        throw FileError(
            "cannot read " + printable(path) + ": " +
            (error == std::errc::not_supported ? "it is not a regular file" : error.message()));
    }
    std::string bytes(std::min(size, most), '\0');
    if (!std::ifstream{path, std::ios::binary}.read(bytes.data(),
                                                    static_cast<std::streamsize>(bytes.size()))) {
        throw FileError("cannot read " + printable(path) + ": " +
                        std::generic_category().message(errno));
    }
    return bytes;
}

}  // namespace wordram
