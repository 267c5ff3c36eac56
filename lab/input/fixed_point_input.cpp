#include <algorithm>

#include <wordram/lab/input/fixed_point_input.hpp>

namespace wordram {

bool FixedPointInput::widen_to(int places) {
    const int more = places - places_;
    const auto fits = [&](std::int64_t units) { return scaled(units, more).has_value(); };
    if (!std::all_of(units_.begin(), units_.end(), fits)) return false;
    for (std::int64_t& units : units_) units = scaled(units, more).value_or(0);
    places_ = places;
    return true;
}

bool FixedPointInput::try_add(const Numeral& numeral) {
    const auto number = to_fixed_point(numeral);
    if (!number || (number->places > places_ && !widen_to(number->places))) return false;
    const auto units = scaled(number->units, places_ - number->places);
    if (units) units_.push_back(*units);
    return units.has_value();
}

std::string FixedPointInput::text_at(std::uint64_t position) const {
    const std::string text = std::to_string(units_[position]);
    const bool negative = text.starts_with('-');
    return positional_text(negative, text.substr(negative ? 1 : 0),
                           static_cast<std::uint64_t>(places_));
}

std::string positional_text(bool negative, std::string digits, std::uint64_t places) {
    if (places > 0) {
        if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
        digits.insert(digits.size() - places, ".");
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.ends_with('.')) digits.pop_back();
    }
    return (negative ? "-" : "") + digits;
}

}  // namespace wordram
