#include <algorithm>
#include <numeric>

#include <wordram/machine/meter.hpp>
#include <wordram/machine/private_copy.hpp>

namespace wordram::detail {

void PrivateCopy::put_element(std::uint64_t position, std::uint64_t element) {
    if (elements_.empty()) {
        elements_.resize(size_);
        std::iota(elements_.begin(), elements_.end(), 0);
    }
    if (elements_[position] != position) --displaced_;
    if (element != position) ++displaced_;
    elements_[position] = element;
}

std::uint64_t PrivateCopy::original_limb(std::uint64_t index) const {
    const std::uint64_t offset = index % limbs_in_key_ * 64;
    return integers_->field(index / limbs_in_key_, offset,
                            std::min<std::uint64_t>(64, integers_->width() - offset));
}

std::uint64_t PrivateCopy::bits(std::uint64_t position, std::uint64_t offset,
                                std::uint64_t width) const {
    if (limbs_.empty()) return integers_->field(position, offset, width);
    const std::uint64_t* at = &limbs_[position * limbs_in_key_ + offset / 64];
    return bits_across(at[0], at[1], offset) & low_mask(width);
}

void PrivateCopy::put_bits(std::uint64_t position, std::uint64_t offset, std::uint64_t width,
                           std::uint64_t bits) {
    if (limbs_.empty()) {
        limbs_in_key_ = (integers_->width() + 63) / 64;
        limbs_.resize(size_ * limbs_in_key_ + 1);
        for (std::uint64_t index = 0; index + 1 < limbs_.size(); ++index)
            limbs_[index] = original_limb(index);
    }
    const DoubleWord change = DoubleWord{bits ^ this->bits(position, offset, width)}
                              << (offset % 64);
    std::uint64_t* at = &limbs_[position * limbs_in_key_ + offset / 64];
    at[0] ^= static_cast<std::uint64_t>(change);
    at[1] ^= static_cast<std::uint64_t>(change >> 64);
}

std::optional<std::uint64_t> PrivateCopy::first_change() const {
    for (std::uint64_t position = 0; displaced_ > 0; ++position) {
        if (elements_[position] != position) return position;
    }
    for (std::uint64_t index = 0; index + 1 < limbs_.size(); ++index) {
        if (limbs_[index] != original_limb(index)) return index / limbs_in_key_;
    }
    return std::nullopt;
}

}  // namespace wordram::detail
