// Tokens and trees, between a program's text and its instructions.
#pragma once

#include <wordram/programs/program.hpp>

namespace wordram::program {

struct Place {
    std::uint32_t line = 1;
    std::uint32_t column = 0;  ///< In bytes, from 0.
};

/// `compile` turns it into a Refusal.
struct Objection : std::runtime_error {
    Objection(Place place, const std::string& reason) : runtime_error(reason), place(place) {}
    Place place;
};

struct Token {
    enum class Kind { name, number, text, symbol, newline, indent, dedent, end };

    Kind kind{};
    std::string text;  ///< A number in decimal, a string's value, or what was written.
    Place place;
};

std::vector<Token> tokens_of(std::string_view source);

struct Expr {
    enum class Kind {
        number,
        truth,
        text,
        name,
        unary,
        binary,
        logic,
        comparison,
        conditional,
        call,
        method,
        subscript,
        tuple
    };

    Kind kind{};
    Place place;
    std::string text = {};  ///< The value, name or operator.
    std::vector<Expr> parts = {};
    std::vector<std::string> operators = {};  ///< Between the parts of a comparison.
    std::uint64_t height = 1;
};

struct Statement {
    enum class Kind {
        expression,
        assign,
        update,
        branch,
        loop,
        count,
        phase,
        leave_loop,
        next_round,
        give_back,
        insist,
        remove,
        nothing
    };

    Kind kind{};
    Place place;
    std::string text = {};  ///< An update's operator, or a phase's name.
    /// For an assignment, the targets and then the value. For `for`, the variable and the range.
    std::vector<Expr> parts = {};
    /// For `if`, one for each condition in `parts`, and perhaps one for `else`.
    std::vector<std::vector<Statement>> bodies = {};
};

struct Definition {
    std::string name;
    Place place;
    std::vector<std::string> parameters;
    std::vector<Statement> body;
};

struct Module {
    std::vector<Expr> imports;
    std::vector<Statement> constants;
    std::vector<Definition> functions;
    std::vector<Objection> warnings;  ///< What runs here, though CPython refuses it.
};

Module parse(std::vector<Token> tokens, const Limits& limits);

/// Takes the lemmas from the comments of the program's source, and returns warnings about others.
std::vector<Objection> read_comments(Program& program);

// Constants are exact, in decimal. Both throw Objection for one of over 4,096 bits.
std::string value_of_digits(std::string_view digits, unsigned base, Place place);
std::string fold(Op op, const std::string& left, const std::string& right, Place place);

}  // namespace wordram::program
