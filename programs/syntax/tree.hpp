// A program as a tree.
//
// The parser takes all of Python's syntax, since code that never runs need only parse. What the
// language lacks becomes an `unsupported` node with the reason, and the compiler objects only if it
// gets there. After a mistake the parser goes on with the next statement.
#pragma once

#include <memory>
#include <set>

#include <wordram/programs/program.hpp>

namespace wordram::program {

struct Place {
    std::uint32_t line = 1;
    std::uint32_t column = 0;  ///< In bytes, from 0.

    friend auto operator<=>(const Place&, const Place&) = default;
};

/// `compile` turns them into a Refusal.
struct Objection : std::runtime_error {
    Objection(Place place, const std::string& reason) : runtime_error(reason), place(place) {}
    Place place;
};

/// Reading stops after so many mistakes.
inline constexpr std::size_t most_objections = 20;

struct Definition;

struct Expr {
    enum class Kind {
        number,  ///< In decimal.
        real,    ///< As written.
        truth,   ///< "0" or "1".
        none,
        text,
        format,  ///< An f-string: texts and fields.
        field,   ///< A value, its format as the text, and "r" among the operators for !r.
        name,
        unary,
        binary,
        logic,  ///< `and` or `or`, of any number of parts.
        comparison,
        conditional,  ///< The condition, then the two values.
        call,         ///< What is called, then the arguments.
        keyword,      ///< An argument with its name.
        starred,
        attribute,
        subscript,
        slice,  ///< Three parts; one that is left out is `none`.
        tuple,
        list,
        set,
        dict,           ///< Keys and values in turn.
        comprehension,  ///< Of a "list", "set" or "dict": the item, or a pair, then the clauses.
        clause,         ///< `for` with its target and source, or `if` with its condition.
        lambda,         ///< A generator expression is a call of one that yields.
        walrus,         ///< The name, then the value.
        yield,          ///< Its text is "from" for `yield from`.
        unsupported,    ///< Its text says why.
    };

    Kind kind{};
    Place place;
    std::string text = {};  ///< The value, name or operator.
    std::vector<Expr> parts = {};
    std::vector<std::string> operators = {};  ///< Between the parts of a comparison.
    std::shared_ptr<const Definition> definition = nullptr;
    std::uint64_t height = 1;
};

struct Statement {
    enum class Kind {
        expression,
        assign,  ///< The targets, then the value.
        update,  ///< Its text is the operator.
        branch,  ///< A body for each condition, and perhaps one for `else`.
        loop,    ///< `while`. Its second body, if any, is the `else`.
        each,    ///< `for`, with its target and source, likewise.
        with,
        attempt,  ///< `try`: its body, one for each tuple of errors, and perhaps the `else`.
        leave_loop,
        next_round,
        give_back,
        raise,
        insist,  ///< `assert`, and perhaps its message.
        remove,  ///< `del`.
        define,
        define_type,  ///< `class`, with its bases.
        import,       ///< The name that it binds, or "*"; the module; and perhaps a name in that.
        global,
        nonlocal,
        declare,      ///< An annotated name without a value.
        unsupported,  ///< Its text says why.
        nothing,
    };

    Kind kind{};
    Place place;
    std::string text = {};
    std::vector<Expr> parts = {};
    std::vector<std::vector<Statement>> bodies = {};
    std::shared_ptr<const Definition> definition = nullptr;
};

using Block = std::vector<Statement>;

/// A function or a class.
struct Definition {
    struct Parameter {
        enum class Kind { positional, rest, keyword_only, keywords };

        std::string name;
        Place place;
        Kind kind = Kind::positional;
        std::optional<Expr> fallback = {};
    };

    std::string name;
    Place place;
    std::vector<Parameter> parameters = {};
    Block body = {};
    std::vector<Expr> decorators = {};
};

struct Module {
    Block body;
    std::vector<Objection> mistakes;
    std::set<std::string> passed_over;  ///< The names in the statements that had mistakes.
    std::vector<Objection> warnings;    ///< What runs here, though CPython refuses it.
    std::vector<Expr> annotations;      ///< Those that CPython would evaluate.
};

Module parse(std::string_view source, const Limits& limits);

/// For a problem's file, which needs the names of its top level before any function. Throws
/// Refusal.
Module parse_for_host(const std::string& file, const std::string& source, const Limits& limits);

/// Takes the lemmas from the comments of the program's source, and returns warnings about others.
std::vector<Objection> read_comments(Program& program);

// Constants are exact, in decimal. Both throw Objection for one of over 4,096 bits.
std::string value_of_digits(std::string_view digits, unsigned base, Place place);
std::string fold(Op op, const std::string& left, const std::string& right, Place place);
/// The least word that holds it.
unsigned bits_of_constant(const std::string& digits);

/// A base that gives a class nothing to run.
inline bool is_for_annotations(const Expr& base) {
    const Expr& name = base.kind == Expr::Kind::subscript ? base.parts[0] : base;
    return name.text == "object" || name.text == "Generic" || name.text == "ABC" ||
           name.text == "Protocol";
}

/// A vector of trees, without the copies that a list in braces would make.
template <class... Trees>
std::vector<Expr> list_of(Trees&&... trees) {
    std::vector<Expr> list;
    (list.push_back(std::forward<Trees>(trees)), ...);
    return list;
}

}  // namespace wordram::program
