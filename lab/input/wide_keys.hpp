// Integer keys of any size, as the bit strings that an integer algorithm reads.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include <wordram/machine/keys.hpp>

namespace wordram {

/// Throws std::invalid_argument if N keys as wide as the widest do not fit the host.
std::unique_ptr<KeyBits> make_wide_keys(
    std::uint64_t n, const std::function<std::string(std::uint64_t)>& decimal_at);

}  // namespace wordram
