#include <algorithm>

#include <wordram/machine/spelling.hpp>
#include <wordram/programs/compiler/names.hpp>
#include <wordram/programs/modules/texts.hpp>

namespace wordram::program {
namespace {

constexpr unsigned longest_chain_of_names = 200;

const std::map<std::string_view, Module>& library_modules() {
    static const std::map<std::string_view, Module> modules = [] {
        std::map<std::string_view, Module> parsed;
        for (const auto& [name, source] : module_texts()) parsed[name] = parse(source, {});
        return parsed;
    }();
    return modules;
}

Meaning refusal(std::string reason) { return {Meaning::Kind::refused, std::move(reason)}; }

/// Each of Python's errors that a program may name, with its bases.
std::optional<std::string> error_called(const std::string& name) {
    static const std::map<std::string, std::string> bases{
        {"BaseException", ""},
        {"Exception", ""},
        {"ArithmeticError", ""},
        {"AssertionError", ""},
        {"AttributeError", ""},
        {"LookupError", ""},
        {"MemoryError", ""},
        {"RuntimeError", ""},
        {"StopIteration", ""},
        {"TypeError", ""},
        {"ValueError", ""},
        {"IndexError", " LookupError"},
        {"KeyError", " LookupError"},
        {"NotImplementedError", " RuntimeError"},
        {"RecursionError", " RuntimeError"},
        {"OverflowError", " ArithmeticError"},
        {"ZeroDivisionError", " ArithmeticError"}};
    return bases.contains(name) ? std::optional{name + bases.at(name)} : std::nullopt;
}

bool is_literal(const Expr& value) {
    using enum Expr::Kind;
    return value.kind == number || value.kind == truth || value.kind == none;
}

/// Whether its name can only ever mean this one function or import.
bool is_fixed(const Statement& binding, const Unit& unit) {
    if (binding.kind == Statement::Kind::import) return true;
    const auto has_state = [](const Definition::Parameter& each) {
        return each.fallback && !is_literal(*each.fallback);
    };
    return binding.kind == Statement::Kind::define && binding.definition->decorators.empty() &&
           std::ranges::none_of(binding.definition->parameters, has_state) &&
           std::ranges::any_of(unit.definition->body,
                               [&](const Statement& each) { return &each == &binding; });
}

bool uses_a_scope(const Unit& unit) {
    const std::set<std::string> names = free_names(unit.mentions);
    bool has_scope = false;
    bool uses_one = false;
    for (const Unit* outer = unit.outer; outer != nullptr; outer = outer->outer) {
        has_scope = has_scope || !outer->cells.empty();
        for (const std::string& name : names) {
            uses_one = uses_one || outer->cells.contains(name) ||
                       (outer->fixed.contains(name) &&
                        outer->fixed.at(name)->kind == Statement::Kind::define);
        }
    }
    // If the function around it has no scope at hand, none of the functions that it names needs
    // one.
    return has_scope && uses_one && (unit.outer->takes_scope || !unit.outer->cells.empty());
}

void lay_out_variables(Unit& unit) {
    const Mentions& mentions = unit.mentions;
    const auto add = [&](const std::string& name) {
        unit.slots.emplace(name, unit.variables.size());
        unit.variables.push_back(name);
    };
    if (unit.takes_scope) add(outer_scope);
    for (const std::string& name : mentions.bound) {
        if (mentions.globals.contains(name) || mentions.nonlocals.contains(name)) continue;
        const std::vector<const Statement*>& bindings = mentions.bindings.at(name);
        const bool is_assigned_within = mentions.assigned_within.contains(name);
        if (bindings.size() == 1 && bindings[0] != nullptr && !is_assigned_within &&
            is_fixed(*bindings[0], unit)) {
            unit.fixed[name] = bindings[0];
            continue;
        }
        const bool is_shared = is_assigned_within || mentions.used_within.contains(name);
        if (is_shared) unit.cells.emplace(name, unit.cells.size() + (unit.takes_scope ? 1 : 0));
        if (!is_shared ||
            std::ranges::count(unit.definition->parameters, name, &Definition::Parameter::name) > 0)
            add(name);
    }
    if (!unit.cells.empty()) add(own_scope);
    unit.types.resize(unit.variables.size());
}

}  // namespace

Compilation::Compilation(const Module& module, Program& program, bool is_tagged)
    : module(module), program(program), is_tagged(is_tagged), top{"the program"} {
    program.is_tagged = is_tagged;
    text("");
    read_top_level(module, top);
}

void Compilation::note(const Objection& objection) {
    if (!is_tagged) throw objection;
    objections.push_back(objection);
}

Space* Compilation::library(const std::string& name) {
    if (!library_modules().contains(name)) return nullptr;
    const auto [found, is_new] = libraries_.try_emplace(name, Space{name, true});
    if (is_new) read_top_level(library_modules().at(name), found->second);
    return &found->second;
}

Unit& Compilation::helper(const std::string& name) {
    need_tags();
    return *meaning_in(*library("builtins"), name).unit;
}

Unit& Compilation::unit_of(const Definition& definition, Space& space, Unit* outer,
                           ClassUnit* owner) {
    const auto [found, is_new] = units_.try_emplace(&definition);
    Unit& unit = found->second;
    if (!is_new) return unit;
    unit = {&definition,
            &space,
            outer,
            owner,
            (owner != nullptr ? owner->statement->text + "." : "") + definition.name,
            mentions_in(definition)};
    unit.takes_scope = outer != nullptr && uses_a_scope(unit);
    lay_out_variables(unit);
    return unit;
}

std::int32_t Compilation::reach(Unit& unit) {
    if (unit.index >= 0) return unit.index;
    if (unit.space->is_library) need_tags();
    changed = true;
    reached.push_back(&unit);
    return unit.index = static_cast<std::int32_t>(reached.size() - 1);
}

Meaning Compilation::meaning_of(const std::string& name, const Viewpoint& view) {
    using enum Meaning::Kind;
    const auto hidden = std::find_if(view.hidden.rbegin(), view.hidden.rend(),
                                     [&](const auto& each) { return each.first == name; });
    if (hidden != view.hidden.rend()) return {.kind = variable, .index = hidden->second};
    if (view.in_class != nullptr && view.in_class->mentions.bindings.contains(name)) {
        const Member member = member_of(*view.in_class, name);
        if (member.kind == Member::Kind::global)
            return {Meaning::Kind::global, view.in_class->statement->text + "." + name};
        if (member.kind == Member::Kind::type)
            return {.kind = type, .type = reached_classes_[member.index]};
        return {.kind = function, .unit = reached[member.index]};
    }
    for (Unit* unit = view.unit; unit != nullptr && !unit->mentions.globals.contains(name);
         unit = unit->outer) {
        if (unit->cells.contains(name))
            return {.kind = shared, .index = unit->cells.at(name), .unit = unit};
        if (unit == view.unit && unit->slots.contains(name))
            return {.kind = variable, .index = unit->slots.at(name)};
        if (!unit->fixed.contains(name)) continue;
        const Statement& binding = *unit->fixed.at(name);
        if (binding.kind == Statement::Kind::import) return imported(binding, *view.space);
        return {.kind = function, .unit = &unit_of(*binding.definition, *view.space, unit)};
    }
    if (view.unit != nullptr && view.unit->mentions.nonlocals.contains(name))
        return refusal("no function around this one has a variable `" + name + "`; is it global?");
    if (const Statement* earlier = earlier_definition(name, view))
        return defined_by(*earlier, *view.space);
    Meaning meaning = meaning_in(*view.space, name);
    if (meaning.kind == refused && meaning.text.empty()) meaning.text = why_undefined(name, view);
    return meaning;
}

std::optional<Meaning> Compilation::meaning_of(const Expr& expression, const Viewpoint& view) {
    if (expression.kind == Expr::Kind::name) return meaning_of(expression.text, view);
    if (expression.kind != Expr::Kind::attribute) return std::nullopt;
    std::optional<Meaning> whole = meaning_of(expression.parts[0], view);
    // The machine's function and Python's module share this name.
    if (whole && whole->built_in == "random")
        whole = {.kind = Meaning::Kind::module, .space = library("random")};
    if (whole && whole->kind == Meaning::Kind::refused) return whole;
    if (!whole || whole->kind != Meaning::Kind::module) return std::nullopt;
    Meaning meaning = exported(*whole->space, expression.text, *view.space);
    if (meaning.kind != Meaning::Kind::refused || !meaning.text.empty()) return meaning;
    std::vector<std::string> names = whole->space->mentions.bound;
    std::erase_if(names, [](const std::string& name) { return name.starts_with('_'); });
    std::ranges::sort(names);
    return refusal("in " + whole->space->name + ", " +
                   unknown_name("function", expression.text, names));
}

Meaning Compilation::meaning_in(Space& space, const std::string& name) {
    if (space.meanings.contains(name)) return space.meanings.at(name);
    const bool is_bound =
        space.mentions.bindings.contains(name) || space.mentions.assigned_globals.contains(name);
    // Until it is settled, so that a name which is defined by itself is a variable.
    space.meanings[name] = {Meaning::Kind::global, name};
    if (nesting_ == longest_chain_of_names) return space.meanings[name];
    ++nesting_;
    Meaning meaning = is_bound ? bound_in(space, name) : unbound_in(space, name);
    --nesting_;
    if (is_bound && (space.name == "builtins" || space.name == "wordram")) meaning.built_in = name;
    return space.meanings[name] = meaning;
}

Meaning Compilation::defined_by(const Statement& definition, Space& space) {
    if (definition.kind == Statement::Kind::import) return imported(definition, space);
    if (definition.kind == Statement::Kind::define_type) return class_defined(definition, space);
    if (!definition.definition)
        return refusal("this name is a variable here, and later a function or class; rename one");
    if (definition.definition->decorators.empty())
        return {.kind = Meaning::Kind::function, .unit = &unit_of(*definition.definition, space)};
    return refusal("`" + definition.text +
                   "` has a decorator, and there are none here; for a cache, keep a dict");
}

/// A statement of the top level sees what a name means there, even if a later `def` takes the name.
const Statement* Compilation::earlier_definition(const std::string& name, const Viewpoint& view) {
    const Mentions& mentions = view.space->mentions;
    if (!view.at_top_level || !mentions.bindings.contains(name) ||
        mentions.assigned_globals.contains(name))
        return nullptr;
    const std::vector<const Statement*>& bindings = mentions.bindings.at(name);
    if (bindings.back() == nullptr || !bindings.back()->definition ||
        std::ranges::count(view.space->statements, bindings.back()) == 0)
        return nullptr;
    const Statement* earlier = nullptr;
    for (const Statement* binding : bindings) {
        if (binding != nullptr && binding->place < *view.at_top_level) earlier = binding;
    }
    return earlier == bindings.back() ? nullptr : earlier;
}

Meaning Compilation::bound_in(Space& space, const std::string& name) {
    using enum Statement::Kind;
    Meaning variable{Meaning::Kind::global, name};
    if (space.mentions.assigned_globals.contains(name)) return variable;
    const std::vector<const Statement*>& bindings = space.mentions.bindings.at(name);
    const auto is_direct = [&](const Statement* each) {
        return std::ranges::count(space.statements, each) > 0;
    };
    const auto is_definition = [&](const Statement* each) {
        return each != nullptr &&
               (each->kind == import ||
                ((each->kind == define || each->kind == define_type) && is_direct(each)));
    };
    const Statement* last = bindings.back();
    if (std::ranges::all_of(bindings, is_definition) || (is_definition(last) && is_direct(last))) {
        return defined_by(is_direct(last) ? *last : *bindings.front(), space);
    }
    if (bindings.size() > 1 || last == nullptr || last->kind != assign || !is_direct(last))
        return variable;
    const auto is_name = [](const Expr& target) { return target.kind == Expr::Kind::name; };
    if (!std::all_of(last->parts.begin(), last->parts.end() - 1, is_name)) return variable;
    const Viewpoint there{.space = &space, .at_top_level = last->place};
    const std::optional<Meaning> same = meaning_of(last->parts.back(), there);
    if (same && same->kind > Meaning::Kind::global) return *same;
    if (const std::optional<Constant> value = constant_in(last->parts.back(), there))
        return {.kind = Meaning::Kind::constant, .constant = *value};
    return variable;
}

Meaning Compilation::unbound_in(Space& space, const std::string& name) {
    for (auto each = space.statements.rbegin(); each != space.statements.rend(); ++each) {
        if ((*each)->kind != Statement::Kind::import || (*each)->text != "*") continue;
        Space* source = library((*each)->parts[0].text);
        if (source != nullptr && source->mentions.bindings.contains(name))
            return exported(*source, name, space);
    }
    for (const char* source : {"builtins", "wordram"}) {
        Meaning meaning = exported(*library(source), name, space);
        if (meaning.kind != Meaning::Kind::refused) return meaning;
    }
    if (const auto classes = error_called(name)) return {Meaning::Kind::error, *classes};
    if (space.is_library && name == "_unset")
        return {.kind = Meaning::Kind::constant, .constant = {Tag::unset}};
    const bool is_special = name == "print" || name == "super" || name == "repr" ||
                            name == "NotImplemented" || (space.is_library && name.starts_with('_'));
    return is_special ? Meaning{Meaning::Kind::special, {}, name} : Meaning{};
}

Meaning Compilation::exported(Space& space, const std::string& name, const Space& asker) {
    if (space.name == "wordram") {
        if (name == "tape") return {.kind = Meaning::Kind::constant, .constant = {Tag::tape}};
        if (name == "phase" || name == "array" || name == "elements")
            return {Meaning::Kind::special, {}, name};
    }
    const bool is_open = asker.is_library || !name.starts_with('_');
    return is_open && space.mentions.bindings.contains(name) ? meaning_in(space, name) : Meaning{};
}

Meaning Compilation::imported(const Statement& import, const Space& into) {
    const std::string& source = import.parts[0].text;
    Space* space = library(source);
    if (space == nullptr) {
        if (source == "typing" || source == "collections.abc")
            return refusal("`" + import.text + "` can only stand in an annotation");
        std::string names;
        for (const auto& [name, tree] : library_modules())
            names += name == "builtins" ? "" : ", " + std::string(name);
        return refusal("`" + import.text + "` needs the module " + source +
                       ", but there are only " + names.substr(2));
    }
    if (import.parts.size() == 1)
        return {.kind = Meaning::Kind::module,
                .built_in = source == "random" ? source : "",
                .space = space};
    const Meaning meaning = exported(*space, import.parts[1].text, into);
    return meaning.kind == Meaning::Kind::refused
               ? refusal(source + " has no `" + import.parts[1].text + "` here")
               : meaning;
}

std::string Compilation::why_undefined(const std::string& name, const Viewpoint& view) {
    static const std::map<std::string, const char*> advice{
        {"input", "the keys are on `tape`"},
        {"open", "the keys are on `tape`"},
        {"true", "Python writes True"},
        {"false", "Python writes False"},
        {"null", "Python writes None"},
        {"xrange", "Python 3 writes range"},
        {"self", "a method needs it as its first parameter"},
        {"object", "any value is one"},
        {"frozenset", "use a set, or a sorted tuple"},
        {"exit", "return, or raise an error"},
        {"__name__", "it can only be tested at the top level"}};
    // Its definition may be among the lines that have mistakes.
    if (module.passed_over.contains(name)) return {};
    const std::string opening = "`" + name + "` is not defined";
    if (top.in_main_block.bindings.contains(name))
        return "`" + name +
               "` gets its value under `if __name__`, which does not run; pass it as an argument";
    if (advice.contains(name)) return opening + "; " + advice.at(name);
    if (library(name) != nullptr) return opening + "; add `import " + name + "`";
    for (const auto& [source, tree] : library_modules()) {
        if (!name.starts_with('_') &&
            library(std::string(source))->mentions.bindings.contains(name))
            return opening + "; add `from " + std::string(source) + " import " + name + "`";
    }
    std::vector<std::string> names = top.mentions.bound;
    for (const Unit* unit = view.unit; unit != nullptr; unit = unit->outer)
        names.insert(names.end(), unit->mentions.bound.begin(), unit->mentions.bound.end());
    const std::optional<std::string> near = nearest_name(name, names);
    return opening + (near && name.size() > 2 ? "; did you mean `" + *near + "`?"
                                              : "; give it a value first");
}

}  // namespace wordram::program
