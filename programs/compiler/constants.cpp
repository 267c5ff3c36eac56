// What is known before the program runs: constants, texts, and the places of globals.
#include <algorithm>
#include <cmath>

#include <wordram/programs/compiler/names.hpp>

namespace wordram::program {
namespace {

bool is_whole(const std::optional<Constant>& constant) {
    return constant && constant->tag <= Tag::truth;
}

std::string negated(const std::string& digits) {
    return digits.starts_with('-') ? digits.substr(1) : "-" + digits;
}

Constant real_constant(std::string digits) {
    std::erase(digits, '_');
    if (std::isinf(std::strtod(digits.c_str(), nullptr))) return {Tag::infinity, "1"};
    return {Tag::real, digits};
}

std::optional<Constant> folded(Op op, const Constant& left, const Constant& right, Place place) {
    const bool is_truth =
        op >= Op::bit_and && op <= Op::bit_xor && left.tag == Tag::truth && right.tag == Tag::truth;
    try {
        if (op != Op::quotient)
            return Constant{is_truth ? Tag::truth : Tag::integer,
                            fold(op, left.digits, right.digits, place)};
    } catch (const Objection&) {
        return std::nullopt;  // It faults if the program gets there.
    }
    return std::nullopt;
}

}  // namespace

Op binary_op(const std::string& symbol) {
    static const std::map<std::string, Op> ops{
        {"+", Op::add},       {"-", Op::subtract},    {"*", Op::multiply},     {"//", Op::divide},
        {"%", Op::remainder}, {"**", Op::power},      {"&", Op::bit_and},      {"|", Op::bit_or},
        {"^", Op::bit_xor},   {"<<", Op::shift_left}, {">>", Op::shift_right}, {"/", Op::quotient}};
    return ops.at(symbol);
}

Type type_of(const Constant& constant) {
    if (constant.tag == Tag::integer) return types::integer;
    return constant.tag == Tag::truth ? types::truth : types::other;
}

std::int32_t Compilation::text(const std::string& text) {
    const auto [found, is_new] = texts_.emplace(text, program.texts.size());
    if (is_new) program.texts.push_back(text);
    return found->second;
}

std::int32_t Compilation::global(const std::string& name) {
    need_tags();
    const auto [found, is_new] = globals.emplace(name, globals.size());
    changed = changed || is_new;
    return found->second;
}

std::string Compilation::global_for(const Definition::Parameter& parameter) {
    return "(" + std::to_string(parameter.place.line) + ":" +
           std::to_string(parameter.place.column) + ")";
}

std::optional<Constant> Compilation::default_of(const Unit& unit,
                                                const Definition::Parameter& parameter) {
    if (!parameter.fallback) return std::nullopt;
    return constant_in(
        *parameter.fallback,
        {unit.space,
         unit.outer,
         unit.owner,
         {},
         unit.outer == nullptr ? std::optional{unit.definition->place} : std::nullopt});
}

std::optional<Constant> Compilation::constant_of(const Meaning& meaning) {
    if (meaning.kind == Meaning::Kind::constant) return meaning.constant;
    if (!is_tagged) return std::nullopt;
    if (meaning.kind == Meaning::Kind::type)
        return Constant{Tag::type, std::to_string(reach(*meaning.type))};
    if (meaning.kind != Meaning::Kind::function || meaning.unit->takes_scope) return std::nullopt;
    return Constant{Tag::function, std::to_string(reach(*meaning.unit))};
}

std::optional<Constant> Compilation::constant_in(const Expr& expression, const Viewpoint& view) {
    using Kind = Expr::Kind;
    switch (expression.kind) {
        case Kind::number:
            return Constant{Tag::integer, expression.text};
        case Kind::truth:
            return Constant{Tag::truth, expression.text};
        case Kind::none:
            return Constant{};
        case Kind::real:
            return real_constant(expression.text);
        case Kind::text:
            return Constant{Tag::text, std::to_string(text(expression.text))};
        case Kind::name:
        case Kind::attribute: {
            const std::optional<Meaning> meaning = meaning_of(expression, view);
            return meaning ? constant_of(*meaning) : std::nullopt;
        }
        case Kind::call:
            return float_of_text(expression, view);
        case Kind::unary:
            return signed_constant(expression, view);
        case Kind::binary: {
            if ((view.unit != nullptr && !is_tagged) || expression.text == "@") return std::nullopt;
            const std::optional<Constant> right = constant_in(expression.parts[1], view);
            const std::optional<Constant> left =
                is_whole(right) ? constant_in(expression.parts[0], view) : std::nullopt;
            return is_whole(left)
                       ? folded(binary_op(expression.text), *left, *right, expression.place)
                       : std::nullopt;
        }
        default:
            return std::nullopt;
    }
}

std::optional<Constant> Compilation::signed_constant(const Expr& expression,
                                                     const Viewpoint& view) {
    const std::string& sign = expression.text;
    if (sign == "not" || (sign != "-" && view.unit != nullptr && !is_tagged)) return std::nullopt;
    const std::optional<Constant> value = constant_in(expression.parts[0], view);
    if (is_whole(value))
        return folded(sign == "+" ? Op::add : Op::subtract,
                      {Tag::integer, sign == "~" ? "-1" : "0"}, *value, expression.place);
    if (!value || (value->tag != Tag::real && value->tag != Tag::infinity) || sign == "~")
        return std::nullopt;
    return Constant{value->tag, sign == "-" ? negated(value->digits) : value->digits};
}

/// `float("inf")` and its like.
std::optional<Constant> Compilation::float_of_text(const Expr& call, const Viewpoint& view) {
    if (call.parts.size() != 2 || call.parts[1].kind != Expr::Kind::text) return std::nullopt;
    if (meaning_of(call.parts[0], view).value_or(Meaning{}).built_in != "float")
        return std::nullopt;
    std::string word = call.parts[1].text;
    for (char& letter : word)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    const bool is_negative = word.starts_with('-');
    if (is_negative || word.starts_with('+')) word.erase(0, 1);
    if (word != "inf" && word != "infinity") return std::nullopt;
    return Constant{Tag::infinity, is_negative ? "-1" : "1"};
}

}  // namespace wordram::program
