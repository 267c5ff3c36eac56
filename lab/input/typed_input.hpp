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
        return bytes == 4 || bytes == 8
                   ? kind == 'i' || kind == 'u' || kind == 'f'
                   : (bytes == 1 || bytes == 2) && (kind == 'i' || kind == 'u');
    }
};

/// `count` numbers, `stride` bytes apart from byte `offset` on.
struct Numbers {
    NumberType type;
    std::uint64_t offset = 0;
    std::uint64_t count = 0;
    std::uint64_t stride = 0;
};

/// If there are NaNs, the other numbers are copied to a temporary file.
std::unique_ptr<Input> typed_input(std::shared_ptr<const Mapping> file, const Numbers& numbers);

}  // namespace wordram
