#include <algorithm>
#include <limits>

#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/key_builder.hpp>
#include <wordram/lab/input/typed_input.hpp>
#include <wordram/machine/floats.hpp>

namespace wordram {
namespace {

bool is_whole(const Numeral& numeral) {
    const std::string digits = std::string(numeral.whole) + std::string(numeral.fraction);
    const std::size_t last = digits.find_last_not_of('0');
    return !numeral.infinite &&
           (last == std::string::npos ||
            static_cast<std::int64_t>(last) < std::ssize(numeral.whole) + numeral.exponent);
}

std::optional<std::int64_t> code_of_numeral(const Numeral& numeral) {
    std::string_view fraction = numeral.fraction;
    while (fraction.ends_with('0')) fraction.remove_suffix(1);
    ShortDecimal number{numeral.negative, 0, numeral.exponent - std::ssize(fraction)};
    for (const std::string_view digits : {numeral.whole, fraction}) {
        for (const char digit : digits) {
            if (number.digits >= powers_of_ten[max_places]) return std::nullopt;
            number.digits = 10 * number.digits + (digit - '0');
        }
    }
    return numeral.infinite ? std::nullopt : code_of(number);
}

}  // namespace

KeyBuilder::KeyBuilder(KeyType type) : type_(type) {
    if (type == KeyType::text) form_ = Form::bytes;
    if (type == KeyType::binary_float) form_ = Form::floats;
}

std::string KeyBuilder::add(const Numeral& numeral) {
    if (std::abs(numeral.exponent) == max_exponent)
        return " has an exponent of more than 15 digits";
    if (form_ == Form::floats) return add_float(numeral);
    if (type_ == KeyType::integer && !is_whole(numeral)) return " is not an integer";
    if (!add_fixed_point(numeral) && !add_scientific(numeral)) {
        turn_to_bytes();
        bytes_.add_number(numeral);
    }
    ++size_;
    return {};
}

bool KeyBuilder::add_short_float(ShortDecimal number, std::string_view text) {
    // The quotient of two floats that are exact is rounded rightly.
    const bool is_exact = number.digits >> std::numeric_limits<double>::digits == 0 &&
                          number.exponent <= 0 && number.exponent >= -max_places;
    double value = 0;
    if (is_exact) {
        value = static_cast<double>(number.digits) /
                static_cast<double>(powers_of_ten[-number.exponent]);
        value = number.negative ? -value : value;
    } else if (read_double(text, value).ec != std::errc{}) {
        return false;
    }
    numbers_.add(value);
    ++size_;
    return true;
}

std::string KeyBuilder::add_float(const Numeral& numeral) {
    double number = std::numeric_limits<double>::infinity();
    const std::string text = "0" + std::string(numeral.whole) + "." +
                             std::string(numeral.fraction) + "e" + std::to_string(numeral.exponent);
    if (!numeral.infinite && read_double(text, number).ec != std::errc{}) {
        return " is beyond the range of a float; without --type it is read exactly";
    }
    numbers_.add(numeral.negative ? -number : number);
    ++size_;
    return {};
}

template <class Convert>
bool KeyBuilder::rewrite(const Convert& convert) {
    const auto old = numbers_.finish();
    const auto all = old->as<std::int64_t>();
    const bool fits =
        std::ranges::all_of(all, [&](std::int64_t each) { return convert(each).has_value(); });
    for (const std::int64_t each : all) numbers_.add(fits ? convert(each).value_or(0) : each);
    return fits;
}

bool KeyBuilder::add_fixed_point(const Numeral& numeral) {
    const auto number =
        form_ == Form::fixed_point && !numeral.infinite ? to_fixed_point(numeral) : std::nullopt;
    if (!number) return false;
    if (const int more = number->places - places_; more > 0) {
        if (!rewrite([&](std::int64_t units) { return scaled(units, more); })) return false;
        places_ += more;
    }
    const std::optional<std::int64_t> units = scaled(number->units, places_ - number->places);
    if (units) numbers_.add(*units);
    return units.has_value();
}

bool KeyBuilder::add_scientific(const Numeral& numeral) {
    const auto code = form_ == Form::bytes ? std::nullopt : code_of_numeral(numeral);
    const auto code_of_units = [&](std::int64_t units) {
        const auto bits = static_cast<std::uint64_t>(units);
        return code_of({units < 0, units < 0 ? 0 - bits : bits, -places_});
    };
    if (!code || (form_ == Form::fixed_point && !rewrite(code_of_units))) return false;
    form_ = Form::scientific;
    numbers_.add(*code);
    return true;
}

void KeyBuilder::turn_to_bytes() {
    if (form_ == Form::bytes) return;
    const auto old = numbers_.finish();
    for (const std::int64_t each : old->as<std::int64_t>()) {
        const std::string text = form_ == Form::scientific
                                     ? text_of_code(each)
                                     : FixedPointInput::text_of({each, places_});
        bytes_.add_number(scan_numeral(text).value_or(Numeral{}));
    }
    form_ = Form::bytes;
}

std::unique_ptr<Input> KeyBuilder::finish() {
    if (form_ == Form::bytes) return bytes_.finish(type_ == KeyType::text);
    if (form_ == Form::scientific) return scientific_keys(numbers_.finish());
    if (form_ == Form::floats)
        return typed_input(numbers_.finish(),
                           {{'f', sizeof(double), false}, 0, size_, sizeof(double)});
    return std::make_unique<FixedPointInput>(numbers_.finish(), places_);
}

}  // namespace wordram
