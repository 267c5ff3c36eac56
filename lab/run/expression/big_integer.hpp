// Boost's integers, for the few files that need them.
#pragma once

#include <algorithm>
#include <string>

#include <boost/multiprecision/cpp_int.hpp>

#include <wordram/lab/input/numeral.hpp>

namespace wordram {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

/// The numeral's digits, without the point and without leading zeros, which Boost takes for octal.
/// Empty for zero.
inline std::string significant_digits(const Numeral& numeral) {
    std::string digits = std::string(numeral.whole) + std::string(numeral.fraction);
    digits.erase(0, std::min(digits.find_first_not_of('0'), digits.size()));
    return digits;
}

}  // namespace wordram
