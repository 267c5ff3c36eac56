#pragma once

#include <wordram/problems/problem.hpp>

inline wordram::ProblemOf<wordram::Value(const wordram::Tape&, wordram::Word)> count_rises() {
    using namespace wordram;
    return {{.name = "count-rises",
             .arguments = {{"gap", Problem::Argument::Kind::count, "the distance", 1}},
             .shape = Problem::Shape::number,
             .judge = [](const Instance& keys, const Answer& answer) {
                 const std::uint64_t gap = keys.argument("gap");
                 std::uint64_t rises = 0;
                 for (std::uint64_t i = gap; i < keys.size(); ++i) rises += keys.compare(i - gap, i) < 0;
                 return std::string(rises == answer[0] ? "" : "that is not their number");
             }}};
}
