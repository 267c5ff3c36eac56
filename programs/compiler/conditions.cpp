// Conditions, which become jumps, and the expressions that are made of them.
#include <bit>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

void append(std::vector<std::size_t>& jumps, const std::vector<std::size_t>& more) {
    jumps.insert(jumps.end(), more.begin(), more.end());
}

}  // namespace

/// `and`, `or` and `x if c else y` yield one of their operands.
Operand FunctionCompiler::choice(const Expr& it) {
    const std::int32_t mark = next_slot_;
    const bool is_logic = it.kind == Expr::Kind::logic;
    const Jumps to_else = is_logic ? Jumps{} : jump_if(it.parts[0], false);
    Operand result{mark, 0};
    Jumps to_end;
    for (std::size_t i = is_logic ? 0 : 1; i < it.parts.size(); ++i) {
        next_slot_ = mark;
        const Operand part = pushed(it.parts[i]);
        result.type |=
            is_logic && !is_tagged_ ? required(part, types::number, it.place).type : part.type;
        if (i + 1 == it.parts.size()) break;
        if (is_logic) {
            to_end.push_back(
                emit_keeping({it.text == "and" ? Op::unless_true : Op::if_true, mark}));
            discard(part);
        } else {
            to_end.push_back(emit({Op::jump}));
            land(to_else);
        }
    }
    land(to_end);
    if (whole_.strict && (result.type & ~types::number) != 0 && !std::has_single_bit(result.type))
        whole_.need_tags();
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
    const Operand result = moved_to(temporary(), constant({Tag::truth, "0"}));
    const Jumps is_false = jump_if(it, false);
    moved_to(result.slot, constant({Tag::truth, "1"}));
    land(is_false);
    next_slot_ = result.slot + 1;
    return result;
}

auto FunctionCompiler::jump_if(const Expr& it, bool when) -> Jumps {
    const std::int32_t mark = next_slot_;
    const Op on_truth = when ? Op::if_true : Op::unless_true;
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
    } else if (calls(it, "less", 2, 2)) {
        const Instruction less = comparison_of_keys(it);
        jumps = {less.extra == 0 ? emit({when ? Op::if_less : Op::unless_less, less.b, less.c})
                                 : emit({on_truth, yielding(less, mark, {}).slot})};
    } else {
        jumps = {emit({on_truth, value(it, types::number).slot})};
    }
    next_slot_ = mark;
    return jumps;
}

/// The jump for when the comparison's truth is `when`.
Instruction FunctionCompiler::comparison(const std::string& symbol, Operand left, Operand right,
                                         bool when, Place place) {
    static const std::map<std::string, Relation> relations{
        {"<", Relation::below},     {">", Relation::above},  {"<=", Relation::at_most},
        {">=", Relation::at_least}, {"==", Relation::equal}, {"!=", Relation::unequal}};
    if (!relations.contains(symbol)) {
        whole_.need_tags();
        const bool holds = when == (symbol == "is" || symbol == "in");
        if (symbol.starts_with("is"))
            return {holds ? Op::if_same : Op::unless_same, left.slot, right.slot};
        return {holds ? Op::if_in : Op::unless_in, left.slot, right.slot};
    }
    if (!is_tagged_ || left.type == types::integer || right.type == types::integer) {
        required(left, types::number, place);
        required(right, types::number, place);
    }
    const bool holds = when != (symbol == "!=" || symbol == "<=" || symbol == ">=");
    if (symbol == ">" || symbol == "<=") std::swap(left, right);
    Op op = holds ? Op::if_below : Op::unless_below;
    if (symbol == "==" || symbol == "!=") op = holds ? Op::if_equal : Op::unless_equal;
    return {op, left.slot, right.slot, 0, static_cast<std::int32_t>(relations.at(symbol))};
}

auto FunctionCompiler::jump_on_comparison(const Expr& it, bool when) -> Jumps {
    Jumps jumps;
    Jumps other_way;
    Operand left = value(it.parts[0]);
    for (std::size_t i = 0; i < it.operators.size(); ++i) {
        const Operand right = value(it.parts[i + 1]);
        const bool is_last = i + 1 == it.operators.size();
        // The next comparison needs it too.
        const bool is_kept = !is_last && pinned_.insert(right.slot).second;
        (is_last || !when ? jumps : other_way)
            .push_back(emit(comparison(it.operators[i], left, right, is_last && when, it.place)));
        if (is_kept) pinned_.erase(right.slot);
        left = right;
    }
    land(other_way);
    return jumps;
}

}  // namespace wordram::program
