// Reading a value that a person gave under some name: a flag, or a field of a form.
#pragma once

#include <stdexcept>
#include <string>

namespace wordram {

/// `parse(text)`. If that throws std::invalid_argument, the message gets the name in front.
template <class Parse>
auto parse_named(const std::string& name, const std::string& text, const Parse& parse) {
    try {
        return parse(text);
    } catch (const std::invalid_argument& error) {
        throw std::invalid_argument(name + ": " + error.what());
    }
}

}  // namespace wordram
