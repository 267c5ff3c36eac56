#include <algorithm>

#include <wordram/programs/syntax/mentions.hpp>

namespace wordram::program {

void Mentions::bind(const std::string& name, const Statement* statement) {
    std::vector<const Statement*>& statements = bindings[name];
    if (statements.empty()) bound.push_back(name);
    statements.push_back(statement);
}

void Mentions::add(const Block& block) {
    for (const Statement& statement : block) add(statement);
}

void Mentions::add(const Statement& statement) {
    using enum Statement::Kind;
    const Statement::Kind kind = statement.kind;
    std::size_t targets = kind == assign ? statement.parts.size() - 1 : 0;
    if (kind == update || kind == each || kind == remove) targets = 1;
    if (kind == update || kind == remove) add(statement.parts[0]);
    for (std::size_t i = 0; i < statement.parts.size() && kind != declare; ++i) {
        const Expr& part = statement.parts[i];
        if (i < targets) add_target(part, &statement);
        if (i >= targets) add(part);
        if (kind == global) assigned_globals.insert(*globals.insert(part.text).first);
        if (kind == nonlocal) nonlocals.insert(part.text);
    }
    if (kind == define || kind == define_type) add_inner(*statement.definition);
    if (kind == define || kind == define_type || (kind == import && statement.text != "*"))
        bind(statement.text, &statement);
    for (const Block& body : statement.bodies) add(body);
}

void Mentions::add(const Expr& expression) {
    using enum Expr::Kind;
    if (expression.kind == comprehension) return add_comprehension(expression);
    if (expression.kind == lambda) add_inner(*expression.definition);
    if (expression.kind == name && std::ranges::count(hidden_, expression.text) == 0)
        used.insert(expression.text);
    if (expression.kind == walrus)
        bind(*walrus_targets.insert(expression.parts[0].text).first, nullptr);
    calls = calls || expression.kind == call;
    yields = yields || expression.kind == yield;
    for (const Expr& part : expression.parts) add(part);
}

void Mentions::add_target(const Expr& target, const Statement* statement) {
    using enum Expr::Kind;
    if (target.kind == name) return bind(target.text, statement);
    if (target.kind == attribute)
        fields.emplace_back(target.parts[0].kind == name ? target.parts[0].text : "", target.text);
    for (const Expr& part : target.parts) {
        if (target.kind == attribute || target.kind == subscript)
            add(part);
        else
            add_target(part, statement);
    }
}

void Mentions::add_comprehension(const Expr& comprehension) {
    const std::size_t outer = hidden_.size();
    for (std::size_t i = 1; i < comprehension.parts.size(); ++i) {
        const Expr& clause = comprehension.parts[i];
        add(clause.parts.back());
        if (clause.text != "for") continue;
        for (const std::string& name : names_in_target(clause.parts[0])) hidden_.push_back(name);
        add(clause.parts[0]);
    }
    add(comprehension.parts[0]);
    hidden_.resize(outer);
}

void Mentions::add_inner(const Definition& definition) {
    for (const Expr& decorator : definition.decorators) add(decorator);
    for (const Definition::Parameter& parameter : definition.parameters) {
        if (parameter.fallback) add(*parameter.fallback);
    }
    Mentions inner = mentions_in(definition);
    used_within.merge(free_names(inner));
    assigned_globals.merge(inner.assigned_globals);
    assigned_within.merge(inner.nonlocals);
    assigned_within.merge(inner.assigned_within);
    fields.insert(fields.end(), inner.fields.begin(), inner.fields.end());
}

std::set<std::string> Mentions::all_used() const {
    std::set<std::string> all = used;
    all.insert(used_within.begin(), used_within.end());
    return all;
}

Mentions mentions_in(const Definition& function) {
    Mentions found;
    for (const Definition::Parameter& parameter : function.parameters)
        found.bind(parameter.name, nullptr);
    found.add(function.body);
    return found;
}

std::set<std::string> free_names(const Mentions& of_function) {
    std::set<std::string> names = of_function.all_used();
    std::erase_if(names, [&](const std::string& name) {
        return of_function.bindings.contains(name) && !of_function.nonlocals.contains(name) &&
               !of_function.globals.contains(name);
    });
    return names;
}

std::vector<std::string> names_in_target(const Expr& target) {
    if (target.kind == Expr::Kind::name) return {target.text};
    std::vector<std::string> names;
    if (target.kind == Expr::Kind::attribute || target.kind == Expr::Kind::subscript) return names;
    for (const Expr& part : target.parts) {
        for (std::string& name : names_in_target(part)) names.push_back(std::move(name));
    }
    return names;
}

}  // namespace wordram::program
