#include <stdexcept>
#include <vector>

#include <wordram/lab/host/memory.hpp>
#include <wordram/lab/input/wide_keys.hpp>
#include <wordram/lab/run/expression/big_integer.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/meter.hpp>

namespace wordram {
namespace {

struct WideKeys final : KeyBits {
    [[nodiscard]] std::uint64_t width() const override { return bits; }
    [[nodiscard]] std::uint64_t field(std::uint64_t position, std::uint64_t offset,
                                      std::uint64_t count) const override {
        const std::uint64_t* at = &limbs[position * limbs_in_key + offset / 64];
        return detail::bits_across(at[0], at[1], offset) & detail::low_mask(count);
    }
    [[nodiscard]] bool is_biased() const override { return has_negative; }

    bool has_negative = false;
    std::uint64_t bits = 0;
    std::uint64_t limbs_in_key = 0;
    std::vector<std::uint64_t> limbs;
};

}  // namespace

std::unique_ptr<KeyBits> make_wide_keys(
    std::uint64_t n, const std::function<std::string(std::uint64_t)>& decimal_at) {
    const auto key_at = [&](std::uint64_t position) { return BigInteger{decimal_at(position)}; };
    BigInteger magnitudes = 0;
    bool negative = false;
    for (std::uint64_t position = 0; position < n; ++position) {
        const BigInteger key = key_at(position);
        magnitudes |= key < 0 ? -key - 1 : key;
        negative = negative || key < 0;
    }
    auto keys = std::make_unique<WideKeys>();
    keys->bits = magnitudes == 0 ? 1 : msb(magnitudes) + (negative ? 2 : 1);
    keys->has_negative = negative;
    keys->limbs_in_key = (keys->bits + 63) / 64;
    if (n > host_memory_bytes() / 8 / keys->limbs_in_key) {
        throw std::invalid_argument("this host cannot hold " + counted(n, "key") + " of " +
                                    counted(keys->bits, "bit"));
    }
    keys->limbs.resize(n * keys->limbs_in_key + 1);
    const BigInteger bias = negative ? BigInteger{1} << (keys->bits - 1) : 0;
    for (std::uint64_t position = 0; position < n; ++position) {
        export_bits(key_at(position) + bias, &keys->limbs[position * keys->limbs_in_key], 64,
                    false);
    }
    return keys;
}

}  // namespace wordram
