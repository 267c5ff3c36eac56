// Functions, classes and imports.
#include <algorithm>

#include <wordram/programs/syntax/parser.hpp>

namespace wordram::program {

// definition = {"@" expression newline}
//              ("def" name "(" parameters ")" ["->" annotation] | "class" name ["(" arguments ")"])
//              block
Statement Parser::definition() {
    Definition defined;
    while (take("@")) {
        defined.decorators.push_back(expression());
        if (!take(Token::Kind::newline)) expected("the end of the line");
    }
    const bool is_class = take("class");
    if (!is_class && !take("async") && !at("def")) expected("`def`");
    if (!is_class) expect("def");
    const Expr called = name();
    defined.name = called.text;
    defined.place = called.place;
    Statement whole{is_class ? Statement::Kind::define_type : Statement::Kind::define, called.place,
                    called.text};
    if (!is_class) {
        expect("(");
        parameters(defined, true);
        expect(")");
        if (take("->")) annotation();
    } else if (take("(")) {
        whole.parts = call_of(called).parts;
        whole.parts.erase(whole.parts.begin());
    }
    const std::string outer_class = class_name_;
    if (is_class)
        class_name_ =
            called.text.substr(std::min(called.text.find_first_not_of('_'), called.text.size()));
    defined.body = block();
    class_name_ = outer_class;
    // One with a base would need its base's fields.
    if (is_class && std::ranges::all_of(whole.parts, is_for_annotations)) expand_dataclass(defined);
    whole.definition = std::make_shared<const Definition>(std::move(defined));
    return whole;
}

// lambda = "lambda" parameters ":" expression
Expr Parser::lambda() {
    const Place place = peek().place;
    expect("lambda");
    Definition function{"(lambda)", place};
    parameters(function, false);
    expect(":");
    function.body.push_back({Statement::Kind::give_back, place, "", list_of(expression())});
    const std::uint64_t height = function.body[0].parts[0].height + 1;
    return {.kind = Expr::Kind::lambda,
            .place = place,
            .definition = std::make_shared<const Definition>(std::move(function)),
            .height = height};
}

// parameters = [parameter {"," parameter} [","]]
// parameter  = "/" | "*" | ["*" | "**"] name [":" annotation] ["=" expression]
void Parser::parameters(Definition& function, bool are_annotated) {
    using Kind = Definition::Parameter::Kind;
    Kind usual = Kind::positional;
    while (!at(are_annotated ? ")" : ":")) {
        Kind kind = usual;
        if (take("**")) kind = Kind::keywords;
        if (take("*")) kind = Kind::rest;
        if (kind == Kind::rest) usual = Kind::keyword_only;
        if (!take("/") && (kind != Kind::rest || !at(","))) {
            parameter(function, kind, are_annotated);
        }
        if (!take(",")) break;
    }
}

void Parser::parameter(Definition& function, Definition::Parameter::Kind kind, bool is_annotated) {
    const Expr called = name();
    std::vector<Definition::Parameter>& all = function.parameters;
    if (std::ranges::count(all, called.text, &Definition::Parameter::name) > 0)
        throw Objection{called.place, "two parameters have this name"};
    if (is_annotated && take(":")) annotation();
    if (kind == Definition::Parameter::Kind::positional && !all.empty() && all.back().fallback &&
        !at("="))
        throw Objection{called.place, "this needs a default too, since it follows one"};
    all.push_back({called.text, called.place, kind});
    if (take("=")) all.back().fallback = expression();
}

// annotation = expression
void Parser::annotation() { module_.annotations.push_back(expression()); }

// dotted_name = {"."} name {"." name}
std::string Parser::dotted_name() {
    std::string text;
    while (at(".") || at("...")) text += tokens_[at_++].text;
    if (!text.empty() && at("import")) return text;
    text += name().text;
    while (take(".")) text += "." + name().text;
    return text;
}

// imports = "import" dotted_name ["as" name] {"," dotted_name ["as" name]}
//         | "from" dotted_name "import" ("*" | ["("] name ["as" name] {"," name ["as" name]} [")"])
void Parser::imports(Block& into) {
    const auto text_at = [](Place place, std::string text) {
        return Expr{Expr::Kind::text, place, std::move(text)};
    };
    if (take("import")) {
        do {
            const Place place = peek().place;
            const std::string module = dotted_name();
            const std::string outermost = module.substr(0, module.find('.'));
            const bool is_renamed = take("as");
            into.push_back({Statement::Kind::import, place, is_renamed ? name().text : outermost,
                            list_of(text_at(place, is_renamed ? module : outermost))});
        } while (take(","));
        return;
    }
    expect("from");
    const Place place = peek().place;
    const Expr module = text_at(place, dotted_name());
    expect("import");
    if (take("*")) return into.push_back({Statement::Kind::import, place, "*", list_of(module)});
    const bool bracketed = take("(");
    do {
        const Expr member = name();
        into.push_back({Statement::Kind::import, member.place,
                        take("as") ? name().text : member.text,
                        list_of(module, text_at(member.place, member.text))});
    } while (take(",") && !(bracketed && at(")")));
    if (bracketed) expect(")");
}

}  // namespace wordram::program
