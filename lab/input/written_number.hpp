// Numbers as people and spreadsheets write them.
#pragma once

#include <string>
#include <vector>

#include <wordram/lab/input/numeral.hpp>

namespace wordram {

/// Which of `.` and `,` is the decimal mark. The other may part thousands.
enum class Mark { point, comma };

/// The number that is the whole of a cell, such as `"2,192,098"`, `+13%` or `−inf`. It may point
/// into `scratch`.
std::optional<Numeral> written_number(std::string_view cell, Mark mark, std::string& scratch);

bool is_number_with(std::string_view cell, Mark mark);

/// With either mark.
bool is_number(std::string_view cell);
/// Whether it is a number, or would be but for a sign, brackets or a unit: `$10`, `(10)`, `<0.5 g`.
bool is_amount(std::string_view cell);
bool has_letter(std::string_view cell);

/// Whether the cell is empty, NA, NaN or one of the user's `tokens`.
bool is_missing(std::string_view cell, const std::vector<std::string>& tokens);

bool same_letters(std::string_view a, std::string_view b);

}  // namespace wordram
