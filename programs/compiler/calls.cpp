// Calls. One whose function is known here takes a step. Any other is matched while the program
// runs.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {
namespace {

using Parameters = std::vector<Definition::Parameter>;

bool is_positional(const Definition::Parameter& parameter) {
    return parameter.kind == Definition::Parameter::Kind::positional;
}

bool has_star(std::span<const Expr> arguments) {
    return std::ranges::count(arguments, Expr::Kind::starred, &Expr::kind) > 0;
}

[[noreturn]] void wrong_arguments(const Expr& call, const Parameters& parameters,
                                  std::size_t hidden, bool too_few) {
    const auto most = static_cast<std::size_t>(std::ranges::count_if(parameters, is_positional));
    const auto least = static_cast<std::size_t>(std::ranges::count_if(
        parameters,
        [](const Definition::Parameter& each) { return is_positional(each) && !each.fallback; }));
    const char* const bound = too_few ? "at least " : "at most ";
    throw Objection{call.place,
                    "`" + call.parts[0].text + "` takes " + (least == most ? "" : bound) +
                        counted((too_few ? least : most) - std::min(hidden, least), "argument")};
}

std::size_t place_of_keyword(const Expr& call, const Expr& argument, const Parameters& parameters) {
    const auto found = std::ranges::find(parameters, argument.text, &Definition::Parameter::name);
    if (found != parameters.end()) return found - parameters.begin();
    throw Objection{argument.place,
                    "`" + call.parts[0].text + "` has no parameter `" + argument.text + "`"};
}

}  // namespace

std::vector<Operand> FunctionCompiler::call(const Expr& it, std::size_t wanted, Wish wish) {
    const Expr& callee = it.parts[0];
    for (const Expr& argument : arguments_of(it)) {
        if (argument.kind == Expr::Kind::unsupported)
            throw Objection{argument.place, argument.text};
    }
    if (callee.kind == Expr::Kind::name && unit_.fixed.contains(callee.text) &&
        it.place < unit_.fixed.at(callee.text)->place && !slot_of(callee))
        value(callee);
    if (const std::optional<Meaning> meaning = whole_.meaning_of(callee, view_))
        return call_named(it, *meaning, wanted, wish);
    if (wanted > 1) whole_.need_tags();
    if (is_text(it)) return {string_elsewhere()};
    if (callee.kind == Expr::Kind::attribute) {
        if (const std::optional<Operand> result = call_method(it, wanted, wish)) return {*result};
        const std::int32_t attribute = whole_.attribute(callee.text, callee.place);
        if (!has_star(arguments_of(it)))
            return {call_dynamically(
                it, {Op::call_method, pushed(callee.parts[0]).slot, 0, 0, attribute}, wanted)};
    }
    if (callee.kind == Expr::Kind::lambda) {
        whole_.need_tags();
        if (auto results =
                call_directly(it, whole_.unit_of(*callee.definition, *unit_.space, &unit_), wanted))
            return *results;
    }
    return {call_dynamically(it, {Op::call_value, pushed(callee).slot}, wanted)};
}

std::vector<Operand> FunctionCompiler::call_named(const Expr& it, Meaning meaning,
                                                  std::size_t wanted, Wish wish) {
    using Kind = Meaning::Kind;
    if (meaning.kind == Kind::module && meaning.built_in == "random")
        meaning = whole_.meaning_in(*whole_.library("wordram"), "random");
    if (const std::optional<Operand> result = call_built_in(it, meaning.built_in, wish)) {
        if (wanted > (result->type != 0 ? 1 : 0)) whole_.need_tags();
        if (wanted == 0 && result->type != 0) discard(*result);
        return {wanted > 0 && result->type == 0 ? constant(Constant{}) : *result};
    }
    if (meaning.kind == Kind::type) {
        whole_.need_tags();
        const Member create = whole_.member_of(*meaning.type, "__new__");
        if (create.kind != Member::Kind::nothing)
            meaning = {.kind = Kind::function, .unit = whole_.reached[create.index]};
    }
    if (meaning.kind == Kind::function) {
        if (auto results = call_directly(it, *meaning.unit, wanted)) return *results;
    }
    if (meaning.kind == Kind::constant && meaning.constant.tag != Tag::function &&
        meaning.constant.tag != Tag::type)
        throw Objection{it.place,
                        "`" + it.parts[0].text + "` cannot be called; an item is written a[i]"};
    if (meaning.kind == Kind::module)
        throw Objection{it.place, "`" + it.parts[0].text + "` is a module; name a function in it"};
    return {call_dynamically(it, {Op::call_value, pushed(it.parts[0]).slot}, wanted)};
}

/// For each parameter after the first `given`, its argument, or null for its constant default.
std::optional<std::vector<const Expr*>> FunctionCompiler::matched(const Expr& it,
                                                                  const Unit& callee,
                                                                  std::size_t given) {
    const Parameters& parameters = callee.definition->parameters;
    const auto takes_any = [](const Definition::Parameter& each) {
        return each.kind == Definition::Parameter::Kind::rest ||
               each.kind == Definition::Parameter::Kind::keywords;
    };
    if (has_star(arguments_of(it)) || std::ranges::any_of(parameters, takes_any) ||
        given > parameters.size())
        return std::nullopt;
    std::vector<const Expr*> arguments(parameters.size());
    std::size_t next = given;
    bool is_in_order = true;
    for (const Expr& argument : arguments_of(it)) {
        const bool is_named = argument.kind == Expr::Kind::keyword;
        const std::size_t place = is_named ? place_of_keyword(it, argument, parameters) : next;
        if (!is_named && (place == parameters.size() || !is_positional(parameters[place])))
            wrong_arguments(it, parameters, given, false);
        if (arguments[place] != nullptr || place < given)
            throw Objection{argument.place, "`" + argument.text + "` has its argument already"};
        arguments[place] = is_named ? argument.parts.data() : &argument;
        is_in_order = is_in_order && place >= next;
        next = place + 1;
    }
    for (std::size_t i = given; i < parameters.size(); ++i) {
        if (arguments[i] != nullptr) continue;
        if (!parameters[i].fallback) wrong_arguments(it, parameters, given, true);
        is_in_order = is_in_order && whole_.default_of(callee, parameters[i]);
    }
    return is_in_order ? std::optional{arguments} : std::nullopt;
}

std::optional<std::vector<Operand>> FunctionCompiler::call_directly(const Expr& it, Unit& callee,
                                                                    std::size_t wanted,
                                                                    std::size_t given) {
    const std::optional<std::vector<const Expr*>> arguments = matched(it, callee, given);
    if (!arguments) return std::nullopt;
    whole_.reach(callee);
    const auto first = next_slot_ - static_cast<std::int32_t>(given);
    if (callee.takes_scope) scope_for(callee);
    for (std::size_t i = given; i < arguments->size(); ++i) {
        const Definition::Parameter& parameter = callee.definition->parameters[i];
        const Operand argument =
            (*arguments)[i] != nullptr
                ? pushed(*(*arguments)[i])
                : moved_to(temporary(),
                           constant(whole_.default_of(callee, parameter).value_or(Constant{})));
        if (!is_tagged_) whole_.widen(callee.types[i], argument.type);
    }
    std::vector<Operand> results = results_of(callee, first, wanted);
    if (it.parts[0].kind != Expr::Kind::lambda)
        label(function_.code.size() - 1, it.parts[0].text + "(...)");
    return results;
}

/// Emits the call.
std::vector<Operand> FunctionCompiler::results_of(const Unit& callee, std::int32_t first,
                                                  std::size_t wanted) {
    const std::size_t maker = emit({.op = Op::call,
                                    .a = first,
                                    .b = static_cast<std::int32_t>(wanted),
                                    .extra = callee.index});
    next_slot_ = first;
    const auto types = callee.results.find(wanted);
    if (whole_.strict && wanted > 0 && types == callee.results.end()) whole_.need_tags();
    std::vector<Operand> results;
    for (std::size_t i = 0; i < wanted; ++i) {
        const Type known = types == callee.results.end() || is_tagged_ ? 0 : types->second[i];
        results.push_back({temporary(), is_tagged_ ? types::anything : known, maker});
    }
    return results;
}

Operand FunctionCompiler::call_helper(const std::string& name,
                                      const std::vector<const Expr*>& arguments,
                                      std::size_t given) {
    Unit& helper = whole_.helper(name);
    whole_.reach(helper);
    const auto first = next_slot_ - static_cast<std::int32_t>(given);
    for (const Expr* argument : arguments) pushed(*argument);
    return results_of(helper, first, 1)[0];
}

Operand FunctionCompiler::call_dynamically(const Expr& it, Instruction instruction,
                                           std::size_t wanted) {
    whole_.need_tags();
    const Arguments arguments = arguments_of(it);
    std::vector<std::int32_t> keywords;
    for (const Expr& argument : arguments) {
        if (argument.kind == Expr::Kind::keyword) keywords.push_back(whole_.text(argument.text));
        if (argument.kind == Expr::Kind::starred && !keywords.empty())
            throw Objection{argument.place, "put this before the arguments with names"};
    }
    const Arguments by_position = arguments.first(arguments.size() - keywords.size());
    if (has_star(arguments)) {
        instruction.op = Op::call_spread;
        list_of_all(by_position);
    }
    for (const Expr& argument : has_star(arguments) ? arguments.last(keywords.size()) : arguments) {
        pushed(argument.kind == Expr::Kind::keyword ? argument.parts[0] : argument);
        ++instruction.c;
    }
    instruction.b = static_cast<std::int32_t>(wanted);
    if (!keywords.empty()) {
        whole_.program.keywords.push_back(std::move(keywords));
        instruction.extra = static_cast<std::int32_t>(whole_.program.keywords.size());
    }
    const std::size_t maker = emit(instruction);
    if (!it.parts[0].text.empty()) label(maker, it.parts[0].text + "(...)");
    return {result_slot(instruction.a, {}), types::anything, maker};
}

/// The methods that are one instruction, and those of `super()`.
std::optional<Operand> FunctionCompiler::call_method(const Expr& it, std::size_t wanted,
                                                     Wish wish) {
    const Expr& method = it.parts[0];
    const Arguments arguments = arguments_of(it);
    if (!is_tagged_) {
        const std::optional<Operand> result = call_structure(it, wish);
        if (!result || (wanted > 0 && result->type == 0)) whole_.need_tags();
        return result;
    }
    if (calls(method.parts[0], "super", 0, 2)) return call_base(it, wanted);
    const std::int32_t mark = next_slot_;
    if (method.text == "append" && arguments.size() == 1 && are_plain(arguments) && wanted == 0) {
        const Operand list = value(method.parts[0]);
        emit({Op::append, list.slot, value(arguments[0]).slot});
        return Operand{};
    }
    if (method.text != "pop" || !arguments.empty()) return std::nullopt;
    const Operand last = yielding({.op = Op::pop, .b = value(method.parts[0]).slot}, mark, wish);
    if (wanted == 0) discard(last);
    return last;
}

Operand FunctionCompiler::call_base(const Expr& it, std::size_t wanted) {
    const Expr& method = it.parts[0];
    if (unit_.owner == nullptr || unit_.definition->parameters.empty())
        throw Objection{it.place, "super() can only stand in a method"};
    const Member member =
        unit_.owner->base != nullptr ? whole_.member_of(*unit_.owner->base, method.text) : Member{};
    if (member.kind == Member::Kind::nothing && method.text == "__init__" && it.parts.size() == 1)
        return constant(Constant{});
    if (member.kind != Member::Kind::method)
        throw Objection{method.place, "the base has no method `" + method.text + "`"};
    const std::int32_t mark = next_slot_;
    const Expr self{Expr::Kind::name, it.place, unit_.definition->parameters[0].name};
    Unit& callee = *whole_.reached[member.index];
    if (matched(it, callee, 1)) {
        pushed(self);
        const std::vector<Operand> results =
            call_directly(it, callee, wanted, 1).value_or(std::vector<Operand>{});
        return results.empty() ? Operand{mark} : results[0];
    }
    if (has_star(arguments_of(it)))
        throw Objection{it.place, "super() takes no starred arguments here"};
    moved_to(temporary(), constant({Tag::function, std::to_string(member.index)}));
    pushed(self);
    return call_dynamically(it, {Op::call_value, mark, 0, 1}, wanted);
}

}  // namespace wordram::program
