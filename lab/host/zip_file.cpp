// The layout is that of PKWARE's APPNOTE.TXT, section 4.3.
#include <cstdint>
#include <stdexcept>

#include <boost/crc.hpp>

#include <wordram/lab/host/zip_file.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t version_needed = 10;
constexpr std::uint64_t made_on_unix = 3 << 8 | 20;
constexpr std::uint64_t names_are_utf8 = 1 << 11;
constexpr std::uint64_t first_of_january_1980 = 1 << 5 | 1;

/// Each number has its width in bytes.
void append_fields(std::string& bytes,
                   std::initializer_list<std::pair<std::uint64_t, int>> fields) {
    for (const auto& [number, width] : fields) {
        for (int i = 0; i < width; ++i) bytes += static_cast<char>(number >> (8 * i));
    }
}

/// What the local header and the central directory both say.
std::string description_of(const ZipEntry& entry) {
    boost::crc_32_type crc;
    crc.process_bytes(entry.content.data(), entry.content.size());
    std::string bytes;
    append_fields(bytes, {{version_needed, 2},
                          {names_are_utf8, 2},
                          {0, 2},
                          {0, 2},
                          {first_of_january_1980, 2},
                          {crc.checksum(), 4},
                          {entry.content.size(), 4},
                          {entry.content.size(), 4},
                          {entry.name.size(), 2},
                          {0, 2}});
    return bytes;
}

}  // namespace

std::string zip_of(const std::vector<ZipEntry>& entries) {
    std::string files;
    std::string directory;
    for (const ZipEntry& entry : entries) {
        const std::string description = description_of(entry);
        const std::uint64_t mode = entry.is_executable ? 0100755 : 0100644;
        directory += "PK\x01\x02";
        append_fields(directory, {{made_on_unix, 2}});
        directory += description;
        append_fields(directory, {{0, 2}, {0, 2}, {0, 2}, {mode << 16, 4}, {files.size(), 4}});
        directory += entry.name;
        files += "PK\x03\x04" + description + entry.name + entry.content;
        if (files.size() >> 31 != 0 || entries.size() >> 16 != 0)
            throw std::invalid_argument("these files are too large for a zip archive");
    }
    std::string end = "PK\x05\x06";
    append_fields(end, {{0, 2},
                        {0, 2},
                        {entries.size(), 2},
                        {entries.size(), 2},
                        {directory.size(), 4},
                        {files.size(), 4},
                        {0, 2}});
    return files + directory + end;
}

}  // namespace wordram
