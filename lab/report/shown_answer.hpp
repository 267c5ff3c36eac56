// An answer with its keys, as the reports show it.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// One item of an answer. None has neither `index` nor `value`, and a number has only a `value`.
struct ShownItem {
    std::optional<std::uint64_t> index = std::nullopt;
    std::optional<std::string> value = std::nullopt;   ///< Absent if the position is off the tape.
    std::optional<std::uint64_t> line = std::nullopt;  ///< In a text file.
    std::optional<std::uint64_t> rank = std::nullopt;  ///< If there is an item for each rank.
    std::optional<std::uint64_t> array_index = std::nullopt;  ///< In a binary file.
};

/// `input` may be null.
ShownItem shown_item(const Problem& problem, std::uint64_t item, std::uint64_t n,
                     const Input* input);

/// For the shape `value`: the items of a list or tuple, or else the value alone.
std::vector<ShownItem> shown_value(const Problem& problem, const Answer& answer, std::uint64_t n,
                                   const Input* input);
/// Whether it is shown as an item, and not as a list of them.
bool is_one_item(const Problem& problem, const Answer& answer);

/// Where there is an item for each rank, they come in the order in which the ranks were asked.
std::vector<ShownItem> shown_answer(const Outcome& outcome);

}  // namespace wordram
