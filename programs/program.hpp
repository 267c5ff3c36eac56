// Students' programs: a small subset of Python, compiled to word-RAM instructions.
//
// Source goes through the lexer and the parser to a tree. The compiler settles which kinds of value
// each variable can hold, since a word carries no tag, and lays out each function's frame. The
// interpreter then charges every instruction to the same meter as a C++ algorithm's operations, and
// a frame to the same workspace. Whatever is accepted here means the same under CPython.
//
// docs/programs.md has the language and the instruction set.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include <wordram/problems/problem.hpp>
#include <wordram/programs/instruction.hpp>

namespace wordram::program {

/// Source that is outside the language. Its text has the place, the reason, the line and a caret.
class Refusal : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

inline constexpr unsigned widest_word = 4096;

struct Limits {
    std::uint64_t source_bytes = 1 << 16;
    std::uint64_t nesting = 50;
    /// Below CPython's own limit of 1,000, so that what runs here runs there.
    std::uint64_t depth = 900;
};

/// The most that the flags allow. CPython itself refuses nesting much beyond this.
inline constexpr Limits highest_limits{1 << 22, 95, 1'000'000};

/// A frame's slots are its variables, the parameters first; then its temporaries; and then its
/// constants, which belong to the program's text and are not charged.
struct Function {
    std::string name;
    std::uint32_t line = 0;
    std::uint32_t parameters = 0;
    std::vector<std::string> variables;
    std::vector<Shown> shown_as;  ///< For each variable; `as_text` for one that a trace leaves out.
    std::uint32_t words = 0;      ///< Variables and temporaries.
    std::vector<std::string> constants;  ///< In decimal.
    std::vector<Instruction> code;
};

struct Program {
    std::string file;
    std::string source;
    Limits limits;
    std::vector<Function> functions;
    std::vector<std::string> texts;
    Problem problem = {};
    std::size_t entry = 0;     ///< The function that the problem names.
    std::int32_t results = 0;  ///< How many values the entry returns as its answer.
    bool streams = false;      ///< It rewinds, and compares only elements that it holds.
    bool reads_integers = false;
    std::vector<std::string> lemmas = {};
    std::vector<std::string> warnings = {};  ///< Each begins with its file and line.
};

/// The program solves the one of `problems` whose function it defines, or the first of them if it
/// defines that one's among others. None means all that are built in. `file` is only for messages.
/// Throws Refusal.
Program compile(const std::string& file, const std::string& source, const Limits& limits = {},
                const std::vector<const Problem*>& problems = {});

/// The instructions with their costs, under the lines that they come from.
std::string listing_of(const Program& program);

/// A line of the source, from 1.
std::string line_of(const std::string& source, std::uint32_t line);

}  // namespace wordram::program
