// Numbers as messages show them.
#pragma once

#include <cstdint>
#include <string>

namespace wordram {

/// 1234567 as "1,234,567", whatever the locale.
inline std::string grouped(std::uint64_t number) {
    std::string text = std::to_string(number);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, 1, ',');
    return text;
}

/// "1 bit", "2,048 bits". The noun takes a plain "s" unless `plural` is given.
inline std::string counted(std::uint64_t number, const std::string& noun,
                           const std::string& plural = {}) {
    if (number == 1) return "1 " + noun;
    return grouped(number) + " " + (plural.empty() ? noun + "s" : plural);
}

}  // namespace wordram
