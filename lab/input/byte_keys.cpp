#include <algorithm>
#include <array>

#include <wordram/lab/input/byte_keys.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/wide_keys.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

enum Class : char { minus_infinity, negative, zero, positive, plus_infinity };

constexpr std::size_t magnitude_bytes = 7;
constexpr std::int64_t magnitude_bias = std::int64_t{1} << 54;
constexpr std::size_t head_bytes = 1 + magnitude_bytes;

/// A number written with an exponent is shown without one if that takes no more zeros than this.
constexpr std::int64_t most_zeros_to_spell_out = 20;
/// Four times their bits must fit the narrowest default word.
constexpr std::int64_t most_digits_to_expand = 4000;

void invert(std::string& bytes) {
    std::transform(bytes.begin() + 1, bytes.end(), bytes.begin() + 1,
                   [](char byte) { return static_cast<char>(~byte); });
}

struct Decimal {
    explicit Decimal(std::string bytes) : kind(static_cast<Class>(bytes[0])) {
        if (kind != negative && kind != positive) return;
        if (kind == negative) bytes.pop_back(), invert(bytes);
        for (const char byte : bytes.substr(1, magnitude_bytes))
            magnitude = magnitude << 8 | static_cast<unsigned char>(byte);
        magnitude -= magnitude_bias;
        digits = bytes.substr(head_bytes);
    }

    [[nodiscard]] std::int64_t exponent() const { return magnitude - std::ssize(digits); }

    [[nodiscard]] std::string text(bool had_exponent) const {
        if (kind == zero) return "0";
        if (digits.empty()) return kind == minus_infinity ? "-inf" : "inf";
        if (had_exponent && std::max(exponent(), -magnitude) > most_zeros_to_spell_out) {
            return positional_text(kind == negative, digits, digits.size() - 1) + "e" +
                   std::to_string(magnitude - 1);
        }
        return positional_text(kind == negative,
                               digits + std::string(std::max<std::int64_t>(exponent(), 0), '0'),
                               std::max<std::int64_t>(-exponent(), 0));
    }

    Class kind;
    std::int64_t magnitude = 0;
    std::string digits;
};

class ByteKeys final : public Input {
public:
    ByteKeys(std::shared_ptr<const Mapping> bytes, std::shared_ptr<const Mapping> ends,
             bool is_text)
        : owners_{std::move(bytes), std::move(ends)},
          bytes_(owners_[0]->bytes().data()),
          ends_(owners_[1]->as<std::uint64_t>()),
          is_text_(is_text) {}

    [[nodiscard]] std::uint64_t size() const override { return ends_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        return at(left) <=> at(right);
    }
    [[nodiscard]] Spelling spelling() const override {
        return is_text_ ? Spelling::text : Spelling::number;
    }
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        return is_text_ ? std::string(at(position))
                        : number_at(position).text(ends_[position] % 2 == 1);
    }

    [[nodiscard]] std::unique_ptr<KeyBits> make_integers() const override {
        for (std::uint64_t position = 0; position < size(); ++position) {
            if (is_text_) return nullptr;
            const Decimal number = number_at(position);
            if (number.kind == minus_infinity || number.kind == plus_infinity ||
                number.exponent() < 0)
                return nullptr;
            if (number.magnitude <= most_digits_to_expand) continue;
            throw std::invalid_argument("an integer algorithm takes keys of up to " +
                                        grouped(most_digits_to_expand) + " digits, but one has " +
                                        grouped(number.magnitude));
        }
        return make_wide_keys(
            size(), [&](std::uint64_t position) { return number_at(position).text(false); });
    }

private:
    [[nodiscard]] std::string_view at(std::uint64_t position) const {
        const std::uint64_t start = position == 0 ? 0 : ends_[position - 1] / 2;
        return {bytes_ + start, ends_[position] / 2 - start};
    }
    [[nodiscard]] Decimal number_at(std::uint64_t position) const {
        return Decimal{std::string(at(position))};
    }

    std::array<std::shared_ptr<const Mapping>, 2> owners_;
    const char* bytes_;
    std::span<const std::uint64_t> ends_;
    bool is_text_;
};

}  // namespace

void ByteKeyBuilder::add_text(std::string_view text, bool had_exponent) {
    bytes_.append(text.data(), text.size());
    ends_.add<std::uint64_t>(2 * bytes_.size() + (had_exponent ? 1 : 0));
}

void ByteKeyBuilder::add_number(const Numeral& numeral) {
    if (numeral.infinite)
        return add_text(std::string{numeral.negative ? minus_infinity : plus_infinity});
    scratch_.assign(head_bytes, numeral.negative ? negative : positive)
        .append(numeral.whole)
        .append(numeral.fraction);
    const std::size_t first = scratch_.find_first_not_of('0', head_bytes);
    if (first == std::string::npos) return add_text(std::string{zero});
    scratch_.erase(scratch_.find_last_not_of('0') + 1).erase(head_bytes, first - head_bytes);
    std::int64_t magnitude = magnitude_bias + numeral.exponent + std::ssize(numeral.whole) -
                             static_cast<std::int64_t>(first - head_bytes);
    for (std::size_t i = magnitude_bytes; i > 0; --i, magnitude >>= 8)
        scratch_[i] = static_cast<char>(magnitude);
    if (numeral.negative) invert(scratch_), scratch_ += '\xff';
    add_text(scratch_, numeral.exponent != 0);
}

std::unique_ptr<Input> ByteKeyBuilder::finish(bool is_text) {
    return std::make_unique<ByteKeys>(bytes_.finish(), ends_.finish(), is_text);
}

}  // namespace wordram
