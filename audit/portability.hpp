// The two freedoms of a C++ compiler that can move a count: eliding the copy of a returned
// variable, and choosing the order of a call's arguments.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include <clang/AST/ExprCXX.h>

#include <wordram/audit/boundary.hpp>

namespace wordram::audit {

class Portability {
public:
    struct Warning {
        Rule rule;
        std::string message;
    };

    explicit Portability(const Boundary& boundary) : boundary_(boundary) {}

    /// Looks at this node alone, not at the statements within it.
    std::optional<Warning> check(const clang::Stmt& statement);

private:
    /// What evaluating some code does, as far as the order matters.
    struct Conduct {
        bool holds = false;     ///< It makes a charged object that lasts.
        bool borrows = false;   ///< It calls a function that makes one.
        bool consumes = false;  ///< It uses the tape or the random generator.
        std::set<const clang::Decl*> changes;
        std::set<const clang::Decl*> mentions;
    };

    std::optional<Warning> check_order(llvm::ArrayRef<const clang::Expr*> arguments);
    void add_conduct(const clang::Stmt* code, Conduct& conduct);
    void add_call(const clang::FunctionDecl& callee, Conduct& conduct);

    const Boundary& boundary_;
    std::map<const clang::FunctionDecl*, Conduct> functions_;
};

}  // namespace wordram::audit
