// Labels for arrays, phases and notes.
#pragma once

#include <cstddef>

namespace wordram {

class Name;

namespace detail {
constexpr const char* text_of(Name name);
}

/// A string literal that labels something in reports. An algorithm cannot read it, so it is free.
class Name {
public:
    template <std::size_t length>
    constexpr Name(const char (&literal)[length])  // NOLINT(modernize-avoid-c-arrays)
        : text_(literal) {}

private:
    friend constexpr const char* detail::text_of(Name name);
    const char* text_;
};

constexpr const char* detail::text_of(Name name) { return name.text_; }

}  // namespace wordram
