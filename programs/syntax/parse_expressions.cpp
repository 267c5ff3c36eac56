// Operators, calls and subscripts.
#include <algorithm>
#include <map>

#include <wordram/programs/syntax/parser.hpp>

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

/// For what other languages write.
const char* advice_on(const Token& token, const Token& before, const Token& after) {
    static const std::map<std::string_view, const char*> advice{
        {"&&", "Python writes `and` for &&"},
        {"||", "Python writes `or` for ||"},
        {"++", "Python has no ++; write += 1"},
        {"--", "Python has no --; write -= 1"},
        {"===", "compare with =="},
        {"<>", "Python writes != for <>"},
        {"=<", "Python writes <= for =<"},
        {"=>", "Python writes >= for =>"},
        {"elseif", "Python writes `elif` for `else if`"}};
    if (token.kind == Token::Kind::indent) return "this line is indented, but no block begins here";
    if (token.kind == Token::Kind::text) return nullptr;
    if (token.text == "!") return "Python writes `not` for !";
    if (token.text == "//" && before.text.empty()) return "a comment begins with #";
    if (token.kind == Token::Kind::newline && (before.text == "+" || before.text == "-"))
        return after.text == before.text ? advice.at(before.text + before.text) : nullptr;
    const auto found = advice.find(before.text + token.text);
    return found == advice.end() ? nullptr : found->second;
}

}  // namespace

Parser::Nested::Nested(Parser& parser) : parser_(parser) {
    if (parser.nesting_ >= parser.limits_.nesting) {
        throw Objection{parser.peek().place, "this is nested more than " +
                                                 std::to_string(parser.nesting_) +
                                                 " deep; --max-nesting raises the limit"};
    }
    ++parser.nesting_;
}

void Parser::expected(const std::string& what) const {
    if (at(Token::Kind::mistake)) throw Objection{peek().place, peek().text};
    const auto back = [&](std::size_t count) {
        return at_ < count ? Token{} : tokens_[at_ - count];
    };
    const char* advice = advice_on(peek(), back(1), back(2));
    if (advice != nullptr) throw Objection{peek().place, advice};
    std::string found = ", but found `" + peek().text + "`";
    if (at(Token::Kind::newline) || at(Token::Kind::end)) found = " before the end of the line";
    if (at(Token::Kind::text) || at(Token::Kind::format) || at(Token::Kind::foreign)) found = "";
    throw Objection{peek().place, "expected " + what + found};
}

void Parser::expect(std::string_view text) {
    if (take(text)) return;
    const bool closes = text == ")" || text == "]" || text == "}";
    expected((closes && at_value() ? "a comma or `" : "`") + std::string(text) + "`");
}

Expr Parser::name() {
    if (at(Token::Kind::name) && is_keyword(peek().text))
        throw Objection{peek().place,
                        "`" + peek().text + "` is a word of Python; choose another name"};
    if (!at(Token::Kind::name)) expected("a name");
    const Token& token = tokens_[at_++];
    const bool is_private =
        !class_name_.empty() && token.text.starts_with("__") && !token.text.ends_with("__");
    return {Expr::Kind::name, token.place,
            is_private ? "_" + class_name_ + token.text : token.text};
}

bool Parser::at_value() const {
    using enum Token::Kind;
    constexpr std::array openings{"(",    "[",    "{",     "-",   "+",      "~",     "*",
                                  "None", "True", "False", "not", "lambda", "await", "..."};
    if (at(name) && !is_keyword(peek().text)) return true;
    return at(number) || at(real) || at(text) || at(format) || at(foreign) ||
           std::any_of(openings.begin(), openings.end(),
                       [&](const char* each) { return at(each); });
}

Expr Parser::joined(Expr::Kind kind, Place place, std::string text, std::vector<Expr> parts) const {
    Expr whole{kind, place, std::move(text), std::move(parts)};
    for (const Expr& part : whole.parts) whole.height = std::max(whole.height, part.height + 1);
    if (whole.height > height_for_each_level * limits_.nesting) {
        throw Objection{place, "this expression is too long; split it, or raise --max-nesting"};
    }
    return whole;
}

// expressions = "yield" ["from" expression | expressions] | list_item {"," list_item} [","]
Expr Parser::expressions() {
    const Place place = peek().place;
    if (take("yield")) {
        const Nested nested{*this};
        if (take("from")) return joined(Expr::Kind::yield, place, "from", list_of(expression()));
        return joined(Expr::Kind::yield, place, "",
                      list_of(at_value() ? expressions() : Expr{Expr::Kind::none, place}));
    }
    Expr first = list_item();
    if (!at(",")) return first;
    std::vector<Expr> parts = list_of(std::move(first));
    while (take(",") && at_value()) parts.push_back(list_item());
    return joined(Expr::Kind::tuple, place, "", std::move(parts));
}

// list_item = "*" binary | expression
Expr Parser::list_item() {
    const Place place = peek().place;
    if (!take("*")) return expression();
    const Nested nested{*this};
    return joined(Expr::Kind::starred, place, "", list_of(binary(0)));
}

// expression = lambda | name ":=" expression | logic ["if" logic "else" expression]
Expr Parser::expression() {
    const Nested nested{*this};
    if (at("lambda")) return lambda();
    Expr value = logic(true);
    const Place place = peek().place;
    if (value.kind == Expr::Kind::name && take(":="))
        return joined(Expr::Kind::walrus, place, "", list_of(std::move(value), expression()));
    if (!take("if")) return value;
    Expr condition = logic(true);
    expect("else");
    return joined(Expr::Kind::conditional, place, "",
                  list_of(std::move(condition), std::move(value), expression()));
}

// logic = conjunction {"or" conjunction}, where conjunction = negation {"and" negation}
Expr Parser::logic(bool is_or) {
    const std::string word = is_or ? "or" : "and";
    const Place place = peek().place;
    std::vector<Expr> parts;
    do parts.push_back(is_or ? logic(false) : negation());
    while (take(word));
    return parts.size() == 1 ? std::move(parts[0])
                             : joined(Expr::Kind::logic, place, word, std::move(parts));
}

// negation = "not" negation | comparison
Expr Parser::negation() {
    const Place place = peek().place;
    if (!take("not")) return comparison();
    const Nested nested{*this};
    return joined(Expr::Kind::unary, place, "not", list_of(negation()));
}

// comparison = binary {relation binary}
Expr Parser::comparison() {
    const Place place = peek().place;
    std::vector<Expr> parts = list_of(binary(0));
    std::vector<std::string> operators;
    for (std::string next = relation(); !next.empty(); next = relation()) {
        operators.push_back(next);
        parts.push_back(binary(0));
    }
    if (operators.empty()) return std::move(parts[0]);
    Expr chain = joined(Expr::Kind::comparison, place, "", std::move(parts));
    chain.operators = std::move(operators);
    return chain;
}

// relation = "<" | ">" | "<=" | ">=" | "==" | "!=" | ["not"] "in" | "is" ["not"]
std::string Parser::relation() {
    for (const char* symbol : {"<", ">", "<=", ">=", "==", "!=", "in"}) {
        if (take(symbol)) return symbol;
    }
    if (take("is")) return take("not") ? "is not" : "is";
    if (!at("not") || !at("in", 1)) return {};
    at_ += 2;
    return "not in";
}

// binary = factor {operator factor}, with the operators' precedence
Expr Parser::binary(std::size_t level) {
    static const std::vector<std::vector<std::string_view>> loosest_first{
        {"|"}, {"^"}, {"&"}, {"<<", ">>"}, {"+", "-"}, {"*", "/", "//", "%", "@"}};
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

// factor = ("-" | "+" | "~" | "await") factor | primary ["**" factor]
Expr Parser::factor() {
    if (at("-") || at("+") || at("~") || at("await")) {
        const Nested nested{*this};
        const Token& symbol = tokens_[at_++];
        Expr whole = joined(Expr::Kind::unary, symbol.place, symbol.text, list_of(factor()));
        if (symbol.text != "await") return whole;
        return {Expr::Kind::unsupported, symbol.place, "there is no `await` here"};
    }
    Expr base = primary();
    const Place place = peek().place;
    if (!take("**")) return base;
    const Nested nested{*this};
    return joined(Expr::Kind::binary, place, "**", list_of(std::move(base), factor()));
}

// primary = atom {"(" arguments ")" | "[" subscript {"," subscript} "]" | "." name}
Expr Parser::primary() {
    for (Expr value = atom();;) {
        const Place place = value.place;
        if (take("(")) {
            value = call_of(std::move(value));
        } else if (take(".")) {
            const Expr attribute = name();
            value = joined(Expr::Kind::attribute, attribute.place, attribute.text,
                           list_of(std::move(value)));
        } else if (take("[")) {
            std::vector<Expr> indices = list_of(subscript());
            const bool is_tuple = at(",");
            while (take(",") && !at("]")) indices.push_back(subscript());
            expect("]");
            Expr index = is_tuple ? joined(Expr::Kind::tuple, place, "", std::move(indices))
                                  : std::move(indices[0]);
            value = joined(Expr::Kind::subscript, place, "",
                           list_of(std::move(value), std::move(index)));
        } else {
            return value;
        }
    }
}

// arguments = [argument {"," argument} [","]] | expression clauses
// argument  = ["*" | "**" | name "="] expression
Expr Parser::call_of(Expr callee) {
    const Place place = callee.place;
    std::vector<Expr> parts = list_of(std::move(callee));
    while (!at(")")) {
        const Place first = peek().place;
        if (at(Token::Kind::name) && at("=", 1)) {
            const std::string keyword = name().text;
            expect("=");
            parts.push_back(joined(Expr::Kind::keyword, first, keyword, list_of(expression())));
        } else if (take("**")) {
            expression();
            parts.push_back(
                {Expr::Kind::unsupported, first, "there is no `**` in calls; pass each argument"});
        } else if (take("*")) {
            parts.push_back(joined(Expr::Kind::starred, first, "", list_of(expression())));
        } else {
            if (parts.back().kind == Expr::Kind::keyword)
                throw Objection{first, "an argument without a name cannot follow one with a name"};
            parts.push_back(expression());
            if (at("for"))
                parts.back() = comprehension(first, "generator", std::move(parts.back()));
        }
        if (!take(",")) break;
    }
    expect(")");
    return joined(Expr::Kind::call, place, "", std::move(parts));
}

// subscript = expression | [expression] ":" [expression] [":" [expression]]
Expr Parser::subscript() {
    const Place place = peek().place;
    const auto bound = [&] { return at_value() ? expression() : Expr{Expr::Kind::none, place}; };
    Expr first = at(":") ? bound() : list_item();
    if (!take(":")) return first;
    Expr end = bound();
    Expr stride = take(":") ? bound() : Expr{Expr::Kind::none, place};
    return joined(Expr::Kind::slice, place, "",
                  list_of(std::move(first), std::move(end), std::move(stride)));
}

}  // namespace wordram::program
