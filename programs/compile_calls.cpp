#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/programs/compiler.hpp>

namespace wordram::program {
namespace {

struct Signature {
    Op op;
    std::vector<Type> parameters;
    Type result;  ///< 0 if there is none.
};

/// Those that are one instruction with a fixed number of operands.
const std::map<std::string, Signature>& plain_functions() {
    using namespace types;
    static const std::map<std::string, Signature> functions{
        {"abs", {Op::absolute, {number}, integer}},
        {"len", {Op::length, {object | list}, integer}},
        {"int", {Op::move, {number}, integer}},
        {"popcount", {Op::popcount, {number}, integer}},
        {"lg", {Op::lg, {number}, integer}},
        {"random", {Op::random, {number}, integer}},
        {"space", {Op::space, {}, integer}},
        {"read", {Op::read, {number}, element}},
        {"position", {Op::position, {element}, integer}},
        {"output", {Op::output, {number}, 0}},
        {"rewind", {Op::rewind, {}, 0}},
        {"key_bits", {Op::key_bits, {}, integer}},
        {"read_bits", {Op::read_bits, {number, number, number}, integer}},
        {"BitVector", {Op::bit_vector, {array}, bit_vector}},
        {"WaveletStack", {Op::wavelet_stack, {number}, wavelet_stack}},
        {"show_candidates", {Op::show_candidates, {number}, 0}},
        {"show_filters", {Op::show_filters, {number, number}, 0}}};
    return functions;
}

void require_arguments(const Expr& call, std::size_t given, std::size_t least, std::size_t most) {
    if (given >= least && given <= most) return;
    const std::string count = least == most ? "" : (given < least ? "at least " : "at most ");
    throw Objection{call.place, "`" + call.text + "` takes " + count +
                                    counted(given < least ? least : most, "argument")};
}

}  // namespace

bool is_machine_function(const std::string& name) {
    if (name == "abs" || name == "len" || name == "int") return false;
    return plain_functions().contains(name) || name == "less" || name == "compare" ||
           name == "array" || name == "elements" || name == "phase";
}

bool FunctionCompiler::is_given_list(Operand operand, Place place) const {
    if ((operand.type & types::list) == 0) return false;
    if (scope_.strict && operand.type != types::list) {
        throw Objection{place,
                        "this can be the list that was given or an array, and the two are read "
                        "differently; copy the list into an array first"};
    }
    return true;
}

bool FunctionCompiler::calls(const Expr& it, std::string_view name) const {
    return it.kind == Expr::Kind::call && it.text == name && !known_.slots.contains(it.text) &&
           !scope_.constants.contains(it.text) && !scope_.functions.contains(it.text);
}

std::vector<Operand> FunctionCompiler::call(const Expr& it, std::size_t wanted, Wish wish) {
    if (it.kind == Expr::Kind::call) {
        if (known_.slots.contains(it.text) || scope_.constants.contains(it.text)) {
            throw Objection{
                it.place,
                "`" + it.text + "` is a variable here, and cannot be called; rename the variable"};
        }
        if (scope_.functions.contains(it.text))
            return call_own(it, scope_.functions[it.text], wanted);
    }
    const std::optional<Operand> result =
        it.kind == Expr::Kind::call ? call_built_in(it, wish) : call_method(it, wish);
    if (wanted > (result ? 1 : 0))
        throw Objection{it.place, "`" + it.text + "` does not return " + counted(wanted, "value")};
    return {result.value_or(Operand{})};
}

std::vector<Operand> FunctionCompiler::call_own(const Expr& it, Knowledge& callee,
                                                std::size_t wanted) {
    const std::size_t count = callee.definition->parameters.size();
    require_arguments(it, it.parts.size(), count, count);
    const std::int32_t first = next_slot_;
    for (std::size_t i = 0; i < count; ++i)
        scope_.widen(callee.types[i], values(it.parts[i], 1)[0].type);
    emit({.op = Op::call,
          .a = first,
          .b = static_cast<std::int32_t>(wanted),
          .extra = callee.index});
    next_slot_ = first;
    const auto types = callee.results.find(wanted);
    if (scope_.strict && wanted > 0 && types == callee.results.end()) {
        throw Objection{it.place, "`" + it.text + "` never returns " + counted(wanted, "value")};
    }
    std::vector<Operand> results;
    for (std::size_t i = 0; i < wanted; ++i)
        results.push_back({temporary(), types == callee.results.end() ? 0 : types->second[i]});
    return results;
}

std::optional<Operand> FunctionCompiler::call_built_in(const Expr& it, Wish wish) {
    const std::int32_t mark = next_slot_;
    if (it.text == "print") return print(it), std::nullopt;
    if (it.text == "min" || it.text == "max") return extremum(it, wish);
    if (it.text == "array" || it.text == "elements") return allocation(it, wish);
    if (it.text == "bool")
        return require_arguments(it, it.parts.size(), 1, 1), truth_of(it.parts[0]);
    if (it.text == "less" || it.text == "compare") {
        Instruction comparison = comparison_of_keys(it);
        if (it.text == "compare") comparison.op = Op::compare;
        comparison.a = result_slot(mark, wish);
        emit(comparison);
        return Operand{comparison.a, it.text == "less" ? types::truth : types::integer};
    }
    if (!plain_functions().contains(it.text)) {
        throw Objection{
            it.place,
            "there is no function `" + it.text +
                "` here; write it with def and a loop. Keys are compared with less(i, j)"};
    }
    const auto& [op, parameters, result] = plain_functions().at(it.text);
    require_arguments(it, it.parts.size(), parameters.size(), parameters.size());
    Instruction instruction{op};
    const std::size_t first = result == 0 ? 0 : 1;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Operand argument = value(it.parts[i], parameters[i]);
        instruction.*operand_fields.at(first + i) = argument.slot;
        if (op == Op::length && is_given_list(argument, it.place)) instruction.op = Op::items;
    }
    if (result != 0) instruction.a = result_slot(mark, wish);
    emit(instruction);
    scope_.outputs = scope_.outputs || op == Op::output;
    program_.streams = program_.streams || op == Op::rewind;
    program_.reads_integers = program_.reads_integers || op == Op::key_bits || op == Op::read_bits;
    return result == 0 ? std::nullopt : std::optional{Operand{instruction.a, result}};
}

std::optional<Operand> FunctionCompiler::call_method(const Expr& it, Wish wish) {
    const auto* found = std::find(method_names.begin(), method_names.end(), it.text);
    if (found == method_names.end()) {
        throw Objection{it.place,
                        "there is no such method. An array has none, and keeps its size. A "
                        "BitVector has access, rank, select_one and "
                        "select_zero; a WaveletStack has push, pop, active, index and height"};
    }
    const auto method = static_cast<Method>(found - method_names.begin());
    const std::size_t arguments = method == Method::pop || method == Method::height ? 0 : 1;
    require_arguments(it, it.parts.size() - 1, arguments, arguments);
    const std::int32_t mark = next_slot_;
    const Operand object =
        value(it.parts[0], method < Method::push ? types::bit_vector : types::wavelet_stack);
    const Operand argument =
        arguments == 0 ? constant("0")
                       : value(it.parts[1], method == Method::push ? types::array : types::number);
    const bool yields = method != Method::push && method != Method::pop;
    const std::int32_t result = result_slot(mark, yields ? wish : Wish{});
    emit({Op::method, result, object.slot, argument.slot, 0, static_cast<std::int32_t>(method)});
    return yields ? std::optional{Operand{result,
                                          method == Method::active ? types::truth : types::integer}}
                  : std::nullopt;
}

Operand FunctionCompiler::extremum(const Expr& it, Wish wish) {
    require_arguments(it, it.parts.size(), 2, it.parts.size() + 2);
    const std::int32_t mark = next_slot_;
    Operand best = value(it.parts[0], types::number);
    for (std::size_t i = 1; i < it.parts.size(); ++i) {
        const Operand next = value(it.parts[i], types::number);
        const std::int32_t result = result_slot(mark, i + 1 == it.parts.size() ? wish : Wish{});
        emit({it.text == "min" ? Op::minimum : Op::maximum, result, best.slot, next.slot});
        best = {result, best.type | next.type};
    }
    return best;
}

/// An array takes its name in reports from the variable that it is assigned to.
Operand FunctionCompiler::allocation(const Expr& it, Wish wish) {
    require_arguments(it, it.parts.size(), 1, it.text == "array" ? 2 : 1);
    const std::int32_t mark = next_slot_;
    const Operand count = value(it.parts[0], types::number);
    const bool whole_words = it.parts.size() == 1;
    const Operand width = whole_words ? count : value(it.parts[1], types::number);
    const std::int32_t result = result_slot(mark, wish);
    emit({Op::array, result, count.slot, width.slot, whole_words ? 1 : 0,
          text(wish ? known_.variables[*wish] : it.text)});
    return {result, it.text == "array" ? types::array : types::elements};
}

Instruction FunctionCompiler::comparison_of_keys(const Expr& it) {
    require_arguments(it, it.parts.size(), 2, 2);
    const Operand left = value(it.parts[0], types::number | types::element);
    const Operand right = value(it.parts[1], types::number | types::element);
    for (const Operand& side : {left, right}) {
        if ((side.type & types::element) != 0) (void)required(side, types::element, it.place);
    }
    scope_.reads_at_random =
        scope_.reads_at_random || ((left.type | right.type) & types::number) != 0;
    return {Op::less,
            0,
            left.slot,
            right.slot,
            0,
            (left.type == types::element ? left_is_held : 0) |
                (right.type == types::element ? right_is_held : 0)};
}

void FunctionCompiler::print(const Expr& it) {
    std::vector<Instruction> items;
    for (const Expr& part : it.parts) {
        const std::string after = &part == &it.parts.back() ? "\n" : " ";
        if (part.kind == Expr::Kind::text) {
            items.push_back({.op = Op::print,
                             .a = constant("0").slot,
                             .b = as_text,
                             .extra = text(part.text + after)});
            continue;
        }
        const Operand shown = value(part, types::number);
        if (scope_.strict && shown.type == types::number)
            throw Objection{part.place,
                            "this holds both truth values and numbers, which print differently; "
                            "wrap it in int(...) or bool(...)"};
        items.push_back({.op = Op::print,
                         .a = shown.slot,
                         .b = shown.type == types::truth ? as_truth : as_number,
                         .extra = text(after)});
    }
    if (items.empty())
        items.push_back(
            {.op = Op::print, .a = constant("0").slot, .b = as_text, .extra = text("\n")});
    for (const Instruction& item : items) emit(item);
}

}  // namespace wordram::program
