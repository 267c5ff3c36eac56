#include <algorithm>
#include <map>
#include <set>

#include <wordram/programs/parser.hpp>

namespace wordram::program {
namespace {

/// A chain such as a + b + c is flat in the text and deep as a tree.
constexpr std::uint64_t height_for_each_level = 8;

bool is_keyword(const std::string& word) {
    static const std::set<std::string_view> keywords{
        "False",   "None",     "True",     "and",      "as",   "assert", "async",  "await",
        "break",   "class",    "continue", "def",      "del",  "elif",   "else",   "except",
        "finally", "for",      "from",     "global",   "if",   "import", "in",     "is",
        "lambda",  "nonlocal", "not",      "or",       "pass", "raise",  "return", "try",
        "while",   "with",     "yield",    "__debug__"};
    return keywords.contains(word);
}

const char* advice_on(const std::string& text) {
    static const std::map<std::string_view, const char*> advice{
        {"[", "there are no lists; write array(count) or array(count, bits)"},
        {"{", "there are no dictionaries or sets; index an array"},
        {"/", "/ gives a float; divide with //"},
        {"/=", "/ gives a float; divide with //="},
        {".", "there are no floats, and only BitVector and WaveletStack have methods"},
        {":=", "assign on a line of its own"},
        {"None", "there is no None; use a number such as -1"},
        {"is", "compare with =="},
        {"in", "`in` is only for `for i in range(...)`; search with a loop"},
        {"class", "there are no classes; pass the values as parameters"},
        {"lambda", "there are no lambdas; write a def at the top level"},
        {"def", "a def must stand at the top level; pass what it needs as parameters"},
        {"import", "the only import is `from wordram import ...`, at the top level"},
        {"from", "the only import is `from wordram import ...`, at the top level"},
        {"global", "there are no global variables; pass the value and return the new one"},
        {"nonlocal", "there are no shared variables; pass the value and return the new one"},
        {"try", "there are no exceptions; test with if"},
        {"raise", "there are no exceptions; write `assert False, \"reason\"`"},
        {"yield", "there are no generators; write the loop where it is needed"},
        {"@", "there are no decorators; remove this line"}};
    const auto found = advice.find(text);
    return found == advice.end() ? nullptr : found->second;
}

}  // namespace

Parser::Nested::Nested(Parser& parser) : parser_(parser) {
    if (parser.nesting_ == parser.limits_.nesting) {
        throw Objection{parser.peek().place, "this is nested more than " +
                                                 std::to_string(parser.nesting_) +
                                                 " deep; --max-nesting raises the limit"};
    }
    ++parser.nesting_;
}

void Parser::expected(const std::string& what) const {
    const char* advice = at(Token::Kind::text) ? nullptr : advice_on(peek().text);
    if (at(Token::Kind::indent)) advice = "this line is indented, but no block begins here";
    throw Objection{peek().place, advice != nullptr ? advice : "expected " + what};
}

void Parser::expect(std::string_view text) {
    if (!take(text)) expected("`" + std::string(text) + "`");
}

Expr Parser::name() {
    if (!at(Token::Kind::name) || is_keyword(peek().text)) expected("a name");
    const Token& token = tokens_[at_++];
    return {Expr::Kind::name, token.place, token.text};
}

Expr Parser::joined(Expr::Kind kind, Place place, std::string text, std::vector<Expr> parts) const {
    Expr whole{kind, place, std::move(text), std::move(parts)};
    for (const Expr& part : whole.parts) whole.height = std::max(whole.height, part.height + 1);
    if (whole.height > height_for_each_level * limits_.nesting) {
        throw Objection{place, "this expression is too long; split it, or raise --max-nesting"};
    }
    return whole;
}

Expr Parser::expressions() {
    const Place place = peek().place;
    Expr first = expression();
    if (!at(",")) return first;
    std::vector<Expr> parts = list_of(std::move(first));
    while (take(",") && !at(")") && !at("=") && !at(Token::Kind::newline))
        parts.push_back(expression());
    if (parts.size() == 1)
        throw Objection{place, "a tuple needs two values or more; drop the comma"};
    return joined(Expr::Kind::tuple, place, "", std::move(parts));
}

Expr Parser::expression() {
    const Nested nested{*this};
    Expr value = logic(true);
    const Place place = peek().place;
    if (!take("if")) return value;
    Expr condition = logic(true);
    expect("else");
    return joined(Expr::Kind::conditional, place, "",
                  list_of(std::move(condition), std::move(value), expression()));
}

Expr Parser::logic(bool is_or) {
    const std::string word = is_or ? "or" : "and";
    const Place place = peek().place;
    std::vector<Expr> parts;
    do parts.push_back(is_or ? logic(false) : negation());
    while (take(word));
    return parts.size() == 1 ? std::move(parts[0])
                             : joined(Expr::Kind::logic, place, word, std::move(parts));
}

Expr Parser::negation() {
    const Place place = peek().place;
    if (!take("not")) return comparison();
    const Nested nested{*this};
    return joined(Expr::Kind::unary, place, "not", list_of(negation()));
}

Expr Parser::comparison() {
    const Place place = peek().place;
    std::vector<Expr> parts = list_of(binary(0));
    std::vector<std::string> operators;
    while (at("<") || at(">") || at("<=") || at(">=") || at("==") || at("!=")) {
        operators.push_back(tokens_[at_++].text);
        parts.push_back(binary(0));
    }
    if (operators.empty()) return std::move(parts[0]);
    Expr chain = joined(Expr::Kind::comparison, place, "", std::move(parts));
    chain.operators = std::move(operators);
    return chain;
}

Expr Parser::binary(std::size_t level) {
    static const std::vector<std::vector<std::string_view>> loosest_first{
        {"|"}, {"^"}, {"&"}, {"<<", ">>"}, {"+", "-"}, {"*", "//", "%"}};
    if (level == loosest_first.size()) return factor();
    const auto& symbols = loosest_first[level];
    Expr left = binary(level + 1);
    while (std::any_of(symbols.begin(), symbols.end(),
                       [&](std::string_view symbol) { return at(symbol); })) {
        const Token& symbol = tokens_[at_++];
        left = joined(Expr::Kind::binary, symbol.place, symbol.text,
                      list_of(std::move(left), binary(level + 1)));
    }
    return left;
}

Expr Parser::factor() {
    if (at("-") || at("+") || at("~")) {
        const Nested nested{*this};
        const Token& symbol = tokens_[at_++];
        return joined(Expr::Kind::unary, symbol.place, symbol.text, list_of(factor()));
    }
    Expr base = primary();
    const Place place = peek().place;
    if (!take("**")) return base;
    const Nested nested{*this};
    return joined(Expr::Kind::binary, place, "**", list_of(std::move(base), factor()));
}

void Parser::arguments(Expr& call) {
    while (!at(")")) {
        call.parts.push_back(expression());
        if (at("="))
            throw Objection{peek().place, "there are no keyword arguments; pass them in order"};
        if (at("for")) throw Objection{peek().place, "there are no comprehensions; write a loop"};
        if (!take(",")) break;
    }
    expect(")");
    call = joined(call.kind, call.place, call.text, std::move(call.parts));
}

Expr Parser::primary() {
    Expr value = atom();
    if (value.kind != Expr::Kind::name) return value;
    const Place place = value.place;
    if (take("(")) {
        value.kind = Expr::Kind::call;
        arguments(value);
    } else if (take("[")) {
        Expr index = at(":") ? Expr{} : expression();
        if (at(":"))
            throw Objection{peek().place, "there are no slices; pass the first and last index"};
        expect("]");
        value =
            joined(Expr::Kind::subscript, place, "", list_of(std::move(value), std::move(index)));
    } else if (take(".")) {
        const Expr method = name();
        value = {Expr::Kind::method, method.place, method.text, list_of(std::move(value))};
        expect("(");
        arguments(value);
    }
    if (at("["))
        throw Objection{peek().place, "only a variable can be indexed; assign this to one first"};
    return value;
}

Expr Parser::atom() {
    const Token& token = peek();
    if (take(Token::Kind::number)) return {Expr::Kind::number, token.place, token.text};
    if (take("True") || take("False"))
        return {Expr::Kind::truth, token.place, token.text == "True" ? "1" : "0"};
    if (at(Token::Kind::text)) {
        Expr text{Expr::Kind::text, token.place};
        while (at(Token::Kind::text)) text.text += tokens_[at_++].text;
        return text;
    }
    if (take("(")) {
        Expr inner = expressions();
        expect(")");
        return inner;
    }
    if (!at(Token::Kind::name) || is_keyword(token.text)) expected("a value");
    return name();
}

}  // namespace wordram::program
