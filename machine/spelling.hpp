// Users' own text in messages.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wordram {

/// The text with control characters and invalid UTF-8 as \xNN, so that a terminal shows it as is.
std::string printable(std::string_view text);

/// Up to about `most` bytes of it, and "..." if there are more.
std::string abridged(std::string_view text, std::size_t most);

/// `printable`, in double quotes, and cut short if it is long.
std::string in_quotes(std::string_view text);

/// The one that may have been meant, if any is near.
std::optional<std::string> nearest_name(std::string_view name,
                                        const std::vector<std::string>& known);

/// Says that there is no `kind` called `name`, and suggests the nearest of `known`.
std::string unknown_name(std::string_view kind, std::string_view name,
                         const std::vector<std::string>& known);

/// `printable`, but line ends and tabs stay.
std::string printable_lines(std::string_view text);

/// The same JSON, with \uXXXX for each character in it that `printable` would not show.
std::string printable_json(std::string_view json);

/// How many bytes at the start of `text` are valid UTF-8.
std::size_t utf8_length(std::string_view text);

}  // namespace wordram
