// The functions that are instructions: the machine's, some of Python's, and those of the library.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

struct Signature {
    Op op;
    std::vector<Type> parameters;
    Type result;  ///< 0 if there is none.
    std::int32_t extra = 0;
};

/// Those that are one instruction with a fixed number of operands. Only the library can name those
/// that begin with `_`.
const std::map<std::string, Signature>& instructions() {
    using namespace types;
    static const std::map<std::string, Signature> functions = [] {
        std::map<std::string, Signature> all{
            {"abs", {Op::absolute, {number}, integer}},
            {"len", {Op::length, {object | list}, integer}},
            {"int", {Op::to_integer, {number}, integer}},
            {"popcount", {Op::popcount, {number}, integer}},
            {"lg", {Op::lg, {number}, integer}},
            {"random", {Op::random, {number}, integer}},
            {"space", {Op::space, {}, integer}},
            {"read", {Op::read, {number}, element}},
            {"position", {Op::position, {element}, integer}},
            {"output", {Op::output, {number | other}, 0}},
            {"rewind", {Op::rewind, {}, 0}},
            {"key_bits", {Op::key_bits, {}, integer}},
            {"read_bits", {Op::read_bits, {number, number, number}, integer}},
            {"BitVector", {Op::bit_vector, {array}, bit_vector}},
            {"WaveletStack", {Op::wavelet_stack, {number}, wavelet_stack}},
            {"show_candidates", {Op::show_candidates, {number}, 0}},
            {"show_filters", {Op::show_filters, {number | other, number | other}, 0}},
            {"_type", {Op::type_of, {anything}, anything}},
            {"_is_a", {Op::is_a, {anything, anything}, truth}},
            {"_reserve", {Op::reserve, {anything}, anything}},
            {"_freeze", {Op::freeze, {anything}, anything}},
            {"_splice", {Op::splice, {anything, anything, anything, anything}, 0}},
            {"_empty", {Op::empty, {anything}, 0}},
            {"_add", {Op::append, {anything, anything}, 0}},
            {"_find", {Op::find, {anything, anything}, integer}},
            {"_cell", {Op::cell, {anything, anything}, anything}},
            {"_set_cell", {Op::set_cell, {anything, anything, anything}, 0}},
            {"_remove", {Op::erase, {anything, anything}, 0}},
            {"_cells", {Op::cells, {anything}, integer}},
            {"_changes", {Op::changes, {anything}, integer}}};
        for (std::int32_t i = 0; std::cmp_less(i, real_function_names.size()); ++i)
            all["_" + std::string(real_function_names.at(i))] = {Op::real, {anything}, anything, i};
        for (std::int32_t i = 0; std::cmp_less(i, method_names.size()); ++i)
            all["_" + std::string(method_names.at(i))] = {
                Op::method, {anything, anything}, anything, i};
        return all;
    }();
    return functions;
}

[[noreturn]] void misplaced(const Expr& call, const std::string& name) {
    throw Objection{call.place, name == "phase"
                                    ? "write `with phase(\"name\"):`"
                                    : "super() can only call a method, as in super().__init__()"};
}

}  // namespace

bool FunctionCompiler::calls(const Expr& it, std::string_view name, std::size_t least,
                             std::size_t most) {
    if (it.kind != Expr::Kind::call) return false;
    const Arguments arguments = arguments_of(it);
    return arguments.size() >= least && arguments.size() <= most && are_plain(arguments) &&
           whole_.meaning_of(it.parts[0], view_).value_or(Meaning{}).built_in == name;
}

std::optional<Operand> FunctionCompiler::call_built_in(const Expr& it, const std::string& name,
                                                       Wish wish) {
    const std::int32_t mark = next_slot_;
    const Arguments arguments = arguments_of(it);
    if (name == "print") {
        print(it);
        next_slot_ = mark;
        return Operand{};
    }
    if (name == "str" || name == "repr") return string_elsewhere();
    if (name == "array" || name == "elements") return allocation(it, name, wish);
    if (name == "phase" || name == "super") misplaced(it, name);
    if (name.empty() || !are_plain(arguments)) return std::nullopt;
    if ((name == "min" || name == "max") && arguments.size() > 1)
        return extremum(it, name == "min" ? Op::minimum : Op::maximum, wish);
    if (name == "bool" && arguments.size() == 1) return truth_of(arguments[0]);
    if (name == "_has")
        return yielding({.op = Op::has,
                         .b = value(arguments[0]).slot,
                         .extra = whole_.attribute(arguments[1].text, {0})},
                        mark, wish);
    if ((name == "less" || name == "compare") && arguments.size() == 2) {
        Instruction comparison = comparison_of_keys(it);
        if (name == "less") return yielding(comparison, mark, wish, types::truth);
        comparison.op = Op::compare;
        return yielding(comparison, mark, wish, types::integer);
    }
    if (!instructions().contains(name) ||
        instructions().at(name).parameters.size() != arguments.size())
        return std::nullopt;
    return call_instruction(it, name, wish);
}

Operand FunctionCompiler::call_instruction(const Expr& it, const std::string& name, Wish wish) {
    const std::int32_t mark = next_slot_;
    const auto& [op, parameters, result, extra] = instructions().at(name);
    // In a plain program, `int` has nothing to change.
    Instruction instruction{.op = op == Op::to_integer && !is_tagged_ ? Op::move : op,
                            .d = op == Op::append || op == Op::erase ? 1 : 0,
                            .extra = extra};
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Operand argument = value(it.parts[i + 1], parameters[i]);
        instruction.*operand_fields.at(result == 0 ? i : i + 1) = argument.slot;
        if (op == Op::length && is_given_list(argument)) instruction.op = Op::items;
    }
    Program& program = whole_.program;
    program.outputs = program.outputs || op == Op::output;
    program.streams = program.streams || op == Op::rewind;
    program.reads_integers = program.reads_integers || op == Op::key_bits || op == Op::read_bits;
    if (result != 0)
        return yielding(instruction, mark, wish,
                        is_tagged_ && op == Op::absolute ? types::anything : result);
    emit(instruction);
    if (is_tagged_) next_slot_ = mark;
    return {};
}

/// A method of a BitVector or a WaveletStack, in a plain program.
std::optional<Operand> FunctionCompiler::call_structure(const Expr& it, Wish wish) {
    const auto* found = std::to_address(std::ranges::find(method_names, it.parts[0].text));
    const auto method = static_cast<Method>(found - method_names.data());
    const std::size_t arguments = method == Method::pop || method == Method::height ? 0 : 1;
    if (found == std::to_address(method_names.end()) || arguments_of(it).size() != arguments ||
        !are_plain(arguments_of(it)))
        return std::nullopt;
    const std::int32_t mark = next_slot_;
    const Operand object = value(it.parts[0].parts[0],
                                 method < Method::push ? types::bit_vector : types::wavelet_stack);
    const Operand argument =
        arguments == 0 ? constant(0)
                       : value(it.parts[1], method == Method::push ? types::array : types::number);
    const Instruction instruction{Op::method,    0, object.slot,
                                  argument.slot, 0, static_cast<std::int32_t>(method)};
    if (method == Method::push || method == Method::pop) return yielding(instruction, mark, {}, 0);
    return yielding(instruction, mark, wish,
                    method == Method::active ? types::truth : types::integer);
}

Operand FunctionCompiler::extremum(const Expr& it, Op op, Wish wish) {
    const std::int32_t mark = next_slot_;
    const Type allowed = is_tagged_ ? types::anything : types::number;
    Operand best = value(it.parts[1], allowed);
    for (std::size_t i = 2; i < it.parts.size(); ++i) {
        const Operand next = value(it.parts[i], allowed);
        best = yielding({op, 0, best.slot, next.slot}, mark,
                        i + 1 == it.parts.size() ? wish : Wish{}, best.type | next.type);
    }
    return best;
}

/// An array takes its name in reports from the variable that it is assigned to.
Operand FunctionCompiler::allocation(const Expr& it, const std::string& name, Wish wish) {
    const Arguments arguments = arguments_of(it);
    const bool is_array = name == "array";
    if (arguments.empty() || arguments.size() > (is_array ? 2 : 1) || !are_plain(arguments))
        throw Objection{it.place, is_array ? "write array(count) or array(count, bits)"
                                           : "write elements(count)"};
    const std::int32_t mark = next_slot_;
    const Operand count = value(arguments[0], types::number);
    const Operand width = arguments.size() == 1 ? count : value(arguments[1], types::number);
    const CellKind of_numbers = arguments.size() == 1 ? word_cells : unsigned_cells;
    const std::int32_t called =
        whole_.text(wish && !is_temporary(*wish) ? unit_.variables[*wish] : name);
    return yielding(
        {Op::array, 0, count.slot, width.slot, is_array ? of_numbers : element_cells, called}, mark,
        wish, is_array ? types::array : types::elements);
}

Instruction FunctionCompiler::comparison_of_keys(const Expr& it) {
    const Operand left = value(it.parts[1], types::number | types::element);
    const Operand right = value(it.parts[2], types::number | types::element);
    if (is_tagged_) return {Op::less, 0, left.slot, right.slot};
    for (const Operand& side : {left, right}) {
        if ((side.type & types::element) != 0) required(side, types::element, it.place);
    }
    whole_.reads_at_random =
        whole_.reads_at_random || ((left.type | right.type) & types::number) != 0;
    return {Op::less,
            0,
            left.slot,
            right.slot,
            0,
            (left.type == types::element ? left_is_held : 0) |
                (right.type == types::element ? right_is_held : 0)};
}

}  // namespace wordram::program
