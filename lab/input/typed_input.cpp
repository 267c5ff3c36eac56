#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>

#include <wordram/lab/input/typed_input.hpp>
#include <wordram/machine/integer_bits.hpp>

namespace wordram {
namespace {

constexpr bool host_is_big_endian = std::endian::native == std::endian::big;

template <class Number>
class TypedInput final : public Input {
public:
    TypedInput(std::shared_ptr<const Mapping> file, const Numbers& numbers)
        : file_(std::move(file)),
          first_(file_->bytes().data() + numbers.offset),
          count_(numbers.count),
          stride_(numbers.stride),
          swapped_(numbers.type.big_endian != host_is_big_endian && sizeof(Number) > 1) {}

    [[nodiscard]] Number at(std::uint64_t position) const {
        std::array<char, sizeof(Number)> bytes{};
        std::memcpy(bytes.data(), first_ + position * stride_, sizeof(Number));
        if (swapped_) std::reverse(bytes.begin(), bytes.end());
        return std::bit_cast<Number>(bytes);
    }

    [[nodiscard]] std::uint64_t size() const override { return count_; }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        const Number a = at(left);
        const Number b = at(right);
        return int{b < a} <=> int{a < b};
    }
    [[nodiscard]] const std::int64_t* as_int64() const override {
        if constexpr (std::is_same_v<Number, std::int64_t>) return plain();
        return nullptr;
    }
    [[nodiscard]] detail::PlainKeys as_plain() const override {
        return plain() != nullptr ? detail::PlainKeys{plain()} : detail::PlainKeys{};
    }
    [[nodiscard]] std::unique_ptr<KeyBits> make_integers() const override {
        if constexpr (std::is_integral_v<Number>)
            return detail::integer_bits(count_,
                                        [this](std::uint64_t position) { return at(position); });
        return nullptr;
    }
    void require_unchanged() const override { file_->require_unchanged(); }

    /// The shortest that reads back as the same number. A whole float ends in ".0".
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        std::array<char, 40> digits{};
        const std::string text{
            digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), at(position)).ptr};
        return std::is_floating_point_v<Number> && text.find_first_of(".en") == std::string::npos
                   ? text + ".0"
                   : text;
    }

    [[nodiscard]] bool has_nan() const {
        constexpr std::uint64_t batch = 64;
        constexpr std::uint64_t ahead = 256;
        std::uint64_t position = 0;
        // Independent sums keep up with memory. One is NaN if a term is, or if infinities meet.
        for (const Number* numbers = plain();
             numbers != nullptr && position + batch + ahead < count_; position += batch) {
            std::array<Number, 8> sums{};
            for (std::uint64_t i = position; i < position + batch; i += sums.size()) {
                __builtin_prefetch(numbers + i + ahead);
#pragma GCC unroll 8
                for (std::uint64_t j = 0; j < sums.size(); ++j) sums[j] += numbers[i + j];
            }
            if (std::isnan(sums[0] + sums[1] + sums[2] + sums[3] + sums[4] + sums[5] + sums[6] +
                           sums[7]))
                break;
        }
        while (position < count_ && !std::isnan(at(position))) ++position;
        return position < count_;
    }

private:
    [[nodiscard]] const Number* plain() const {
        const bool aligned = reinterpret_cast<std::uintptr_t>(first_) % sizeof(Number) == 0;
        return aligned && !swapped_ && stride_ == sizeof(Number)
                   ? reinterpret_cast<const Number*>(first_)
                   : nullptr;
    }

    std::shared_ptr<const Mapping> file_;
    const char* first_;
    std::uint64_t count_;
    std::uint64_t stride_;
    bool swapped_;
};

template <class Number>
std::unique_ptr<Input> input_of(std::shared_ptr<const Mapping> file, const Numbers& numbers) {
    auto input = std::make_unique<TypedInput<Number>>(std::move(file), numbers);
    if constexpr (std::is_floating_point_v<Number>) {
        if (!input->has_nan()) return input;
        Spool kept;
        for (std::uint64_t position = 0; position < numbers.count; ++position) {
            if (!std::isnan(input->at(position))) kept.add(input->at(position));
        }
        input->require_unchanged();
        const std::uint64_t count = kept.size() / sizeof(Number);
        input = std::make_unique<TypedInput<Number>>(
            kept.finish(),
            Numbers{{'f', sizeof(Number), host_is_big_endian}, 0, count, sizeof(Number)});
        input->skipped = numbers.count - count;
    }
    return input;
}

}  // namespace

std::unique_ptr<Input> typed_input(std::shared_ptr<const Mapping> file, const Numbers& numbers) {
    constexpr std::array signed_types{input_of<std::int8_t>, input_of<std::int16_t>,
                                      input_of<std::int32_t>, input_of<std::int64_t>};
    constexpr std::array unsigned_types{input_of<std::uint8_t>, input_of<std::uint16_t>,
                                        input_of<std::uint32_t>, input_of<std::uint64_t>};
    const auto& [kind, bytes, big_endian] = numbers.type;
    if (kind == 'f')
        return (bytes == sizeof(float) ? input_of<float> : input_of<double>)(std::move(file),
                                                                             numbers);
    return (kind == 'i' ? signed_types : unsigned_types)
        .at(std::countr_zero(bytes))(std::move(file), numbers);
}

}  // namespace wordram
