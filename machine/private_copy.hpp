// The restore model's tape: what an algorithm has written, laid over keys that are never touched.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <wordram/machine/keys.hpp>

namespace wordram::detail {

/// A comparison algorithm moves whole elements, and an integer algorithm overwrites bits. Each
/// copy is made at the first write of its kind.
class PrivateCopy {
public:
    PrivateCopy(std::uint64_t size, const KeyBits* integers) : size_(size), integers_(integers) {}

    /// The element in a cell, by the position that it first had.
    [[nodiscard]] std::uint64_t element(std::uint64_t position) const {
        return elements_.empty() ? position : elements_[position];
    }
    void put_element(std::uint64_t position, std::uint64_t element);
    [[nodiscard]] bool has_moved_elements() const { return displaced_ > 0; }

    /// The field must lie within the key.
    [[nodiscard]] std::uint64_t bits(std::uint64_t position, std::uint64_t offset,
                                     std::uint64_t width) const;
    void put_bits(std::uint64_t position, std::uint64_t offset, std::uint64_t width,
                  std::uint64_t bits);
    [[nodiscard]] bool has_written_bits() const { return !limbs_.empty(); }

    /// The first cell that is not as it was.
    [[nodiscard]] std::optional<std::uint64_t> first_change() const;

private:
    [[nodiscard]] std::uint64_t original_limb(std::uint64_t index) const;

    std::uint64_t size_;
    const KeyBits* integers_;
    std::vector<std::uint64_t> elements_;
    std::uint64_t displaced_ = 0;
    std::vector<std::uint64_t> limbs_;  ///< Each key takes whole limbs, and one more ends them all.
    std::uint64_t limbs_in_key_ = 1;
};

}  // namespace wordram::detail
