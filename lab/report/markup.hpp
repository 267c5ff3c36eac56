// Text made safe for HTML, SVG and CSV.
#pragma once

#include <string>
#include <string_view>

namespace wordram {

/// As an element's text or a quoted attribute.
std::string escaped(std::string_view text);

/// As one field, which a spreadsheet will not take for a formula.
std::string csv_field(std::string_view text);

std::string base64(std::string_view bytes);

/// Three significant digits, such as "0.0412", "7.50" or "1,230".
std::string rounded(double number);

}  // namespace wordram
