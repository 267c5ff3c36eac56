// Recursive descent over the tokens. parse_expressions.cpp and parse_statements.cpp are its halves.
#pragma once

#include <wordram/programs/syntax.hpp>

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

    [[nodiscard]] const Token& peek() const { return tokens_[at_]; }
    [[nodiscard]] bool at(Token::Kind kind) const { return peek().kind == kind; }
    /// Whether a keyword or a symbol is next.
    [[nodiscard]] bool at(std::string_view text) const {
        return (at(Token::Kind::name) || at(Token::Kind::symbol)) && peek().text == text;
    }
    template <class What>
    bool take(What what) {
        const bool found = at(what);
        if (found) ++at_;
        return found;
    }
    void expect(std::string_view text);
    /// Gives the advice for the next token, if there is any, and otherwise says what was expected.
    [[noreturn]] void expected(const std::string& what) const;
    Expr name();

    Expr expressions();
    Expr expression();
    Expr logic(bool is_or);
    Expr negation();
    Expr comparison();
    Expr binary(std::size_t level);
    Expr factor();
    Expr primary();
    Expr atom();
    void arguments(Expr& call);
    [[nodiscard]] Expr joined(Expr::Kind kind, Place place, std::string text,
                              std::vector<Expr> parts) const;

    void import_line(Module& module);
    Definition definition();
    void annotation();
    std::vector<Statement> block();
    void statement(std::vector<Statement>& into);
    Statement compound();
    void simple_line(std::vector<Statement>& into);
    Statement simple();
    Statement assignment();

    std::vector<Token> tokens_;
    const Limits& limits_;
    std::vector<Objection> warnings_;
    std::size_t at_ = 0;
    std::uint64_t nesting_ = 0;
};

/// A vector of trees, without the copies that a list in braces would make.
template <class... Trees>
std::vector<Expr> list_of(Trees&&... trees) {
    std::vector<Expr> list;
    (list.push_back(std::forward<Trees>(trees)), ...);
    return list;
}

}  // namespace wordram::program
