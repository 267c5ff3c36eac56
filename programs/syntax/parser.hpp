// Recursive descent over the tokens. The grammar's rule stands above each function's definition.
#pragma once

#include <wordram/programs/syntax/tokens.hpp>

namespace wordram::program {

class Parser {
public:
    Parser(std::vector<Token> tokens, const Limits& limits)
        : tokens_(std::move(tokens)), limits_(limits) {}

    Module module();

private:
    /// Counts the depth of the descent while it lives.
    class Nested {
    public:
        explicit Nested(Parser& parser);
        Nested(const Nested&) = delete;
        Nested& operator=(const Nested&) = delete;
        ~Nested() { --parser_.nesting_; }

    private:
        Parser& parser_;
    };

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] bool at(Token::Kind kind) const { return peek().kind == kind; }
    /// Whether a keyword or a symbol is next, or so far ahead.
    [[nodiscard]] bool at(std::string_view text, std::size_t ahead = 0) const {
        const Token& token = peek(ahead);
        return (token.kind == Token::Kind::name || token.kind == Token::Kind::symbol) &&
               token.text == text;
    }
    template <class What>
    bool take(What what) {
        const bool found = at(what);
        if (found) ++at_;
        return found;
    }

    // parse_expressions.cpp
    void expect(std::string_view text);
    /// Gives the advice for the next token, if there is any, and otherwise says what was expected.
    [[noreturn]] void expected(const std::string& what) const;
    Expr name();
    [[nodiscard]] bool at_value() const;
    [[nodiscard]] Expr joined(Expr::Kind kind, Place place, std::string text,
                              std::vector<Expr> parts) const;
    Expr expressions();
    Expr list_item();
    Expr expression();
    Expr logic(bool is_or);
    Expr negation();
    Expr comparison();
    std::string relation();
    Expr binary(std::size_t level);
    Expr factor();
    Expr primary();
    Expr call_of(Expr callee);
    Expr subscript();

    // parse_atoms.cpp
    Expr atom();
    Expr display(Place place, Expr::Kind kind, std::string_view closing);
    Expr braces(Place place);
    Expr comprehension(Place place, const std::string& kind, Expr item);
    [[nodiscard]] Expr generator_of(Place place, std::vector<Expr> parts) const;
    Expr targets();
    Expr strings();
    void fields_of(const Token& token, std::vector<Expr>& parts);
    [[nodiscard]] Expr value_of_field(const std::string& text, Place place) const;

    // parse_statements.cpp
    Block block();
    void statements(Block& into);
    void statement(Block& into);
    void skip_block();
    void pass_over_statement(std::size_t first);
    Statement branch();
    Statement loop();
    Statement with();
    Statement attempt();
    std::optional<Statement> match();
    void simple_line(Block& into);
    Statement simple();
    Statement assignment();

    // parse_definitions.cpp
    Statement definition();
    // These two are in dataclasses.cpp.
    void expand_dataclass(Definition& type) const;
    [[nodiscard]] Block statements_in(const std::string& text, Place place) const;
    Expr lambda();
    void parameters(Definition& function, bool are_annotated);
    void parameter(Definition& function, Definition::Parameter::Kind kind, bool is_annotated);
    void annotation();
    std::string dotted_name();
    void imports(Block& into);

    std::vector<Token> tokens_;
    const Limits& limits_;
    Module module_;
    std::string class_name_;  ///< Within a class, Python puts it before each name like `__x`.
    std::size_t at_ = 0;
    std::uint64_t nesting_ = 0;
};

/// Objects unless the expression can be assigned to.
void require_target(const Expr& target);

}  // namespace wordram::program
