// How much the host can hold, so that a hopeless request is refused before the kernel kills it.
#pragma once

#include <cstdint>
#include <string>

namespace wordram {

/// Physical memory, or a lower limit from the control group or `ulimit`.
std::uint64_t host_memory_bytes();

/// Such as "23.5 GiB".
std::string byte_size(std::uint64_t bytes);

}  // namespace wordram
