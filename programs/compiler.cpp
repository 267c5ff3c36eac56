// The module as a whole, and the slots and instructions of one function.
#include <algorithm>
#include <utility>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/compiler.hpp>

namespace wordram::program {
namespace {

constexpr int most_rounds = 64;

std::string described(Type type) {
    constexpr std::array names{"a number",
                               "a number",
                               "an element",
                               "an array",
                               "an array of elements",
                               "a BitVector",
                               "a WaveletStack",
                               "a list that was given, which cannot be changed"};
    std::string text;
    for (std::size_t bit = 0; bit < names.size(); ++bit) {
        if ((type >> bit & 1) != 0 && text != names.at(bit))
            text += (text.empty() ? "" : " or ") + std::string(names.at(bit));
    }
    return text;
}

Shown how_to_show(Type type) {
    if (type == types::truth) return as_truth;
    if (type == types::element) return as_element;
    return (type & ~types::number) == 0 ? as_number : as_text;
}

void add_variable(const std::string& name, Knowledge& known) {
    if (known.slots.emplace(name, known.variables.size()).second) known.variables.push_back(name);
}

/// As in Python, a name is local if the function assigns or deletes it anywhere.
void find_variables(const std::vector<Statement>& body, Knowledge& known) {
    using enum Statement::Kind;
    for (const Statement& it : body) {
        const bool assigns = it.kind == assign || it.kind == update || it.kind == count;
        for (std::size_t i = 0;
             i < it.parts.size() && (it.kind == remove || (assigns && i + 1 < it.parts.size()));
             ++i) {
            if (it.parts[i].kind == Expr::Kind::name) add_variable(it.parts[i].text, known);
            for (const Expr& part : it.parts[i].parts) {
                if (it.parts[i].kind == Expr::Kind::tuple && part.kind == Expr::Kind::name)
                    add_variable(part.text, known);
            }
        }
        for (const auto& inner : it.bodies) find_variables(inner, known);
    }
}

Scope scope_of(const Module& module) {
    Scope scope;
    const auto declare = [&](const std::string& name, Place place) {
        const auto brings = [&](const Expr& it) {
            // Programs were free to use these names before the machine had them.
            const bool may_be_hidden =
                name == "compare" || name == "output" || name == "show_candidates";
            return it.text == name ||
                   (it.text == "*" && is_machine_function(name) && !may_be_hidden);
        };
        if (scope.functions.contains(name) || scope.constants.contains(name) ||
            std::any_of(module.imports.begin(), module.imports.end(), brings)) {
            throw Objection{place, "`" + name + "` is defined twice; rename one"};
        }
    };
    for (const Expr& name : module.imports) {
        if (name.text != "*" && !is_machine_function(name.text))
            throw Objection{name.place, "wordram has no `" + name.text + "`"};
    }
    for (const Statement& it : module.constants) {
        declare(it.parts[0].text, it.place);
        const auto constant = constant_in(it.parts[1], scope, nullptr);
        if (!constant)
            throw Objection{it.parts[1].place,
                            "a constant is arithmetic on integers and earlier constants; make this "
                            "a local variable"};
        scope.constants[it.parts[0].text] = *constant;
    }
    for (const Definition& definition : module.functions) {
        declare(definition.name, definition.place);
        Knowledge known{&definition, static_cast<std::int32_t>(scope.functions.size())};
        for (const std::string& parameter : definition.parameters) add_variable(parameter, known);
        find_variables(definition.body, known);
        known.types.resize(known.variables.size());
        scope.functions[definition.name] = std::move(known);
    }
    return scope;
}

void compile_module(const Module& module, const std::vector<const Problem*>& problems,
                    Program& program) {
    Scope scope = scope_of(module);
    find_entry(scope, problems, program);
    for (int round = 0; !scope.strict; ++round) {
        if (round == most_rounds)
            throw Objection{{}, "values pass through too many functions to settle their types"};
        scope.strict = round > 0 && !scope.changed;
        scope.changed = scope.reads_at_random = false;
        program.functions.clear();
        program.texts.clear();
        for (const Definition& definition : module.functions) {
            program.functions.push_back(
                FunctionCompiler{scope, scope.functions[definition.name], program}.compile());
        }
    }
    check_entry(scope, program);
    program.streams = program.streams && !scope.reads_at_random;
}

/// Without a byte-order mark, and with every line ending in \n alone.
std::string normalised(std::string_view source) {
    if (source.starts_with("\xEF\xBB\xBF")) source.remove_prefix(3);
    std::string text;
    for (std::size_t i = 0; i < source.size(); ++i) {
        if (source[i] != '\r')
            text += source[i];
        else if (!source.substr(i).starts_with("\r\n"))
            text += '\n';
    }
    return text;
}

void require_text(const std::string& source) {
    const std::size_t bad = std::min(utf8_length(source), source.find('\0'));
    if (bad == source.size()) return;
    const auto line = static_cast<std::uint32_t>(
        std::count(source.begin(), source.begin() + static_cast<std::ptrdiff_t>(bad), '\n') + 1);
    throw Objection{{line, static_cast<std::uint32_t>(bad - (source.rfind('\n', bad) + 1))},
                    "this is not UTF-8 text; save the file as UTF-8"};
}

std::string with_caret(std::string line, std::size_t column) {
    constexpr std::size_t context = 70;
    std::replace(line.begin(), line.end(), '\t', ' ');
    column = std::min(column, line.size());
    const std::size_t from = column - std::min(column, context);
    const std::string before = printable(line.substr(from, column - from));
    const auto width = std::count_if(before.begin(), before.end(),
                                     [](char byte) { return (byte & 0xc0) != 0x80; });
    return "\n    " + before + printable(line.substr(column, context)) + "\n    " +
           std::string(width, ' ') + "^";
}

}  // namespace

std::string line_of(const std::string& source, std::uint32_t line) {
    std::size_t start = 0;
    for (; line > 1 && start < source.size(); --line)
        start = std::min(source.find('\n', start), source.size() - 1) + 1;
    return source.substr(start, source.find('\n', start) - start);
}

Program compile(const std::string& file, const std::string& source, const Limits& limits,
                const std::vector<const Problem*>& problems) {
    if (source.size() > limits.source_bytes) {
        throw Refusal(printable(file) + " has more than " + counted(limits.source_bytes, "byte") +
                      "; --max-source raises the limit");
    }
    Program program{file, normalised(source), limits, {}, {}};
    try {
        require_text(program.source);
        const Module module = parse(tokens_of(program.source), limits);
        compile_module(module, problems, program);
        for (const auto& warnings : {read_comments(program), module.warnings}) {
            for (const Objection& warning : warnings) {
                program.warnings.push_back(file + ":" + std::to_string(warning.place.line) + ": " +
                                           warning.what());
            }
        }
    } catch (const Objection& objection) {
        const auto [line, column] = objection.place;
        throw Refusal(printable(file) + ":" + std::to_string(line) + ": " + objection.what() +
                      with_caret(line_of(program.source, line), column));
    }
    return program;
}

Function FunctionCompiler::compile() {
    const Definition& definition = *known_.definition;
    function_ = {definition.name,
                 definition.place.line,
                 static_cast<std::uint32_t>(definition.parameters.size()),
                 known_.variables,
                 {},
                 0,
                 {},
                 {}};
    next_slot_ = static_cast<std::int32_t>(known_.variables.size());
    function_.words = next_slot_;
    line_ = function_.line;
    assigned_.resize(known_.variables.size());
    for (std::uint32_t slot = 0; slot < function_.parameters; ++slot)
        now_assigned(static_cast<std::int32_t>(slot), 0);
    for (const std::int32_t slot : known_.doubtful) {
        if (std::cmp_greater_equal(slot, function_.parameters)) emit({Op::mark, slot, 0});
    }
    for (const Type type : known_.types) function_.shown_as.push_back(how_to_show(type));
    block(definition.body);
    emit({Op::back});

    // NOLINTNEXTLINE(misc-const-correctness): it is written through a pointer to a member.
    for (Instruction& instruction : function_.code) {
        for (std::size_t i = 0; i < operand_fields.size(); ++i) {
            std::int32_t& slot = instruction.*operand_fields.at(i);
            if (text_of(instruction.op).operands[i] == 's' && slot < 0)
                slot = static_cast<std::int32_t>(function_.words) - slot - 1;
        }
    }
    return std::move(function_);
}

std::size_t FunctionCompiler::emit(const Instruction& instruction) {
    function_.code.push_back(instruction);
    function_.code.back().line = line_;
    return function_.code.size() - 1;
}

void FunctionCompiler::land(const Jumps& jumps, std::optional<std::size_t> target) {
    for (const std::size_t jump : jumps)
        function_.code[jump].extra =
            static_cast<std::int32_t>(target.value_or(function_.code.size()));
}

std::int32_t FunctionCompiler::temporary() {
    function_.words = std::max<std::uint32_t>(function_.words, next_slot_ + 1);
    return next_slot_++;
}

std::int32_t FunctionCompiler::result_slot(std::int32_t mark, Wish wish) {
    next_slot_ = mark;
    return wish ? *wish : temporary();
}

Operand FunctionCompiler::constant(const std::string& decimal, Type type) {
    const auto [found, is_new] = constant_slots_.emplace(
        decimal, -1 - static_cast<std::int32_t>(function_.constants.size()));
    if (is_new) function_.constants.push_back(decimal);
    return {found->second, type};
}

Operand FunctionCompiler::moved_to(std::int32_t slot, Operand source) {
    if (slot != source.slot) emit({Op::move, slot, source.slot});
    return {slot, source.type};
}

std::int32_t FunctionCompiler::text(const std::string& text) {
    program_.texts.push_back(text);
    return static_cast<std::int32_t>(program_.texts.size() - 1);
}

Operand FunctionCompiler::required(Operand operand, Type allowed, Place place) const {
    if (!scope_.strict || (operand.type & ~allowed) == 0) return operand;
    throw Objection{place, "this must be " + described(allowed) + ", but it can be " +
                               described(operand.type & ~allowed) +
                               ((operand.type & types::element) != 0
                                    ? "; compare elements with less, or take position(element)"
                                    : "")};
}

}  // namespace wordram::program
