// Reading a file that should be small: a program or an assignment.
#pragma once

#include <cstdint>
#include <string>

namespace wordram {

/// At most the first `most` bytes. Throws FileError, also for what is not a regular file.
std::string start_of_file(const std::string& path, std::uint64_t most);

}  // namespace wordram
