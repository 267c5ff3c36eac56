// Loops that can go round without a step, which no budget would stop.
#pragma once

#include <map>
#include <set>

#include <wordram/audit/boundary.hpp>

namespace wordram::audit {

/// In doubt it takes code to be charged, so it accuses no honest loop.
class FreeLoops {
public:
    explicit FreeLoops(const Boundary& boundary) : boundary_(boundary) {}

    /// Whether it is such a loop, or a block in which a `goto` makes one.
    bool is_one(const clang::Stmt& statement);

private:
    /// The ways to leave a statement with nothing charged.
    struct Exits {
        bool ends = false;
        bool continues = false;
        bool breaks = false;
        bool returns = false;
        std::set<const clang::LabelDecl*> jumps = {};

        void add(const Exits& more);
    };

    Exits exits_of(const clang::Stmt* statement);
    Exits exits_of_all(llvm::ArrayRef<const clang::Stmt*> statements);
    Exits exits_of_branch(const clang::IfStmt& branch);
    /// Whether evaluating it always takes a step.
    bool charges(const clang::Stmt* code);
    bool charges(const clang::FunctionDecl& function);
    [[nodiscard]] bool can_be(bool outcome, const clang::Expr* test) const;

    const Boundary& boundary_;
    std::map<const clang::FunctionDecl*, bool> functions_;
};

}  // namespace wordram::audit
