// The names that a stretch of code binds and uses, by Python's rules of scope.
#pragma once

#include <map>

#include <wordram/programs/syntax/tree.hpp>

namespace wordram::program {

struct Mentions {
    void add(const Statement& statement);
    void add(const Block& block);
    void add(const Expr& expression);

    /// The names that its own code and its inner functions use.
    [[nodiscard]] std::set<std::string> all_used() const;

    /// Assigned, deleted, defined or imported, in the order of their first binding.
    std::vector<std::string> bound;
    /// For each of those, the statements that bind it. A `:=` or a parameter is null.
    std::map<std::string, std::vector<const Statement*>> bindings;
    std::set<std::string> used;         ///< By its own code.
    std::set<std::string> used_within;  ///< By its inner functions, which do not bind them.
    std::set<std::string> globals;      ///< Declared so.
    std::set<std::string> nonlocals;
    std::set<std::string> assigned_globals;  ///< Declared `global` here or in an inner function.
    std::set<std::string> assigned_within;   ///< Declared `nonlocal` in an inner function.
    std::set<std::string> walrus_targets;
    /// The attributes that are assigned, each with the name of the variable before the dot, if any.
    std::vector<std::pair<std::string, std::string>> fields;
    bool yields = false;
    bool calls = false;

    void bind(const std::string& name, const Statement* statement);

private:
    void add_target(const Expr& target, const Statement* statement);
    void add_comprehension(const Expr& comprehension);
    void add_inner(const Definition& definition);

    std::vector<std::string> hidden_;  ///< The variables of the comprehensions that are open.
};

/// Of a function's parameters and body.
Mentions mentions_in(const Definition& function);
/// The names that a function uses and does not bind.
std::set<std::string> free_names(const Mentions& of_function);
/// The variables that an assignment to it binds.
std::vector<std::string> names_in_target(const Expr& target);

}  // namespace wordram::program
