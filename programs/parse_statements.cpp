#include <algorithm>

#include <wordram/programs/parser.hpp>

namespace wordram::program {
namespace {

void require_target(const Expr& target, bool may_be_tuple) {
    if (target.kind == Expr::Kind::tuple && may_be_tuple) {
        for (const Expr& part : target.parts) require_target(part, false);
    } else if (target.kind != Expr::Kind::name && target.kind != Expr::Kind::subscript) {
        throw Objection{target.place, "only a variable or an array's cell can be assigned"};
    }
}

}  // namespace

Module Parser::module() {
    Module module;
    while (!at(Token::Kind::end)) {
        if (at("from")) {
            import_line(module);
            continue;
        }
        if (at("def")) {
            module.functions.push_back(definition());
            continue;
        }
        std::vector<Statement> line;
        statement(line);
        for (Statement& each : line) {
            if (each.kind == Statement::Kind::nothing) continue;
            if (each.kind != Statement::Kind::assign || each.parts.size() != 2 ||
                each.parts[0].kind != Expr::Kind::name) {
                throw Objection{each.place,
                                "only defs and constants stand at the top level; wordram calls "
                                "select(n, k) itself"};
            }
            module.constants.push_back(std::move(each));
        }
    }
    module.warnings = std::move(warnings_);
    return module;
}

void Parser::import_line(Module& module) {
    const Place place = peek().place;
    expect("from");
    if (!take("wordram")) throw Objection{place, "the only import is `from wordram import ...`"};
    expect("import");
    const bool bracketed = take("(");
    if (bracketed || !take("*")) {
        do module.imports.push_back(name());
        while (take(",") && !(bracketed && at(")")));
    } else {
        module.imports.push_back({Expr::Kind::name, place, "*"});
    }
    if (bracketed) expect(")");
    if (!take(Token::Kind::newline)) expected("the end of the line");
}

Definition Parser::definition() {
    expect("def");
    const Expr called = name();
    Definition function{called.text, called.place, {}, {}};
    expect("(");
    while (!at(")")) {
        const Expr parameter = name();
        if (std::count(function.parameters.begin(), function.parameters.end(), parameter.text) >
            0) {
            throw Objection{parameter.place, "two parameters have this name"};
        }
        function.parameters.push_back(parameter.text);
        if (take(":")) annotation();
        if (at("="))
            throw Objection{peek().place, "there are no default values; pass every argument"};
        if (!take(",")) break;
    }
    expect(")");
    if (take("->")) annotation();
    function.body = block();
    return function;
}

/// Python evaluates an annotation, so only those that are sure to exist will do.
void Parser::annotation() {
    const Nested nested{*this};
    if (take("tuple")) {
        if (!take("[")) return;
        do annotation();
        while (take(","));
        return expect("]");
    }
    for (const char* type :
         {"int", "bool", "None", "array", "elements", "BitVector", "WaveletStack"}) {
        if (take(type)) return;
    }
    if (take(Token::Kind::text)) return;
    throw Objection{peek().place,
                    "annotate with int, bool, None, tuple[...], array, elements, BitVector, "
                    "WaveletStack or a string"};
}

std::vector<Statement> Parser::block() {
    const Nested nested{*this};
    if (at("=")) throw Objection{peek().place, "= assigns; compare with =="};
    expect(":");
    std::vector<Statement> body;
    if (!take(Token::Kind::newline)) {
        simple_line(body);
        return body;
    }
    if (!take(Token::Kind::indent)) throw Objection{peek().place, "expected an indented block"};
    while (!take(Token::Kind::dedent)) statement(body);
    return body;
}

void Parser::statement(std::vector<Statement>& into) {
    if (at("if") || at("while") || at("for") || at("with")) return into.push_back(compound());
    simple_line(into);
}

Statement Parser::compound() {
    Statement whole{Statement::Kind::branch, peek().place};
    if (take("if")) {
        do {
            whole.parts.push_back(expression());
            whole.bodies.push_back(block());
        } while (take("elif"));
        if (take("else")) whole.bodies.push_back(block());
        return whole;
    }
    if (take("while")) {
        whole.kind = Statement::Kind::loop;
        whole.parts.push_back(expression());
    } else if (take("for")) {
        whole.kind = Statement::Kind::count;
        whole.parts.push_back(name());
        expect("in");
        whole.parts.push_back(expression());
    } else {
        expect("with");
        whole.kind = Statement::Kind::phase;
        whole.parts.push_back(expression());
    }
    whole.bodies.push_back(block());
    if (at("else"))
        throw Objection{peek().place, "only `if` takes an else; set a variable before the break"};
    return whole;
}

void Parser::simple_line(std::vector<Statement>& into) {
    do into.push_back(simple());
    while (take(";") && !at(Token::Kind::newline));
    if (!take(Token::Kind::newline)) expected("the end of the line");
}

Statement Parser::simple() {
    using enum Statement::Kind;
    const Place place = peek().place;
    if (take("pass") || take("...")) return {nothing, place};
    if (take("break")) return {leave_loop, place};
    if (take("continue")) return {next_round, place};
    if (take("return"))
        return {give_back, place, "",
                at(Token::Kind::newline) || at(";") ? list_of() : list_of(expressions())};
    if (take("assert")) {
        Statement check{insist, place, "", list_of(Parser::expression())};
        if (!take(",")) return check;
        if (!at(Token::Kind::text)) expected("a string");
        check.text = atom().text;
        return check;
    }
    if (!take("del")) return assignment();
    Statement removal{remove, place};
    do removal.parts.push_back(name());
    while (take(","));
    return removal;
}

Statement Parser::assignment() {
    Statement whole{Statement::Kind::expression, peek().place};
    whole.parts.push_back(expressions());
    const bool is_annotated = whole.parts[0].kind == Expr::Kind::name && take(":");
    if (is_annotated) {
        annotation();
        if (!at("=")) throw Objection{peek().place, "give the variable its first value here"};
    }
    for (const std::string symbol : {"+", "-", "*", "//", "%", "**", "&", "|", "^", "<<", ">>"}) {
        if (!take(symbol + "=")) continue;
        require_target(whole.parts[0], false);
        return {Statement::Kind::update, whole.place, symbol,
                list_of(std::move(whole.parts[0]), expression())};
    }
    while (take("=")) {
        require_target(whole.parts.back(), true);
        whole.kind = Statement::Kind::assign;
        whole.parts.push_back(expressions());
    }
    if (is_annotated && whole.parts.size() > 2)
        warnings_.emplace_back(whole.place,
                               "CPython refuses an annotation in a chain of assignments");
    if (whole.parts[0].kind == Expr::Kind::text) whole.kind = Statement::Kind::nothing;
    return whole;
}

Module parse(std::vector<Token> tokens, const Limits& limits) {
    return Parser{std::move(tokens), limits}.module();
}

}  // namespace wordram::program
