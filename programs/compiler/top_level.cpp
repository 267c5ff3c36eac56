// The statements outside any function. They run only if the entry depends on them, since most are
// tests of the author's own.
#include <algorithm>

#include <wordram/programs/compiler/names.hpp>

namespace wordram::program {
namespace {

bool is_main_guard(const Statement& statement) {
    if (statement.kind != Statement::Kind::branch || statement.bodies.size() > 1) return false;
    const Expr& test = statement.parts[0];
    if (test.kind != Expr::Kind::comparison || test.operators != std::vector<std::string>{"=="})
        return false;
    return std::set{test.parts[0].text, test.parts[1].text} ==
           std::set<std::string>{"__name__", "__main__"};
}

std::set<std::string> names_in(const Statement& statement) {
    Mentions mentions;
    mentions.add(statement);
    std::set<std::string> names = mentions.all_used();
    names.insert(mentions.bound.begin(), mentions.bound.end());
    names.merge(mentions.assigned_globals);
    return names;
}

/// The names in the functions that it may call, and perhaps its own.
std::set<std::string> names_behind(const Statement& statement, const Space& top, bool with_own) {
    const std::set<std::string> own = names_in(statement);
    std::set<std::string> names = with_own ? own : std::set<std::string>{};
    for (std::vector<std::string> open{own.begin(), own.end()}; !open.empty();) {
        const auto found = top.mentions.bindings.find(open.back());
        open.pop_back();
        if (found == top.mentions.bindings.end()) continue;
        for (const Statement* binding : found->second) {
            // An assignment may be another name for a function.
            if (binding == nullptr || binding == &statement ||
                (!binding->definition && binding->kind != Statement::Kind::assign))
                continue;
            for (const std::string& further : binding->definition && !with_own
                                                  ? free_names(mentions_in(*binding->definition))
                                                  : names_in(*binding)) {
                if (names.insert(further).second) open.push_back(further);
            }
        }
    }
    return names;
}

/// Skipping it would change the draws that follow.
bool draws(const Statement& statement) {
    return statement.kind == Statement::Kind::assign && names_in(statement).contains("random");
}

/// Whether CPython would find a name of an annotation.
bool may_be_defined(const std::string& name, Compilation& compilation) {
    static const std::set<std::string> of_python{"object",   "bytes", "complex",  "frozenset",
                                                 "callable", "slice", "bytearray"};
    const auto hides_names = [](const Statement* each) {
        return each->kind == Statement::Kind::import &&
               (each->parts[0].text == "__future__" ||
                (each->text == "*" && each->parts[0].text != "wordram"));
    };
    Space& top = compilation.top;
    return of_python.contains(name) || top.mentions.bindings.contains(name) ||
           std::ranges::any_of(top.statements, hides_names) ||
           compilation.meaning_in(top, name).kind != Meaning::Kind::refused;
}

}  // namespace

void read_top_level(const Module& module, Space& space) {
    for (const Statement& statement : module.body) {
        (is_main_guard(statement) ? space.in_main_block : space.mentions).add(statement);
        if (!is_main_guard(statement)) space.statements.push_back(&statement);
    }
}

bool Compilation::is_needed(const Statement& statement) const {
    const auto has_global = [&](const Definition::Parameter& parameter) {
        return globals.contains(global_for(parameter));
    };
    const auto has_defaults = [&](const Statement* binding) {
        return binding != nullptr && binding->definition &&
               std::ranges::any_of(binding->definition->parameters, has_global);
    };
    return !globals.empty() &&
           std::ranges::any_of(names_behind(statement, top, true), [&](const std::string& name) {
               const auto next = globals.lower_bound(name + ".");
               return globals.contains(name) ||
                      (next != globals.end() && next->first.starts_with(name + ".")) ||
                      (top.mentions.bindings.contains(name) &&
                       std::ranges::any_of(top.mentions.bindings.at(name), has_defaults));
           });
}

void Compilation::check_order(const Statement& statement) {
    Mentions mentions;
    mentions.add(statement);
    if (!mentions.calls) return;
    for (const std::string& name : names_behind(statement, top, false)) {
        if (earlier_definition(name, {.space = &top, .at_top_level = statement.place}) != nullptr)
            note({statement.place,
                  "this runs between two definitions of `" + name + "`; rename one"});
    }
}

std::vector<Objection> warnings_on_top_level(Compilation& compilation) {
    using enum Statement::Kind;
    std::vector<Objection> warnings;
    for (const Statement* statement : compilation.top.statements) {
        const Statement::Kind kind = statement->kind;
        const bool acts = kind == expression || kind == branch || kind == loop || kind == each ||
                          kind == with || kind == insist || draws(*statement);
        if (!acts || compilation.is_needed(*statement) || !warnings.empty()) continue;
        warnings.emplace_back(statement->place,
                              "statements at the top level run only if " +
                                  compilation.program.functions[compilation.program.entry].name +
                                  " depends on them, so this one is skipped");
    }
    std::set<std::string> told;
    for (const Expr& annotation : compilation.module.annotations) {
        Mentions mentions;
        mentions.add(annotation);
        for (const std::string& name : mentions.used) {
            if (told.insert(name).second && !may_be_defined(name, compilation))
                warnings.emplace_back(annotation.place,
                                      "CPython would not find `" + name + "` in this annotation");
        }
    }
    return warnings;
}

}  // namespace wordram::program
