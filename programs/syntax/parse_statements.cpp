// Statements, and going on after a mistake in one.
#include <algorithm>

#include <wordram/programs/syntax/parser.hpp>

namespace wordram::program {

void require_target(const Expr& target) {
    using enum Expr::Kind;
    if (target.kind == tuple || target.kind == list || target.kind == starred) {
        for (const Expr& part : target.parts) require_target(part);
    } else if (target.kind != name && target.kind != subscript && target.kind != attribute) {
        throw Objection{target.place,
                        target.kind == call
                            ? "a call cannot be assigned to; an item is written a[i]"
                            : "only a variable, an item or a field can be assigned to"};
    }
}

// module = statements
Module Parser::module() {
    statements(module_.body);
    return std::move(module_);
}

// block = ":" (simple_line | newline indent statements dedent)
Block Parser::block() {
    const Nested nested{*this};
    if (at("=")) throw Objection{peek().place, "= assigns; compare with =="};
    expect(":");
    Block body;
    const Place end_of_line = peek().place;
    if (!take(Token::Kind::newline)) {
        simple_line(body);
    } else if (take(Token::Kind::indent)) {
        statements(body);
        take(Token::Kind::dedent);
    } else if (!at(Token::Kind::mistake)) {
        module_.mistakes.emplace_back(end_of_line,
                                      "the lines that belong to this must be indented");
    }
    return body;
}

// statements = {statement}
void Parser::statements(Block& into) {
    while (!at(Token::Kind::dedent) && !at(Token::Kind::end)) {
        const std::size_t first = at_;
        try {
            statement(into);
        } catch (const Objection& mistake) {
            module_.mistakes.push_back(mistake);
            pass_over_statement(first);
        }
        if (module_.mistakes.size() >= most_objections) at_ = tokens_.size() - 1;
    }
}

/// From within it.
void Parser::skip_block() {
    for (int depth = 1; depth > 0 && !at(Token::Kind::end); ++at_)
        depth += (at(Token::Kind::indent) ? 1 : 0) - (at(Token::Kind::dedent) ? 1 : 0);
}

/// Skips the rest of the line, and looks for more mistakes in the blocks that belong to it.
void Parser::pass_over_statement(std::size_t first) {
    for (bool has_more = true; has_more;) {
        if (!at(Token::Kind::indent)) {
            while (!at(Token::Kind::end) && !take(Token::Kind::newline)) ++at_;
        }
        has_more = take(Token::Kind::indent);
        if (has_more && nesting_ + 1 < limits_.nesting) {
            const Nested nested{*this};
            Block ignored;
            statements(ignored);
            take(Token::Kind::dedent);
        } else if (has_more) {
            skip_block();
        }
        has_more = at("elif") || at("else") || at("except") || at("finally");
    }
    for (std::size_t i = first; i < at_; ++i) {
        if (tokens_[i].kind == Token::Kind::name) module_.passed_over.insert(tokens_[i].text);
    }
}

// statement = branch | loop | with | attempt | definition | match | "async" statement | simple_line
void Parser::statement(Block& into) {
    const Place place = peek().place;
    if (at("if")) return into.push_back(branch());
    if (at("while") || at("for")) return into.push_back(loop());
    if (at("with")) return into.push_back(with());
    if (at("try")) return into.push_back(attempt());
    if (at("def") || at("class") || at("@")) return into.push_back(definition());
    if (at("else") || at("elif")) {
        throw Objection{place, "this `" + peek().text +
                                   "` has no `if` before it; indent it as far as its `if`"};
    }
    if (take("async")) {
        const Nested nested{*this};
        Block ignored;
        statement(ignored);
        return into.push_back({Statement::Kind::unsupported, place, "there is no `async` here"});
    }
    if (std::optional<Statement> cases = match()) return into.push_back(std::move(*cases));
    simple_line(into);
}

// branch = "if" expression block {"elif" expression block} ["else" block]
Statement Parser::branch() {
    Statement whole{Statement::Kind::branch, peek().place};
    expect("if");
    do {
        whole.parts.push_back(expression());
        whole.bodies.push_back(block());
    } while (take("elif"));
    if (take("else")) whole.bodies.push_back(block());
    return whole;
}

// loop = ("while" expression | "for" targets "in" expressions) block ["else" block]
Statement Parser::loop() {
    Statement whole{at("while") ? Statement::Kind::loop : Statement::Kind::each, peek().place};
    if (take("while")) {
        whole.parts.push_back(expression());
    } else {
        expect("for");
        whole.parts.push_back(targets());
        expect("in");
        whole.parts.push_back(expressions());
    }
    whole.bodies.push_back(block());
    if (take("else")) whole.bodies.push_back(block());
    return whole;
}

// with = "with" expression ["as" binary] {"," expression ["as" binary]} block
Statement Parser::with() {
    Statement whole{Statement::Kind::with, peek().place};
    expect("with");
    do whole.parts.push_back(expression());
    while (take(",") || take("as"));
    whole.bodies.push_back(block());
    return whole;
}

// attempt = "try" block {"except" [expression ["as" name]] block} ["else" block] ["finally" block]
Statement Parser::attempt() {
    Statement whole{Statement::Kind::attempt, peek().place};
    expect("try");
    whole.bodies.push_back(block());
    if (!at("except") && !at("finally")) expected("`except`");
    while (at("except")) {
        Expr errors{Expr::Kind::tuple, tokens_[at_++].place};
        if (!at(":")) errors.parts.push_back(expression());
        if (!errors.parts.empty() && errors.parts[0].kind == Expr::Kind::tuple)
            errors.parts = std::vector{errors.parts[0].parts};
        if (take("as")) errors.text = name().text;
        whole.parts.push_back(std::move(errors));
        whole.bodies.push_back(block());
    }
    if (take("else")) whole.bodies.push_back(block());
    const Place place = peek().place;
    if (!take("finally")) return whole;
    block();
    return {Statement::Kind::unsupported, place,
            "there is no `finally` here; put its lines after the `try`"};
}

// match = "match" ... ":" newline indent "case" ... dedent
std::optional<Statement> Parser::match() {
    if (!at("match")) return std::nullopt;
    std::size_t ahead = 0;
    while (peek(ahead).kind != Token::Kind::newline && peek(ahead).kind != Token::Kind::end)
        ++ahead;
    if (!at(":", ahead - 1) || peek(ahead + 1).kind != Token::Kind::indent ||
        !at("case", ahead + 2))
        return std::nullopt;
    const Place place = peek().place;
    at_ += ahead + 2;
    skip_block();
    return Statement{Statement::Kind::unsupported, place,
                     "there is no `match` here; use if and elif"};
}

// simple_line = (imports | simple) {";" (imports | simple)} [";"] newline
void Parser::simple_line(Block& into) {
    if (at("print") && !at("(", 1) &&
        (peek(1).kind == Token::Kind::text || peek(1).kind == Token::Kind::number ||
         (peek(1).kind == Token::Kind::name && !at("if", 1))))
        throw Objection{peek().place, "this is Python 2; Python 3 writes print(...)"};
    do {
        if (at("import") || at("from"))
            imports(into);
        else
            into.push_back(simple());
    } while (take(";") && !at(Token::Kind::newline));
    if (!take(Token::Kind::newline)) expected("the end of the line");
}

// simple = "pass" | "break" | "continue" | "return" [expressions] | "del" expressions
//        | "raise" [expression ["from" expression]] | "assert" expression ["," expression]
//        | ("global" | "nonlocal") name {"," name} | assignment
Statement Parser::simple() {
    using enum Statement::Kind;
    Statement whole{nothing, peek().place};
    if (take("pass")) return whole;
    if (take("break")) return {leave_loop, whole.place};
    if (take("continue")) return {next_round, whole.place};
    if (take("return")) {
        whole.kind = give_back;
        if (!at(Token::Kind::newline) && !at(";")) whole.parts.push_back(expressions());
    } else if (take("raise")) {
        whole.kind = raise;
        if (at_value()) whole.parts.push_back(Parser::expression());
        if (take("from")) Parser::expression();
    } else if (take("assert")) {
        whole.kind = insist;
        whole.parts.push_back(Parser::expression());
        if (take(",")) whole.parts.push_back(Parser::expression());
    } else if (take("del")) {
        whole.kind = remove;
        whole.parts.push_back(expressions());
        require_target(whole.parts[0]);
    } else if (at("global") || at("nonlocal")) {
        whole.kind = tokens_[at_++].text == "global" ? global : nonlocal;
        do whole.parts.push_back(name());
        while (take(","));
    } else {
        return assignment();
    }
    return whole;
}

// assignment = expressions (operator "=" expressions | [":" annotation] {"=" expressions})
Statement Parser::assignment() {
    const bool is_ellipsis = at("...");
    Statement whole{Statement::Kind::expression, peek().place};
    whole.parts.push_back(expressions());
    const bool is_annotated = whole.parts[0].kind != Expr::Kind::tuple && take(":");
    const bool is_of_class = at("ClassVar") || at("ClassVar", 2);
    if (is_annotated) {
        require_target(whole.parts[0]);
        Parser::expression();
        whole.kind = Statement::Kind::declare;
    }
    for (const std::string symbol :
         {"+", "-", "*", "/", "//", "%", "**", "&", "|", "^", "<<", ">>", "@"}) {
        if (!take(symbol + "=")) continue;
        const Expr::Kind kind = whole.parts[0].kind;
        if (kind == Expr::Kind::tuple || kind == Expr::Kind::list || kind == Expr::Kind::starred)
            throw Objection{whole.place, symbol + "= takes one variable, item or field"};
        require_target(whole.parts[0]);
        return {Statement::Kind::update, whole.place, symbol,
                list_of(std::move(whole.parts[0]), expressions())};
    }
    while (take("=")) {
        require_target(whole.parts.back());
        whole.kind = Statement::Kind::assign;
        whole.parts.push_back(expressions());
    }
    if (is_annotated && whole.parts.size() > 2) {
        module_.warnings.emplace_back(whole.place,
                                      "CPython refuses an annotation in a chain of assignments");
    }
    if (whole.parts[0].kind == Expr::Kind::text || is_ellipsis)
        whole.kind = Statement::Kind::nothing;
    if (is_annotated && !is_of_class) whole.text = ":";
    return whole;
}

Module parse(std::string_view source, const Limits& limits) {
    return Parser{tokens_of(source), limits}.module();
}

}  // namespace wordram::program
