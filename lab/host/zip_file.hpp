// Making a zip archive, without compression.
#pragma once

#include <string>
#include <vector>

namespace wordram {

struct ZipEntry {
    std::string name;
    std::string content;
    bool is_executable = false;
};

/// The same entries always give the same bytes. Throws std::invalid_argument from 2 GiB on.
std::string zip_of(const std::vector<ZipEntry>& entries);

}  // namespace wordram
