// The values in an assignment's TOML, and complaints that name their line.
#pragma once

#include <array>
#include <charconv>
#include <toml++/toml.h>

#include <wordram/lab/input/input.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

inline std::string located(const toml::source_region& place, const std::string& text) {
    return printable(place.path ? *place.path : "") + ", line " + std::to_string(place.begin.line) +
           ": " + text;
}

[[noreturn]] inline void reject(const toml::source_region& place, const std::string& reason) {
    throw FileError(located(place, reason));
}

inline std::string scalar_text(const toml::node& node) {
    if (const auto* text = node.as_string()) return text->get();
    if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
    if (!node.is_floating_point()) reject(node.source(), "this must be a number or a string");
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(),
                                         node.as_floating_point()->get())
                               .ptr};
}

/// One value, or a list of them.
inline std::vector<std::string> texts_of(const toml::node& node) {
    if (!node.is_array()) return {scalar_text(node)};
    std::vector<std::string> texts;
    for (const toml::node& item : *node.as_array()) texts.push_back(scalar_text(item));
    return texts;
}

inline bool switch_of(const toml::node& node, const std::string& key) {
    if (!node.is_boolean()) reject(node.source(), key + " is true or false");
    return node.as_boolean()->get();
}

inline double share_of(const toml::node& node, const std::string& key) {
    const double share = node.value<double>().value_or(-1);
    if (share >= 0 && share <= 1) return share;
    reject(node.source(), key + " is a number from 0 to 1");
}

}  // namespace wordram
