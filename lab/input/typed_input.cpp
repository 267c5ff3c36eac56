#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <charconv>
#include <cmath>

#include <wordram/lab/input/typed_input.hpp>
#include <wordram/machine/floats.hpp>
#include <wordram/machine/integer_bits.hpp>
#include <wordram/machine/spelling.hpp>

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
        std::atomic<bool> found = false;
        in_stretches([&](std::uint64_t first, std::uint64_t end) {
            if (!found && has_nan(first, end)) found = true;
        });
        return found;
    }

private:
    [[nodiscard]] bool has_nan(std::uint64_t position, std::uint64_t end) const {
        constexpr std::uint64_t batch = 64;
        constexpr std::uint64_t ahead = 256;
        // Independent sums keep up with memory. One is NaN if a term is, or if infinities meet.
        for (const Number* numbers = plain(); numbers != nullptr && position + batch + ahead < end;
             position += batch) {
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
        while (position < end && !std::isnan(at(position))) ++position;
        return position < end;
    }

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

float from_half(std::uint16_t bits) {
    const int exponent = bits >> 10 & 31;
    const int fraction = bits & 1023;
    float size = std::ldexp(static_cast<float>(exponent == 0 ? 2 * fraction : 1024 + fraction),
                            exponent - 25);
    if (exponent == 31) size = fraction == 0 ? HUGE_VALF : std::nanf("");
    return bits >> 15 != 0 ? -size : size;
}

/// As the type holds them. One that it cannot hold matches nothing.
template <class Number>
std::vector<Number> numbers_named(const std::vector<std::string>& texts) {
    std::vector<Number> numbers;
    for (const std::string& text : texts) {
        double real = 0;
        if (text.empty() || read_double(text, real).ptr != text.data() + text.size())
            throw std::invalid_argument("--missing: " + in_quotes(text) +
                                        " is not a number, as all in a binary file are");
        if constexpr (std::is_floating_point_v<Number>) {
            if (std::isinf(real) || std::abs(real) <= std::numeric_limits<Number>::max())
                numbers.push_back(static_cast<Number>(real));
        } else {
            const std::size_t point = std::min(text.find('.'), text.size());
            Number whole = 0;
            const auto [end, error] = std::from_chars(text.data(), text.data() + point, whole);
            if (error == std::errc{} && static_cast<double>(whole) == real)
                numbers.push_back(whole);
        }
    }
    return numbers;
}

/// A copy of the numbers that `at` gives, without NaNs and `missing` ones.
template <class Number, class At>
std::unique_ptr<Input> copy_of(std::uint64_t count, const At& at,
                               const std::vector<Number>& missing) {
    Spool kept;
    Spool gaps;  // For each that is skipped, how many were kept before it.
    for (std::uint64_t index = 0; index < count; ++index) {
        const Number number = at(index);
        if (std::isnan(static_cast<double>(number)) || std::ranges::count(missing, number) > 0)
            gaps.add<std::uint64_t>(kept.size() / sizeof(Number));
        else
            kept.add(number);
    }
    const std::uint64_t left = kept.size() / sizeof(Number);
    auto input = std::make_unique<TypedInput<Number>>(
        kept.finish(), Numbers{{'f', sizeof(Number), host_is_big_endian}, 0, left, sizeof(Number)});
    input->skipped = count - left;
    input->array_index_of = [mapping = gaps.finish()](std::uint64_t position) {
        const auto before = mapping->template as<std::uint64_t>();
        return position + (std::ranges::upper_bound(before, position) - before.begin());
    };
    return input;
}

template <class Number>
std::unique_ptr<Input> input_of(std::shared_ptr<const Mapping> file, const Numbers& numbers,
                                const std::vector<std::string>& missing) {
    auto input = std::make_unique<TypedInput<Number>>(std::move(file), numbers);
    if constexpr (std::is_floating_point_v<Number>) {
        if (missing.empty() && !input->has_nan()) return input;
    } else if (missing.empty()) {
        return input;
    }
    auto copy = copy_of(
        numbers.count, [&](std::uint64_t i) { return input->at(i); },
        numbers_named<Number>(missing));
    input->require_unchanged();
    return copy;
}

std::unique_ptr<Input> input_of_halves(std::shared_ptr<const Mapping> file, const Numbers& numbers,
                                       const std::vector<std::string>& missing) {
    const TypedInput<std::uint16_t> halves{std::move(file), numbers};
    std::vector<float> marks = numbers_named<float>(missing);
    // They were rounded to 11 bits when they were stored.
    for (float& mark : marks) {
        int exponent = 0;
        const float fraction = std::frexp(mark, &exponent);
        mark = std::ldexp(std::nearbyint(std::ldexp(fraction, 11)), exponent - 11);
    }
    auto copy = copy_of(
        numbers.count, [&](std::uint64_t i) { return from_half(halves.at(i)); }, marks);
    halves.require_unchanged();
    return copy;
}

}  // namespace

std::unique_ptr<Input> typed_input(std::shared_ptr<const Mapping> file, const Numbers& numbers,
                                   const std::vector<std::string>& missing) {
    constexpr std::array signed_types{input_of<std::int8_t>, input_of<std::int16_t>,
                                      input_of<std::int32_t>, input_of<std::int64_t>};
    constexpr std::array unsigned_types{input_of<std::uint8_t>, input_of<std::uint16_t>,
                                        input_of<std::uint32_t>, input_of<std::uint64_t>};
    const auto& [kind, bytes, big_endian] = numbers.type;
    constexpr std::array float_types{input_of_halves, input_of<float>, input_of<double>};
    const int size = std::countr_zero(bytes);
    const auto make = kind == 'f' ? float_types.at(size - 1)
                                  : (kind == 'i' ? signed_types : unsigned_types).at(size);
    return make(std::move(file), numbers, missing);
}

}  // namespace wordram
