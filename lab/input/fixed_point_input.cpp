#include <algorithm>

#include <wordram/lab/input/fixed_point_input.hpp>

namespace wordram {

std::string FixedPointInput::text_of(FixedPoint number) {
    const std::string text = std::to_string(number.units);
    return positional_text(number.units < 0, text.substr(number.units < 0 ? 1 : 0), number.places);
}

std::string positional_text(bool negative, std::string digits, std::uint64_t places) {
    if (places > 0) {
        if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
        digits.insert(digits.size() - places, 1, '.');
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.ends_with('.')) digits.pop_back();
    }
    return (negative ? "-" : "") + digits;
}

}  // namespace wordram
