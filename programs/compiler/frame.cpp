// A function's beginning and end, its slots, and emitting its instructions.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

Shown how_to_show(Type type) {
    if (type == types::truth) return as_truth;
    if (type == types::element) return as_element;
    return (type & ~types::number) == 0 ? as_number : as_nothing;
}

/// For reports, if no variable gets it.
const char* what_is_made_by(Op op) {
    // clang-format off
    switch (op) {
        case Op::make_list: return "a list";
        case Op::make_tuple: return "a tuple";
        case Op::make_table: return "a dict or set";
        case Op::slice: return "a slice";
        case Op::make_closure: return "a closure";
        case Op::make_scope: return "shared variables";
        case Op::generate: return "a generator";
        case Op::iterate: case Op::next_item: return "a loop's items";
        default: return "a result";
    }
    // clang-format on
}

}  // namespace

void FunctionCompiler::begin() {
    function_ = {.name = unit_.name,
                 .line = unit_.definition->place.line,
                 .is_library = unit_.space->is_library};
    function_.variables = unit_.variables;
    next_slot_ = static_cast<std::int32_t>(unit_.variables.size());
    function_.words = next_slot_;
    line_ = function_.line;
    assigned_.resize(unit_.variables.size());
}

Function FunctionCompiler::compile() {
    begin();
    describe_parameters();
    const auto parameters = static_cast<std::int32_t>(function_.parameters.size());
    for (std::int32_t slot = 0; slot < parameters; ++slot)
        now_assigned(slot, is_tagged_ ? types::anything : 0);
    for (const std::int32_t slot : unit_.doubtful) {
        if (slot >= parameters) emit({Op::mark, slot, 0});
    }
    if (!unit_.cells.empty()) make_scope();
    if (unit_.mentions.yields) {
        whole_.need_tags();
        emit({Op::generate});
    }
    block(unit_.definition->body);
    give_back_nothing();
    return end();
}

Function FunctionCompiler::end() {
    for (std::size_t slot = 0; slot < unit_.types.size(); ++slot) {
        const Shown with_tags = unit_.variables[slot].starts_with('(') ? as_nothing : as_repr;
        function_.shown_as.push_back(is_tagged_ ? with_tags : how_to_show(unit_.types[slot]));
    }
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

void FunctionCompiler::describe_parameters() {
    using Kind = Definition::Parameter::Kind;
    function_.takes_scope = unit_.takes_scope;
    if (unit_.takes_scope) function_.parameters.push_back({whole_.text(outer_scope)});
    function_.positional = static_cast<std::uint32_t>(function_.parameters.size());
    auto in_closure = static_cast<std::int32_t>(function_.parameters.size());
    for (const Definition::Parameter& given : unit_.definition->parameters) {
        if (given.kind == Kind::keywords)
            whole_.note(
                {given.place, "there is no `**" + given.name + "` here; name each parameter"});
        if (given.kind != Kind::positional) whole_.need_tags();
        if (given.kind == Kind::positional) ++function_.positional;
        function_.takes_rest = function_.takes_rest || given.kind == Kind::rest;
        Parameter& parameter =
            function_.parameters.emplace_back(Parameter{whole_.text(given.name)});
        if (!given.fallback) continue;
        if (const std::optional<Constant> value = whole_.default_of(unit_, given))
            parameter = {parameter.name, Parameter::Default::constant, -1 - constant(*value).slot};
        else if (unit_.outer == nullptr)
            parameter = {parameter.name, Parameter::Default::global,
                         whole_.global(Compilation::global_for(given))};
        else
            parameter = {parameter.name, Parameter::Default::closure, in_closure++};
    }
}

void FunctionCompiler::make_scope() {
    whole_.need_tags();
    const std::int32_t scope = unit_.slots.at(own_scope);
    emit({Op::make_scope, scope,
          static_cast<std::int32_t>(unit_.cells.size() + (unit_.takes_scope ? 1 : 0))});
    if (unit_.takes_scope) emit({Op::store_shared, scope, 0, 0, 0, whole_.text(outer_scope)});
    for (const auto& [name, cell] : unit_.cells) {
        if (!unit_.slots.contains(name)) continue;
        emit({Op::store_shared, scope, unit_.slots.at(name), cell, 0, whole_.text(name)});
        emit({Op::clear, unit_.slots.at(name)});
    }
}

std::size_t FunctionCompiler::emit_keeping(const Instruction& instruction) {
    function_.code.push_back(instruction);
    function_.code.back().line = line_ & 0xffffff;
    if (is_tagged_ && !function_.is_library) {
        function_.labels.emplace_back();
        label(function_.code.size() - 1, what_is_made_by(instruction.op));
    }
    return function_.code.size() - 1;
}

std::size_t FunctionCompiler::emit(Instruction instruction) {
    unsigned spent = 0;
    for (std::size_t i = 0; i < 4 && is_tagged_; ++i) {
        const std::int32_t slot = instruction.*operand_fields.at(i);
        if (text_of(instruction.op).operands[i] == 's' && is_temporary(slot) &&
            !pinned_.contains(slot))
            spent |= 1U << i;
    }
    instruction.spent = spent & 0xff;
    return emit_keeping(instruction);
}

void FunctionCompiler::label(std::optional<std::size_t> maker, const std::string& name) {
    if (maker && *maker < function_.labels.size())
        function_.labels[*maker] =
            whole_.text(name + " (line " + std::to_string(function_.code[*maker].line) + ")");
}

void FunctionCompiler::land(const Jumps& jumps, std::optional<std::size_t> target) {
    for (const std::size_t jump : jumps)
        function_.code[jump].extra =
            static_cast<std::int32_t>(target.value_or(function_.code.size()));
}

std::int32_t FunctionCompiler::temporary() {
    function_.words = std::max<std::uint32_t>(function_.words, next_slot_ + 1);
    pinned_.erase(next_slot_);
    return next_slot_++;
}

std::int32_t FunctionCompiler::pinned(std::int32_t slot) { return *pinned_.insert(slot).first; }

std::int32_t FunctionCompiler::result_slot(std::int32_t mark, Wish wish) {
    next_slot_ = mark;
    return wish ? *wish : temporary();
}

Operand FunctionCompiler::yielding(Instruction instruction, std::int32_t mark, Wish wish,
                                   Type type) {
    instruction.a = result_slot(mark, wish);
    return {instruction.a, type, emit(instruction)};
}

void FunctionCompiler::discard(Operand operand) {
    if (is_tagged_ && is_temporary(operand.slot) && !pinned_.contains(operand.slot))
        emit({Op::clear, operand.slot});
}

Operand FunctionCompiler::constant(const Constant& value) {
    if (value.tag > Tag::truth) whole_.need_tags();
    const auto [found, is_new] =
        constant_slots_.emplace(value, -1 - static_cast<std::int32_t>(function_.constants.size()));
    if (is_new) function_.constants.push_back(value);
    if (is_new && is_tagged_ && value.tag == Tag::integer && !function_.is_library) {
        // With a bit to spare, unless that alone makes the word wider than the host's.
        const unsigned bits = bits_of_constant(value.digits);
        unsigned& least = whole_.program.least_word_bits;
        least = std::max(least, bits == 64 || bits == widest_word ? bits : bits + 1);
    }
    return {found->second, type_of(value)};
}

Operand FunctionCompiler::moved_to(std::int32_t slot, Operand source) {
    if (slot != source.slot) emit({Op::move, slot, source.slot});
    return {slot, source.type, source.maker};
}

Operand FunctionCompiler::required(Operand operand, Type allowed, Place place) {
    if (!whole_.strict || (operand.type & ~allowed) == 0) return operand;
    whole_.need_tags();
    if (operand.type == types::element && allowed == types::number && !function_.is_library &&
        whole_.program.key_value_line == 0)
        whole_.program.key_value_line = place.line;
    return operand;
}

void FunctionCompiler::despite_objections(const std::function<void()>& work) {
    const std::size_t hidden = view_.hidden.size();
    const std::size_t loops = loops_.size();
    try {
        work();
    } catch (const Objection& objection) {
        whole_.note(objection);
        view_.hidden.resize(hidden);
        loops_.resize(loops);
    }
}

}  // namespace wordram::program
