#include <algorithm>
#include <charconv>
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

}  // namespace

std::string KeyBuilder::add(const Numeral& numeral) {
    if (std::abs(numeral.exponent) == max_exponent)
        return " has an exponent of more than 15 digits";
    if (type_ == KeyType::binary_float) return add_float(numeral);
    if (type_ == KeyType::integer && !is_whole(numeral)) return " is not an integer";
    if (!as_bytes_) {
        const auto number = numeral.infinite ? std::nullopt : to_fixed_point(numeral);
        if (number && number->places > places_) rewrite(number->places);
        if (number && !as_bytes_ && add_if_it_fits(*number)) return {};
        if (!as_bytes_) rewrite(std::nullopt);
    }
    bytes_.add_number(numeral);
    ++size_;
    return {};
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

void KeyBuilder::rewrite(std::optional<int> places) {
    const auto old = numbers_.finish();
    const auto all = old->as<std::int64_t>();
    const int more = places.value_or(0) - places_;
    as_bytes_ = !places || !std::all_of(all.begin(), all.end(), [&](std::int64_t units) {
        return scaled(units, more).has_value();
    });
    for (const std::int64_t units : all) {
        if (!as_bytes_) {
            numbers_.add(scaled(units, more).value_or(0));
            continue;
        }
        const std::string text = FixedPointInput::text_of({units, places_});
        bytes_.add_number(scan_numeral(text).value_or(Numeral{}));
    }
    places_ += more;
}

std::unique_ptr<Input> KeyBuilder::finish() {
    if (as_bytes_) return bytes_.finish(type_ == KeyType::text);
    if (type_ == KeyType::binary_float)
        return typed_input(numbers_.finish(),
                           {{'f', sizeof(double), false}, 0, size_, sizeof(double)});
    return std::make_unique<FixedPointInput>(numbers_.finish(), places_);
}

}  // namespace wordram
