#include <deque>

#include <wordram/lab/input/big_integer.hpp>
#include <wordram/lab/input/exact_input.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/wide_keys.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram {
namespace {

/// A number written with an exponent is shown without one if that takes no more zeros than this.
constexpr std::int64_t most_zeros_to_spell_out = 20;
/// Four times their bits must fit the narrowest default word.
constexpr std::int64_t most_digits_to_expand = 4000;

/// sign × significand × 10^exponent. The exponent is never expanded, so 1e999999999 is cheap.
struct Decimal {
    explicit Decimal(const Numeral& numeral) : had_exponent(numeral.exponent != 0) {
        const std::string digits = significant_digits(numeral);
        if (digits.empty()) return;
        significand = BigInteger{digits};
        exponent = numeral.exponent - static_cast<std::int64_t>(numeral.fraction.size());
        magnitude = exponent + static_cast<std::int64_t>(digits.size());
        sign = numeral.negative ? -1 : 1;
    }

    BigInteger significand;
    std::int64_t exponent = 0;
    std::int64_t magnitude =
        0;  ///< The absolute value is below 10^magnitude, by at most ten times.
    int sign = 0;
    bool had_exponent;
};

std::weak_ordering compare_absolute(const Decimal& a, const Decimal& b) {
    if (a.magnitude != b.magnitude) return a.magnitude <=> b.magnitude;
    // At equal magnitudes the exponents differ by no more than the digits written.
    const std::int64_t shift = a.exponent - b.exponent;
    if (shift > 0) return (a.significand * power_of_ten(shift)).compare(b.significand) <=> 0;
    if (shift < 0) return a.significand.compare(b.significand * power_of_ten(-shift)) <=> 0;
    return a.significand.compare(b.significand) <=> 0;
}

std::string text_of(const Decimal& number) {
    const bool negative = number.sign < 0;
    const std::string digits = number.significand.str();
    const std::int64_t zeros = std::max(number.exponent, -number.magnitude);
    if (number.had_exponent && zeros > most_zeros_to_spell_out) {
        return positional_text(negative, digits, digits.size() - 1) + "e" +
               std::to_string(number.magnitude - 1);
    }
    if (number.exponent < 0) {
        return positional_text(negative, digits, static_cast<std::uint64_t>(-number.exponent));
    }
    return positional_text(negative,
                           digits + std::string(static_cast<std::size_t>(number.exponent), '0'), 0);
}

bool is_integer(const Decimal& number) {
    if (number.exponent >= 0) return true;
    return number.magnitude > 0 && number.significand % power_of_ten(-number.exponent) == 0;
}

BigInteger integer_of(const Decimal& number) {
    if (number.magnitude > most_digits_to_expand) {
        throw std::invalid_argument("an integer algorithm takes keys of up to " +
                                    grouped(most_digits_to_expand) + " digits, but one has " +
                                    grouped(number.magnitude));
    }
    const BigInteger scale = power_of_ten(std::abs(number.exponent));
    return number.sign *
           (number.exponent < 0 ? number.significand / scale : number.significand * scale);
}

class DecimalInput final : public ExactInput {
public:
    void add(const Numeral& numeral) override { numbers_.emplace_back(numeral); }

    [[nodiscard]] std::uint64_t size() const override { return numbers_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        const Decimal& a = numbers_[left];
        const Decimal& b = numbers_[right];
        if (a.sign != b.sign) return a.sign <=> b.sign;
        return a.sign < 0 ? compare_absolute(b, a) : compare_absolute(a, b);
    }
    [[nodiscard]] std::string text_at(std::uint64_t position) const override {
        return text_of(numbers_[position]);
    }

    [[nodiscard]] std::unique_ptr<KeyBits> as_integers() const override {
        if (!std::all_of(numbers_.begin(), numbers_.end(), is_integer)) return nullptr;
        return make_wide_keys(
            size(), [&](std::uint64_t position) { return integer_of(numbers_[position]); });
    }

private:
    std::deque<Decimal> numbers_;
};

}  // namespace

std::unique_ptr<ExactInput> make_exact_input(const Input& first) {
    auto input = std::make_unique<DecimalInput>();
    for (std::uint64_t position = 0; position < first.size(); ++position) {
        const std::string text = first.text_at(position);
        input->add(scan_numeral(text).value_or(Numeral{}));
    }
    return input;
}

}  // namespace wordram
