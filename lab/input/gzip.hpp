// Unpacking gzip. web/host/ has another source for this header.
#pragma once

#include <functional>
#include <string>

namespace wordram {

/// Appends some bytes to its argument, or returns false at the end.
using ByteSupply = std::function<bool(std::string&)>;

/// It throws FileError, with `name`, for bytes that are damaged or cut short.
ByteSupply gunzipped(ByteSupply packed, const std::string& name);

}  // namespace wordram
