// Literals, displays, comprehensions and f-strings.
#include <algorithm>

#include <wordram/programs/syntax/parser.hpp>

namespace wordram::program {
namespace {

/// A generator expression's parameter, which gets its outermost source.
constexpr const char* first_source = "(source)";

bool contains(const Expr& tree, Expr::Kind kind) {
    return tree.kind == kind || std::any_of(tree.parts.begin(), tree.parts.end(),
                                            [&](const Expr& part) { return contains(part, kind); });
}

/// Where the expression of a field ends: at a `!`, `:` or `}` outside brackets and quotes.
std::size_t end_of_field(const std::string& text, std::size_t at) {
    for (int depth = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter == '\'' || letter == '"') at = std::min(text.find(letter, at + 1), text.size());
        if (depth == 0 &&
            (letter == ':' || letter == '}' || (letter == '!' && text[at + 1] != '=')))
            return at;
        if (letter == '(' || letter == '[' || letter == '{') ++depth;
        if (letter == ')' || letter == ']' || letter == '}') --depth;
    }
    return std::string::npos;
}

std::size_t closing_brace(const std::string& text, std::size_t at) {
    for (int depth = 0; at < text.size(); ++at) {
        if (text[at] == '{') ++depth;
        if (text[at] == '}' && depth-- == 0) return at;
    }
    return std::string::npos;
}

}  // namespace

// atom = number | strings | name | "None" | "True" | "False" | "..."
//      | "(" display ")" | "[" display "]" | "{" braces "}"
Expr Parser::atom() {
    using enum Expr::Kind;
    const Token& token = peek();
    if (take(Token::Kind::number)) return {number, token.place, token.text};
    if (take(Token::Kind::real)) return {real, token.place, token.text};
    if (take("True") || take("False"))
        return {truth, token.place, token.text == "True" ? "1" : "0"};
    if (take("None")) return {none, token.place};
    if (take("...")) return {unsupported, token.place, "`...` is no value here; use None"};
    if (at(Token::Kind::text) || at(Token::Kind::format) || at(Token::Kind::foreign))
        return strings();
    if (take("(")) return display(token.place, tuple, ")");
    if (take("[")) return display(token.place, list, "]");
    if (take("{")) return braces(token.place);
    if (!at(Token::Kind::name) || !at_value() || at("not") || at("lambda")) expected("a value");
    return Parser::name();
}

// display = [list_item {"," list_item} [","]] | expression clauses
Expr Parser::display(Place place, Expr::Kind kind, std::string_view closing) {
    const bool is_round = kind == Expr::Kind::tuple;
    std::vector<Expr> parts;
    if (!at(closing)) parts.push_back(is_round && at("yield") ? expressions() : list_item());
    if (!parts.empty() && (at("for") || (is_round && !at(",")))) {
        if (at("for"))
            parts[0] = comprehension(place, is_round ? "generator" : "list", std::move(parts[0]));
        expect(closing);
        return std::move(parts[0]);
    }
    while (take(",") && !at(closing)) parts.push_back(list_item());
    expect(closing);
    return joined(kind, place, "", std::move(parts));
}

// braces = [entry {"," entry} [","]] | entry clauses
// entry  = list_item | expression ":" expression | "**" binary
Expr Parser::braces(Place place) {
    std::vector<Expr> parts;
    bool is_dict = true;
    while (!at("}")) {
        const Place first = peek().place;
        if (take("**")) {
            expression();
            parts.resize(parts.size() + 2,
                         {Expr::Kind::unsupported, first,
                          "there is no `**` in a dict; copy it, and call update"});
        } else {
            parts.push_back(list_item());
            if (parts.size() == 1) is_dict = at(":");
            if (is_dict) {
                expect(":");
                parts.push_back(expression());
            }
        }
        if (at("for") && parts.size() == (is_dict ? 2 : 1)) {
            Expr item = is_dict ? joined(Expr::Kind::tuple, first, "", std::move(parts))
                                : std::move(parts[0]);
            Expr whole = comprehension(place, is_dict ? "dict" : "set", std::move(item));
            expect("}");
            return whole;
        }
        if (!take(",")) break;
    }
    expect("}");
    return joined(is_dict ? Expr::Kind::dict : Expr::Kind::set, place, "", std::move(parts));
}

// clauses = "for" targets "in" logic {"for" targets "in" logic | "if" logic}
Expr Parser::comprehension(Place place, const std::string& kind, Expr item) {
    std::vector<Expr> parts = list_of(std::move(item));
    std::vector<std::unique_ptr<Nested>> depths;
    while (at("for") || at("if")) {
        depths.push_back(std::make_unique<Nested>(*this));
        const Token& word = tokens_[at_++];
        std::vector<Expr> halves;
        if (word.text == "for") {
            halves.push_back(targets());
            expect("in");
        }
        halves.push_back(logic(true));
        parts.push_back(joined(Expr::Kind::clause, word.place, word.text, std::move(halves)));
    }
    if (at("else")) {
        throw Objection{peek().place,
                        "a filter takes no `else`; to choose, write `x if c else y for ...`"};
    }
    if (kind == "generator") return generator_of(place, std::move(parts));
    Expr whole = joined(Expr::Kind::comprehension, place, kind, std::move(parts));
    if (!contains(whole, Expr::Kind::lambda)) return whole;
    // Its variables may be shared, so they need a scope of their own.
    whole.parts = list_of(generator_of(place, std::move(whole.parts)));
    ++whole.height;
    return whole;
}

/// `(item for x in a if c)` is `def f(source): for x in source: if c: yield item`, called with a.
Expr Parser::generator_of(Place place, std::vector<Expr> parts) const {
    const Expr whole = joined(Expr::Kind::tuple, place, "", parts);
    if (contains(whole, Expr::Kind::walrus))
        return {Expr::Kind::unsupported, place,
                "a generator expression takes no `:=` here; write a loop"};
    Expr source = std::exchange(parts[1].parts[1], {Expr::Kind::name, place, first_source});
    const Place of_item = parts[0].place;
    Block body{{Statement::Kind::expression, of_item, "",
                list_of(Expr{Expr::Kind::yield, of_item, "", list_of(std::move(parts[0]))})}};
    for (std::size_t i = parts.size(); i-- > 1;) {
        Statement outer{parts[i].text == "for" ? Statement::Kind::each : Statement::Kind::branch,
                        parts[i].place, "", std::move(parts[i].parts)};
        outer.bodies.push_back(std::exchange(body, {}));
        body.push_back(std::move(outer));
    }
    Expr function{.kind = Expr::Kind::lambda,
                  .place = place,
                  .definition = std::make_shared<const Definition>(
                      Definition{"(generator)", place, {{first_source, place}}, std::move(body)}),
                  .height = whole.height};
    return joined(Expr::Kind::call, place, "", list_of(std::move(function), std::move(source)));
}

// targets = ["*"] binary {"," ["*"] binary} [","]
Expr Parser::targets() {
    const Place place = peek().place;
    std::vector<Expr> parts;
    bool is_tuple = false;
    while (parts.empty() || !at("in")) {
        parts.push_back(at("*") ? list_item() : binary(0));
        if (!take(",")) break;
        is_tuple = true;
    }
    Expr target =
        is_tuple ? joined(Expr::Kind::tuple, place, "", std::move(parts)) : std::move(parts[0]);
    require_target(target);
    return target;
}

// strings = string {string}
Expr Parser::strings() {
    const Place place = peek().place;
    std::vector<Expr> parts;
    std::optional<Expr> foreign;
    bool has_fields = false;
    for (; at(Token::Kind::text) || at(Token::Kind::format) || at(Token::Kind::foreign); ++at_) {
        has_fields = has_fields || at(Token::Kind::format);
        if (at(Token::Kind::foreign)) foreign = {Expr::Kind::unsupported, place, peek().text};
        if (at(Token::Kind::format))
            fields_of(peek(), parts);
        else
            parts.push_back({Expr::Kind::text, place, peek().text});
    }
    if (foreign) return *foreign;
    if (has_fields) return joined(Expr::Kind::format, place, "", std::move(parts));
    Expr whole{Expr::Kind::text, place};
    for (const Expr& part : parts) whole.text += part.text;
    return whole;
}

// field = "{" expressions ["="] ["!" letter] [":" format] "}"
void Parser::fields_of(const Token& token, std::vector<Expr>& parts) {
    const std::string& text = token.text;
    parts.push_back({Expr::Kind::text, token.place});
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool is_brace = text[at] == '{' || text[at] == '}';
        if (!is_brace || text[at + 1] == text[at]) {
            parts.back().text += text[at];
            at += is_brace ? 1 : 0;
            continue;
        }
        const std::size_t end = text[at] == '{' ? end_of_field(text, at + 1) : std::string::npos;
        const std::size_t closing = closing_brace(text, end);
        if (closing == std::string::npos)
            throw Objection{token.place, "the braces in this f-string do not pair up"};
        std::string source = text.substr(at + 1, end - at - 1);
        const std::size_t last = source.find_last_not_of(' ');
        const bool is_named = last != std::string::npos && source[last] == '=';
        if (is_named) {
            parts.back().text += source;
            source.resize(last);
        }
        const std::size_t colon = std::min(text.find(':', end), closing - 1);
        Expr field =
            joined(Expr::Kind::field, token.place, text.substr(colon + 1, closing - colon - 1),
                   list_of(value_of_field(source, token.place)));
        if (text[end] == '!' ? text[end + 1] != 's' : is_named && field.text.empty())
            field.operators = {"r"};
        parts.push_back(std::move(field));
        parts.push_back({Expr::Kind::text, token.place});
        at = closing;
    }
}

Expr Parser::value_of_field(const std::string& text, Place place) const {
    std::vector<Token> tokens = tokens_of("(" + text + ")");
    for (Token& token : tokens) token.place = place;
    Parser inner{std::move(tokens), limits_};
    inner.nesting_ = nesting_;
    inner.class_name_ = class_name_;
    if (inner.at(")", 1)) throw Objection{place, "the braces in this f-string hold nothing"};
    return inner.expression();
}

}  // namespace wordram::program
