// Students' programs: a subset of Python, compiled to word-RAM instructions.
//
// syntax/ makes a tree of the source. compiler/ settles what each name means, and lays out and
// translates the functions that the entry reaches. interpreter/ charges every instruction to the
// same meter as a C++ algorithm's operations, and every frame and object to the same workspace.
// modules/ is the library, in the same subset, so that `sorted` costs what its loops cost.
//
// A program is *plain* if the compiler can tell that each variable holds one kind of value:
// numbers, elements, or one kind of array. Its words then carry no tag. Any other program is
// *tagged*: each word has four more bits that say what it holds, and those are workspace. Both have
// the same instructions at the same prices. Whatever is accepted means the same under CPython.
//
// docs/programs.md has the language and its prices.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <wordram/problems/problem.hpp>
#include <wordram/programs/instruction.hpp>
#include <wordram/programs/kinds.hpp>

namespace wordram::program {

/// What the compiler says about one place. Lines count from 1, and columns in bytes from 0.
struct Remark {
    std::uint32_t line = 1;
    std::uint32_t column = 0;
    std::string text;
};

/// Source that is outside the language. For each mistake, its text has the place, the reason, the
/// line and a caret.
class Refusal : public std::invalid_argument {
public:
    Refusal(const std::string& text, std::vector<Remark> mistakes)
        : std::invalid_argument(text),
          mistakes_(std::make_shared<const std::vector<Remark>>(std::move(mistakes))) {}

    [[nodiscard]] const std::vector<Remark>& mistakes() const { return *mistakes_; }

private:
    std::shared_ptr<const std::vector<Remark>> mistakes_;  ///< Shared, so that a copy cannot throw.
};

inline constexpr unsigned widest_word = 4096;

struct Limits {
    std::uint64_t source_bytes = 1 << 16;
    std::uint64_t nesting = 50;
    /// Below CPython's own limit of 1,000, so that what runs here runs there.
    std::uint64_t depth = 900;
};

/// As an assignment spells them.
inline constexpr std::array<std::pair<const char*, std::uint64_t Limits::*>, 3> limit_names{
    {{"max_depth", &Limits::depth},
     {"max_nesting", &Limits::nesting},
     {"max_source", &Limits::source_bytes}}};

/// The most that the flags allow. CPython itself refuses nesting much beyond this.
inline constexpr Limits highest_limits{1 << 22, 95, 1'000'000};

struct Constant {
    Tag tag = Tag::none;
    /// In decimal: the number or float, the sign of an infinity, or the index of a text, function
    /// or class.
    std::string digits = "0";

    friend auto operator<=>(const Constant&, const Constant&) = default;
};

/// A parameter, for the calls that are matched to their function while the program runs.
struct Parameter {
    /// Where its default value is.
    enum class Default { nowhere, constant, global, closure };

    std::int32_t name = 0;  ///< A text.
    Default source = Default::nowhere;
    std::int32_t index = 0;
};

/// An `except` clause. It covers the instructions from `begin` up to `end`.
struct Handler {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t target = 0;
    std::int32_t first_temporary =
        0;  ///< It gets the error. The later ones belong to what was cut short.
    std::vector<std::string> errors = {};  ///< None stands for all.
};

/// A frame's slots are its variables, the parameters first; then its temporaries; and then its
/// constants, which belong to the program's text and are not charged.
struct Function {
    std::string name;
    std::uint32_t line = 0;
    bool is_library = false;  ///< Its costs and faults go to the line that called it.
    /// An inner function's first parameter is the scope that it shares. With those that can be
    /// given by position, it counts as `positional`. Then come any `*rest`, and those for keywords
    /// only.
    std::vector<Parameter> parameters = {};
    std::uint32_t positional = 0;
    bool takes_scope = false;
    bool takes_rest = false;
    std::vector<std::string> variables = {};
    std::vector<Shown> shown_as = {};  ///< For each variable, in a trace.
    std::uint32_t words = 0;           ///< Variables and temporaries.
    std::vector<Constant> constants = {};
    std::vector<Instruction> code = {};
    std::vector<Handler> handlers = {};                            ///< The innermost first.
    std::vector<std::pair<std::size_t, std::size_t>> phases = {};  ///< Their instructions.
    /// For each instruction, the text that names what it makes, such as "low (line 5)".
    std::vector<std::int32_t> labels = {};
};

/// What an attribute means for one class. An instance's field hides the rest once it has a value.
struct Member {
    enum class Kind : std::uint8_t {
        nothing,
        method,
        static_method,
        class_method,
        getter,
        global,
        type
    };

    std::int32_t field = -1;
    Kind kind = Kind::nothing;
    std::int32_t index = 0;  ///< Of the function, the global or the inner class.
};

struct Class {
    std::string name;
    std::int32_t base = -1;
    std::uint32_t fields = 0;
    std::vector<Member> members = {};  ///< By attribute.
};

struct Program {
    std::string file;
    std::string source;
    Limits limits;
    std::vector<Function> functions = {};
    std::vector<std::string> texts = {};
    Problem problem = {};
    std::size_t entry = 0;     ///< The function that the problem names.
    std::int32_t results = 0;  ///< How many values the entry returns as its answer.
    bool outputs = false;      ///< Whether it can call `output`.
    bool streams = false;      ///< It is plain, rewinds, and compares only elements that it holds.

    bool is_for_host = false;  ///< It is one function of a problem's file.
    bool is_tagged = false;
    std::vector<Class> classes = {};           ///< Those of BuiltInClass come first.
    std::vector<std::string> attributes = {};  ///< Those of Special come first.
    std::array<std::int32_t, helper_names.size()> helpers = {};
    std::vector<std::vector<std::int32_t>> keywords =
        {};  ///< For a call, those of its last arguments.
    std::uint32_t globals = 0;
    std::optional<std::size_t> startup = {};  ///< The top level's statements, which run first.

    bool reads_integers = false;
    std::uint32_t key_value_line = 0;  ///< A line that needs the value of a key, if there is one.
    unsigned least_word_bits = 0;      ///< What the constants of a tagged program need.

    std::vector<std::string> lemmas = {};
    std::vector<Remark> warnings = {};
};

/// The program solves the one of `problems` whose function it defines, or the first of them if it
/// defines that one's among others. None means all that are built in. `file` is only for messages.
/// Throws Refusal.
Program compile(const std::string& file, const std::string& source, const Limits& limits = {},
                const std::vector<const Problem*>& problems = {});

/// A function of a problem's file, which `evaluate` calls. A failed `assert` there gives its whole
/// text.
Program compile_for_host(const std::string& file, const std::string& source, const Limits& limits,
                         const std::string& function, std::size_t parameters);

/// The instructions with their costs, under the lines that they come from.
std::string listing_of(const Program& program);

/// A line of the source, from 1.
std::string line_of(const std::string& source, std::uint32_t line);

}  // namespace wordram::program
