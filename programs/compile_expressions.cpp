#include <bit>

#include <wordram/programs/compiler.hpp>

namespace wordram::program {
namespace {

Type type_after(Op op, Type left, Type right) {
    if (op != Op::bit_and && op != Op::bit_or && op != Op::bit_xor) return types::integer;
    return ((left | right) & types::integer) | (left & right & types::truth);
}

void append(std::vector<std::size_t>& jumps, const std::vector<std::size_t>& more) {
    jumps.insert(jumps.end(), more.begin(), more.end());
}

}  // namespace

Op binary_op(const std::string& symbol) {
    static const std::map<std::string, Op> ops{
        {"+", Op::add},       {"-", Op::subtract},    {"*", Op::multiply},    {"//", Op::divide},
        {"%", Op::remainder}, {"**", Op::power},      {"&", Op::bit_and},     {"|", Op::bit_or},
        {"^", Op::bit_xor},   {"<<", Op::shift_left}, {">>", Op::shift_right}};
    return ops.at(symbol);
}

std::optional<std::pair<std::string, Type>> constant_in(const Expr& it, const Scope& scope,
                                                        const Knowledge* function) {
    using Kind = Expr::Kind;
    if (it.kind == Kind::number || it.kind == Kind::truth)
        return {{it.text, it.kind == Kind::number ? types::integer : types::truth}};
    if (it.kind == Kind::name && scope.constants.contains(it.text) &&
        (function == nullptr || !function->slots.contains(it.text))) {
        return scope.constants.at(it.text);
    }
    // Within a function only a sign is folded, so that the listing shows what was written.
    const bool folds = function == nullptr
                           ? it.kind == Kind::binary || (it.kind == Kind::unary && it.text != "not")
                           : it.kind == Kind::unary && it.text == "-";
    const auto last = folds ? constant_in(it.parts.back(), scope, function) : std::nullopt;
    if (!last) return std::nullopt;
    if (it.kind == Kind::unary)
        return {{fold(it.text == "+" ? Op::add : Op::subtract, it.text == "~" ? "-1" : "0",
                      last->first, it.place),
                 types::integer}};
    const auto first = constant_in(it.parts[0], scope, function);
    if (!first) return std::nullopt;
    const Op op = binary_op(it.text);
    return {{fold(op, first->first, last->first, it.place),
             type_after(op, first->second, last->second)}};
}

Operand FunctionCompiler::value(const Expr& it, Wish wish) {
    using Kind = Expr::Kind;
    if (const auto fixed = constant_in(it, scope_, &known_))
        return constant(fixed->first, fixed->second);
    const std::int32_t mark = next_slot_;
    switch (it.kind) {
        case Kind::name:
            return variable(it);
        case Kind::unary:
            return unary(it, wish);
        case Kind::binary: {
            const Operand left = value(it.parts[0], types::number);
            const Operand right = value(it.parts[1], types::number);
            return arithmetic(it.text, left, right, result_slot(mark, wish));
        }
        case Kind::subscript: {
            const Operand array = value(it.parts[0]);
            const bool is_list = is_given_list(array, it.place);
            if (!is_list) (void)required(array, types::array | types::elements, it.parts[0].place);
            const Operand index = value(it.parts[1], types::number);
            const std::int32_t result = result_slot(mark, wish);
            if (!is_list) return load(array, index, result);
            emit({Op::item, result, array.slot, index.slot});
            return {result, types::integer};
        }
        case Kind::logic:
        case Kind::conditional:
            return choice(it);
        case Kind::comparison:
            return truth_of(it);
        case Kind::call:
        case Kind::method:
            return call(it, 1, wish)[0];
        case Kind::tuple:
            throw Objection{it.place,
                            "a tuple can only be returned or unpacked, as in `a, b = b, a`"};
        default:
            throw Objection{it.place, "a string can only be a whole argument of print or phase"};
    }
}

std::vector<Operand> FunctionCompiler::values(const Expr& it, std::size_t count) {
    if (count > 1 && it.kind == Expr::Kind::call) return call(it, count);
    if (count > 1 && it.kind == Expr::Kind::conditional) return choice_of_tuples(it, count);
    if (count > 1 && (it.kind != Expr::Kind::tuple || it.parts.size() != count)) {
        throw Objection{it.place, "this must be " + std::to_string(count) +
                                      " values with commas, or a call that returns as many"};
    }
    std::vector<Operand> results;
    for (std::size_t i = 0; i < count; ++i) {
        const std::int32_t mark = next_slot_;
        const Operand part = value(count == 1 ? it : it.parts[i]);
        results.push_back(moved_to(result_slot(mark, {}), part));
    }
    return results;
}

Operand FunctionCompiler::variable(const Expr& it) {
    const auto found = known_.slots.find(it.text);
    if (found == known_.slots.end()) {
        const bool is_function = scope_.functions.contains(it.text) || is_machine_function(it.text);
        throw Objection{it.place, "`" + it.text +
                                      (is_function ? "` is a function, and can only be called"
                                                   : "` is not defined; give it a value first")};
    }
    const Operand operand{found->second, known_.types[found->second]};
    if (scope_.strict && (operand.type & ~types::number) != 0 &&
        !std::has_single_bit(operand.type)) {
        throw Objection{
            it.place,
            "`" + it.text + "` holds different kinds of value; use a variable for each kind"};
    }
    if (!assigned_[operand.slot]) {
        scope_.changed = known_.doubtful.insert(operand.slot).second || scope_.changed;
        emit({.op = Op::check,
              .a = operand.slot,
              .extra = text("`" + it.text + "` has no value here")});
    }
    return operand;
}

Operand FunctionCompiler::arithmetic(const std::string& symbol, Operand left, Operand right,
                                     std::int32_t result) {
    emit({binary_op(symbol), result, left.slot, right.slot});
    return {result, type_after(binary_op(symbol), left.type, right.type)};
}

Operand FunctionCompiler::load(Operand array, Operand index, std::int32_t result) {
    emit({Op::load, result, array.slot, index.slot});
    return {result, ((array.type & types::array) != 0 ? types::integer : 0) |
                        ((array.type & types::elements) != 0 ? types::element : 0)};
}

Operand FunctionCompiler::unary(const Expr& it, Wish wish) {
    if (it.text == "not") return truth_of(it);
    const std::int32_t mark = next_slot_;
    const Operand operand = value(it.parts[0], types::number);
    if (it.text == "+") return {operand.slot, types::integer};
    const std::int32_t result = result_slot(mark, wish);
    if (it.text == "-") return arithmetic("-", constant("0"), operand, result);
    emit({Op::invert, result, operand.slot});
    return {result, types::integer};
}

/// `and`, `or` and `x if c else y` yield one of their operands.
Operand FunctionCompiler::choice(const Expr& it) {
    const std::int32_t mark = next_slot_;
    const bool is_logic = it.kind == Expr::Kind::logic;
    const Jumps to_else = is_logic ? Jumps{} : jump_if(it.parts[0], false);
    Operand result{mark, 0};
    Jumps to_end;
    for (std::size_t i = is_logic ? 0 : 1; i < it.parts.size(); ++i) {
        next_slot_ = mark;
        result.type |= required(values(it.parts[i], 1)[0], is_logic ? types::number : ~Type{0},
                                it.parts[i].place)
                           .type;
        if (i + 1 == it.parts.size()) break;
        if (is_logic)
            to_end.push_back(emit(
                {it.text == "and" ? Op::if_equal : Op::unless_equal, mark, constant("0").slot}));
        else
            to_end.push_back(emit({Op::jump})), land(to_else);
    }
    land(to_end);
    if (scope_.strict && (result.type & ~types::number) != 0 && !std::has_single_bit(result.type)) {
        throw Objection{it.place, "both sides must be the same kind of value"};
    }
    return result;
}

std::vector<Operand> FunctionCompiler::choice_of_tuples(const Expr& it, std::size_t count) {
    const std::int32_t mark = next_slot_;
    const Jumps to_else = jump_if(it.parts[0], false);
    const std::vector<Operand> first = values(it.parts[1], count);
    const std::size_t to_end = emit({Op::jump});
    land(to_else);
    next_slot_ = mark;
    std::vector<Operand> results = values(it.parts[2], count);
    land({to_end});
    for (std::size_t i = 0; i < count; ++i) results[i].type |= first[i].type;
    return results;
}

Operand FunctionCompiler::truth_of(const Expr& it) {
    const Operand result = moved_to(temporary(), constant("0", types::truth));
    const Jumps is_false = jump_if(it, false);
    moved_to(result.slot, constant("1"));
    land(is_false);
    next_slot_ = result.slot + 1;
    return result;
}

FunctionCompiler::Jumps FunctionCompiler::jump_if(const Expr& it, bool when) {
    const std::int32_t mark = next_slot_;
    Jumps jumps;
    if (it.kind == Expr::Kind::unary && it.text == "not") {
        jumps = jump_if(it.parts[0], !when);
    } else if (it.kind == Expr::Kind::comparison) {
        jumps = jump_on_comparison(it, when);
    } else if (it.kind == Expr::Kind::logic) {
        const bool decisive = it.text == "or";
        Jumps other_way;
        for (std::size_t i = 0; i + 1 < it.parts.size(); ++i)
            append(decisive == when ? jumps : other_way, jump_if(it.parts[i], decisive));
        append(jumps, jump_if(it.parts.back(), when));
        land(other_way);
    } else if (calls(it, "less")) {
        const Instruction less = comparison_of_keys(it);
        if (less.extra == 0) {
            jumps = {emit({when ? Op::if_less : Op::unless_less, less.b, less.c})};
        } else {
            emit({Op::less, result_slot(mark, {}), less.b, less.c, 0, less.extra});
            jumps = {emit({when ? Op::unless_equal : Op::if_equal, mark, constant("0").slot})};
        }
    } else {
        jumps = {emit({when ? Op::unless_equal : Op::if_equal, value(it, types::number).slot,
                       constant("0").slot})};
    }
    next_slot_ = mark;
    return jumps;
}

FunctionCompiler::Jumps FunctionCompiler::jump_on_comparison(const Expr& it, bool when) {
    Jumps jumps;
    Jumps other_way;
    Operand left = value(it.parts[0], types::number);
    for (std::size_t i = 0; i < it.operators.size(); ++i) {
        const Operand right = value(it.parts[i + 1], types::number);
        const std::string& symbol = it.operators[i];
        const bool is_last = i + 1 == it.operators.size();
        const bool jump_when =
            (is_last && when) != (symbol == "!=" || symbol == "<=" || symbol == ">=");
        const bool swapped = symbol == ">" || symbol == "<=";
        Op op = jump_when ? Op::if_below : Op::unless_below;
        if (symbol == "==" || symbol == "!=") op = jump_when ? Op::if_equal : Op::unless_equal;
        (is_last || !when ? jumps : other_way)
            .push_back(emit({op, (swapped ? right : left).slot, (swapped ? left : right).slot}));
        left = right;
    }
    land(other_way);
    return jumps;
}

}  // namespace wordram::program
