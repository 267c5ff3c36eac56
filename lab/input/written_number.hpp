// Numbers as people and spreadsheets write them.
#pragma once

#include <string>
#include <vector>

#include <wordram/lab/input/numeral.hpp>

namespace wordram {

/// Which of `.` and `,` is the decimal mark. The other may part thousands.
enum class Mark { point, comma };

/// The number that is the whole of a cell, such as `2,192,098`, `1.0D+03` or `−inf`. It may point
/// into `scratch`.
std::optional<Numeral> written_number(std::string_view cell, Mark mark, std::string& scratch);

bool is_number_with(std::string_view cell, Mark mark);

/// With either mark.
bool is_number(std::string_view cell);

/// A cell in its parts, such as `$1,200`, `(3)`, `3-`, `USD 30` or `900 ms`.
struct WrittenAmount {
    std::string number;  ///< With its sign in front. For any other cell, all of that.
    std::string currency = {};
    std::string unit = {};
};
WrittenAmount amount_of(std::string_view cell);

/// Whether it is an amount, or has digits and no word before them, such as `<0.5` or `3-4`.
bool looks_like_a_value(std::string_view cell);
/// Whether it is the sign of a currency or a common unit, or is in brackets as a unit may be.
bool is_a_unit(std::string_view cell);
bool has_letter(std::string_view cell);

bool same_letters(std::string_view a, std::string_view b);

}  // namespace wordram
