// Reading a float, alike with every standard library.
#pragma once

#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string>

namespace wordram {

/// `std::from_chars` for a double, which libc++ 19 lacks.
inline std::from_chars_result read_double(std::string_view text, double& number) {
#ifdef __cpp_lib_to_chars
    return std::from_chars(text.data(), text.data() + text.size(), number);
#else
    // `strtod` would also take blanks, a plus and hexadecimal.
    const std::string decimal{
        text.starts_with('+') ? "" : text.substr(0, text.find_first_of("xX \t\n"))};
    char* end = nullptr;
    errno = 0;
    const double read = std::strtod(decimal.c_str(), &end);
    const char* const after = text.data() + (end - decimal.c_str());
    if (after == text.data()) return {after, std::errc::invalid_argument};
    if (errno == ERANGE && (read == 0 || std::isinf(read)))
        return {after, std::errc::result_out_of_range};
    number = read;
    return {after, {}};
#endif
}

}  // namespace wordram
