// `@dataclass`, as the methods that it would write.
#include <algorithm>

#include <wordram/programs/syntax/parser.hpp>

namespace wordram::program {
namespace {

/// The default of a field whose value is made anew for each instance.
constexpr const char* made_anew = "'(default_factory)'";

struct DataField {
    Expr name;
    std::optional<Expr> fallback = {};
    std::optional<Expr> factory = {};
    bool is_parameter = true;
    bool is_compared = true;
};

const Expr& callee_of(const Expr& it) { return it.kind == Expr::Kind::call ? it.parts[0] : it; }

/// The argument of this name, if it is a call that has one.
const Expr* keyword_in(const Expr& it, std::string_view name) {
    const auto found = std::ranges::find_if(it.parts, [&](const Expr& each) {
        return each.kind == Expr::Kind::keyword && each.text == name;
    });
    return found == it.parts.end() ? nullptr : found->parts.data();
}

bool is_on(const Expr& it, std::string_view name, bool usually) {
    const Expr* given = keyword_in(it, name);
    return given == nullptr ? usually : given->text == "1";
}

DataField field_of(const Statement& line) {
    DataField field{line.parts[0]};
    if (line.parts.size() == 1) return field;
    const Expr& value = line.parts[1];
    if (value.kind != Expr::Kind::call || callee_of(value).text != "field")
        return {field.name, value};
    if (const Expr* given = keyword_in(value, "default")) field.fallback = *given;
    if (const Expr* given = keyword_in(value, "default_factory")) field.factory = *given;
    field.is_parameter = is_on(value, "init", true);
    field.is_compared = is_on(value, "compare", true);
    return field;
}

std::string comparison_of(const std::vector<DataField>& fields, const std::string& method,
                          const std::string& symbol) {
    const auto row_of = [&](const std::string& owner) {
        std::string row = "(";
        for (const DataField& field : fields)
            row += field.is_compared ? owner + "." + field.name.text + ", " : "";
        return row + ")";
    };
    return "def " + method + "(self, other): return " +
           (symbol == "==" ? "type(self) is type(other) and " : "") + row_of("self") + " " +
           symbol + " " + row_of("other") + "\n";
}

/// `line` is `self.x = f() if x is made_anew else x`, of which the field keeps what it needs.
void add_field(const DataField& field, Statement line, Definition& initialise) {
    const auto& [name, fallback, factory, is_parameter, is_compared] = field;
    if (!is_parameter && !fallback && !factory) return;
    std::vector<Expr> choice = std::move(line.parts[1].parts);
    if (is_parameter)
        initialise.parameters.push_back(
            {name.text, name.place, {}, factory ? choice[0].parts[1] : fallback});
    if (factory) choice[1].parts[0] = *factory;
    if (!is_parameter && fallback) choice[2] = *fallback;
    if (factory && is_parameter)
        line.parts[1].parts = std::move(choice);
    else
        line.parts[1] = choice[factory ? 1 : 2];
    initialise.body.push_back(std::move(line));
}

}  // namespace

Block Parser::statements_in(const std::string& text, Place place) const {
    std::vector<Token> tokens = tokens_of(text);
    for (Token& token : tokens) token.place = place;
    return Parser{std::move(tokens), limits_}.module().body;
}

void Parser::expand_dataclass(Definition& type) const {
    if (type.decorators.size() != 1 || callee_of(type.decorators[0]).text != "dataclass") return;
    const Expr decorator = std::exchange(type.decorators, {})[0];
    std::vector<DataField> fields;
    std::erase_if(type.body, [&](const Statement& line) {
        if (line.text != ":" || line.parts[0].kind != Expr::Kind::name) return false;
        fields.push_back(field_of(line));
        return true;
    });
    Definition initialise{"__init__", type.place, {{"self", type.place}}};
    for (const DataField& field : fields) {
        const std::string& name = field.name.text;
        add_field(field,
                  statements_in(
                      "self." + name + " = f() if " + name + " is " + made_anew + " else " + name,
                      field.name.place)[0],
                  initialise);
    }
    if (std::ranges::count(type.body, "__post_init__", &Statement::text) > 0)
        initialise.body.push_back(statements_in("self.__post_init__()", type.place)[0]);
    std::string comparisons =
        is_on(decorator, "eq", true) ? comparison_of(fields, "__eq__", "==") : "";
    if (is_on(decorator, "order", false)) {
        comparisons += comparison_of(fields, "__lt__", "<") +
                       comparison_of(fields, "__le__", "<=") +
                       comparison_of(fields, "__gt__", ">") + comparison_of(fields, "__ge__", ">=");
    }
    // What the class defines itself comes later, and so wins.
    Block made = statements_in(comparisons, type.place);
    made.push_back({.kind = Statement::Kind::define,
                    .place = type.place,
                    .text = "__init__",
                    .definition = std::make_shared<const Definition>(std::move(initialise))});
    type.body.insert(type.body.begin(), made.begin(), made.end());
}

}  // namespace wordram::program
