// Keys as strings of bytes in the keys' own order: text, and decimals of any size.
//
// A decimal is 0.DIGITS × 10^magnitude. Its string is a byte for its class (-inf, negative, zero,
// positive, inf), the magnitude, and the digits without zeros at either end. A negative one has all
// of that but the class inverted, and ends in 0xff. No exponent is ever expanded, so 1e999999999 is
// cheap.
#pragma once

#include <wordram/lab/input/input.hpp>
#include <wordram/lab/input/mapping.hpp>
#include <wordram/lab/input/numeral.hpp>

namespace wordram {

class ByteKeyBuilder {
public:
    void add_text(std::string_view text, bool had_exponent = false);
    void add_number(const Numeral& numeral);

    std::unique_ptr<Input> finish(bool is_text);

private:
    Spool bytes_;
    Spool ends_;  ///< Twice the end of each string, plus 1 if the number was written with an
                  ///< exponent.
    std::string scratch_;
};

}  // namespace wordram
