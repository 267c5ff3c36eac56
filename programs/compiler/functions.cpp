// Functions as values, the scopes that they share, and the definitions of the top level.
#include <algorithm>

#include <wordram/programs/compiler/function_compiler.hpp>

namespace wordram::program {

std::pair<std::int32_t, std::int32_t> FunctionCompiler::way_to_scope(const Unit& owner) {
    whole_.need_tags();
    if (&owner == &unit_) return {unit_.slots.at(own_scope), 0};
    std::int32_t links = 0;
    for (const Unit* outer = unit_.outer; outer != &owner; outer = outer->outer)
        links += outer->cells.empty() ? 0 : 1;
    return {unit_.slots.at(outer_scope), links};
}

/// In a fresh temporary.
Operand FunctionCompiler::scope_for(const Unit& inner) {
    const Unit* owner = inner.outer;
    while (owner->cells.empty()) owner = owner->outer;
    const auto [scope, links] = way_to_scope(*owner);
    if (links == 0) return moved_to(temporary(), {scope, types::other});
    return yielding({Op::load_shared, 0, scope, 0, links - 1, whole_.text(outer_scope)}, next_slot_,
                    {});
}

Operand FunctionCompiler::closure(Unit& inner, Wish wish) {
    whole_.need_tags();
    const std::int32_t mark = next_slot_;
    if (inner.takes_scope) scope_for(inner);
    for (const Definition::Parameter& parameter : inner.definition->parameters) {
        if (parameter.fallback && !whole_.default_of(inner, parameter)) pushed(*parameter.fallback);
    }
    if (next_slot_ == mark) return constant({Tag::function, std::to_string(whole_.reach(inner))});
    return yielding({Op::make_closure, 0, mark, next_slot_ - mark, 0, whole_.reach(inner)}, mark,
                    wish);
}

void FunctionCompiler::define(const Statement& it) {
    if (unit_.fixed.contains(it.text)) return;
    if (!it.definition->decorators.empty())
        throw Objection{it.definition->decorators[0].place,
                        "there are no decorators here; for a cache, keep a dict"};
    const Expr name{Expr::Kind::name, it.place, it.text};
    store(name, closure(whole_.unit_of(*it.definition, *unit_.space, &unit_), slot_of(name)));
}

/// Only the defaults that the program needs are left to do.
void FunctionCompiler::define_at_top_level(const Statement& it, ClassUnit* owner) {
    if (owner == nullptr && whole_.globals.contains(it.text)) return one(it);
    for (const Expr& decorator : it.definition->decorators) {
        if (whole_.is_needed({Statement::Kind::expression, it.place, "", {decorator}}))
            whole_.note({decorator.place,
                         "this decorator may change a global, and there are no decorators here"});
    }
    for (const Definition::Parameter& parameter : it.definition->parameters) {
        const auto global = whole_.globals.find(Compilation::global_for(parameter));
        if (global == whole_.globals.end() || !parameter.fallback) continue;
        line_ = parameter.place.line;
        const Operand fallback = value(*parameter.fallback);
        label(fallback.maker, parameter.name);
        emit({Op::store_global, global->second, fallback.slot, 0, 0, whole_.text(parameter.name)});
        next_slot_ = 0;
    }
}

void FunctionCompiler::define_class(const Statement& it) {
    if (whole_.globals.contains(it.text))
        return whole_.note({it.place, "`" + it.text + "` is a class and a variable; rename one"});
    const Meaning meaning = whole_.meaning_in(whole_.top, it.text);
    if (meaning.kind != Meaning::Kind::type || meaning.type->statement != &it ||
        meaning.type->index < 0)
        return;
    view_.in_class = meaning.type;
    for (const Statement& member : it.definition->body) {
        if (member.kind == Statement::Kind::define_type) continue;
        Mentions mentions;
        mentions.add(member);
        const auto is_needed = [&](const std::string& name) {
            return whole_.globals.contains(it.text + "." + name);
        };
        if (member.kind == Statement::Kind::define)
            define_at_top_level(member, meaning.type);
        else if (std::ranges::any_of(mentions.bound, is_needed))
            one(member);
    }
    view_.in_class = nullptr;
}

Function FunctionCompiler::compile_top_level() {
    begin();
    function_.name = "(top level)";
    for (const Statement* it : whole_.top.statements) {
        view_.at_top_level = it->place;
        if (it->kind == Statement::Kind::define) {
            define_at_top_level(*it, nullptr);
        } else if (it->kind == Statement::Kind::define_type) {
            define_class(*it);
        } else if (it->kind == Statement::Kind::import) {
            if (whole_.globals.contains(it->text))
                whole_.note(
                    {it->place, "`" + it->text + "` is an import and a variable; rename one"});
        } else if (whole_.is_needed(*it)) {
            whole_.check_order(*it);
            one(*it);
        }
    }
    give_back_nothing();
    return end();
}

}  // namespace wordram::program
