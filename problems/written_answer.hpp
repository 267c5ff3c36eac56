// An answer of the shape `value`, which may be anything that a program can return.
//
// It is written as Python would print it, but with `@` and its position for each key of the tape,
// as in `[(@3, 12), None]`. An Answer holds that text, a character to an item.
#pragma once

#include <optional>
#include <string_view>

#include <wordram/problems/problem.hpp>

namespace wordram {

inline Answer written_answer(std::string_view text) { return {text.begin(), text.end()}; }
std::string written_text(const Answer& answer);

/// Whether it is a list or a tuple.
bool is_written_list(std::string_view text);
/// The items of one that is.
std::vector<std::string_view> items_written_in(std::string_view text);

/// Its position, if it is one key.
std::optional<std::uint64_t> key_written_in(std::string_view text);
/// With each key itself in the place of its position.
std::string with_keys(std::string_view text, const Keys& keys);

}  // namespace wordram
