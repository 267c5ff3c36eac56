#include <algorithm>
#include <bit>

#include <wordram/machine/keys.hpp>
#include <wordram/machine/meter.hpp>

namespace wordram {
namespace {

class Int64Bits final : public KeyBits {
public:
    explicit Int64Bits(std::span<const std::int64_t> keys) : keys_(keys) {
        std::uint64_t magnitudes = 0;
        bool negative = false;
        for (const std::int64_t key : keys) {
            magnitudes |= static_cast<std::uint64_t>(key < 0 ? ~key : key);
            negative = negative || key < 0;
        }
        width_ = std::max<std::uint64_t>(std::bit_width(magnitudes) + (negative ? 1 : 0), 1);
        bias_ = negative ? std::uint64_t{1} << (width_ - 1) : 0;
    }

    [[nodiscard]] std::uint64_t width() const override { return width_; }
    [[nodiscard]] std::uint64_t field(std::uint64_t position, std::uint64_t offset,
                                      std::uint64_t count) const override {
        return (static_cast<std::uint64_t>(keys_[position]) + bias_) >> offset &
               detail::low_mask(count);
    }

private:
    std::span<const std::int64_t> keys_;
    std::uint64_t width_;
    std::uint64_t bias_;
};

}  // namespace

std::unique_ptr<KeyBits> Int64Keys::as_integers() const {
    return std::make_unique<Int64Bits>(keys_);
}

}  // namespace wordram
