// Keys that lie side by side in memory as the processor's own numbers, with no NaN among them.
#pragma once

#include <cstdint>
#include <variant>

namespace wordram::detail {

using PlainKeys =
    std::variant<std::monostate, const std::int8_t*, const std::uint8_t*, const std::int16_t*,
                 const std::uint16_t*, const std::int32_t*, const std::uint32_t*,
                 const std::int64_t*, const std::uint64_t*, const float*, const double*>;

}  // namespace wordram::detail
