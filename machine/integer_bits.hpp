// KeyBits for keys of any of the processor's integer types.
#pragma once

#include <algorithm>
#include <bit>
#include <utility>

#include <wordram/machine/keys.hpp>
#include <wordram/machine/meter.hpp>

namespace wordram::detail {

template <class KeyAt>
class IntegerBits final : public KeyBits {
public:
    IntegerBits(std::uint64_t n, KeyAt key_at) : key_at_(key_at) {
        std::uint64_t magnitudes = 0;
        bool negative = false;
        for (std::uint64_t position = 0; position < n; ++position) {
            const auto key = +key_at(position);
            magnitudes |= static_cast<std::uint64_t>(std::cmp_less(key, 0) ? ~key : key);
            negative = negative || std::cmp_less(key, 0);
        }
        width_ = std::max<std::uint64_t>(std::bit_width(magnitudes) + (negative ? 1 : 0), 1);
        bias_ = negative ? std::uint64_t{1} << (width_ - 1) : 0;
    }

    [[nodiscard]] std::uint64_t width() const override { return width_; }
    [[nodiscard]] std::uint64_t field(std::uint64_t position, std::uint64_t offset,
                                      std::uint64_t count) const override {
        return (static_cast<std::uint64_t>(key_at_(position)) + bias_) >> offset & low_mask(count);
    }
    [[nodiscard]] bool is_biased() const override { return bias_ != 0; }

private:
    KeyAt key_at_;
    std::uint64_t width_;
    std::uint64_t bias_;
};

template <class KeyAt>
std::unique_ptr<KeyBits> integer_bits(std::uint64_t n, KeyAt key_at) {
    return std::make_unique<IntegerBits<KeyAt>>(n, key_at);
}

}  // namespace wordram::detail
