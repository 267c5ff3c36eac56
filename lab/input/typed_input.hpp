// Binary numbers as keys, where they lie.
#pragma once

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/mapping.hpp>

namespace wordram {

struct NumberType {
    char kind = 'i';  ///< 'i', 'u' or 'f'.
    std::uint64_t bytes = 0;
    bool big_endian = false;

    [[nodiscard]] bool is_supported() const {
        const bool is_integer = kind == 'i' || kind == 'u';
        return bytes == 1 ? is_integer
                          : (bytes == 2 || bytes == 4 || bytes == 8) && (is_integer || kind == 'f');
    }
};

/// `count` numbers, `stride` bytes apart from byte `offset` on.
struct Numbers {
    NumberType type;
    std::uint64_t offset = 0;
    std::uint64_t count = 0;
    std::uint64_t stride = 0;
};

/// If there are NaNs or `missing` numbers, the others are copied to a temporary file. So are floats
/// of 16 bits, as floats of 32. Throws std::invalid_argument for a missing one that is no number.
std::unique_ptr<Input> typed_input(std::shared_ptr<const Mapping> file, const Numbers& numbers,
                                   const std::vector<std::string>& missing = {});

}  // namespace wordram
