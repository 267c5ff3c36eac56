// The walk over one translation unit. It accepts what it knows to be metered and rejects the rest.
//
// declarations.cpp checks what is kept, statements.cpp what is done, calls.cpp what is called,
// and references.cpp what is referred to.
// Templates are checked as instantiated, since only then are their types known.
#pragma once

#include <deque>
#include <set>
#include <string>
#include <vector>

#include <clang/AST/ExprCXX.h>
#include <clang/AST/Mangle.h>

#include <wordram/audit/boundary.hpp>
#include <wordram/audit/call_graph.hpp>
#include <wordram/audit/free_loops.hpp>
#include <wordram/audit/portability.hpp>

namespace wordram::audit {

class Inspector {
public:
    Inspector(const Boundary& boundary, CallGraph& graph, std::vector<Finding>& findings)
        : boundary_(boundary),
          graph_(graph),
          findings_(findings),
          symbols_(boundary.context()),
          portability_(boundary),
          free_loops_(boundary) {}

    void inspect_unit();

private:
    // Declarations.
    void inspect_declaration(const clang::Decl& declaration);
    void inspect_record(const clang::CXXRecordDecl& record);
    void inspect_variable(const clang::VarDecl& variable);
    void check_what_it_refers_to(const clang::VarDecl& variable);
    void inspect_function(const clang::FunctionDecl& function);
    void inspect_signature(const clang::FunctionDecl& function);
    void inspect_lambda(const clang::LambdaExpr& lambda);
    /// Returns whether an object of this type may be kept. `what` names it in the finding.
    bool check_storage(clang::QualType type, clang::SourceLocation location,
                       const std::string& what);
    /// Where the template being walked got its types, as a clause for a finding; or nothing.
    [[nodiscard]] std::string instantiation() const;
    [[nodiscard]] bool runs_only_when_called(const clang::FunctionDecl& function) const;

    // Statements and expressions.
    void inspect(const clang::Stmt* statement);
    void inspect_block(const clang::CompoundStmt& block);
    void check_construct(const clang::Stmt& statement);
    void check_cast(const clang::CastExpr& cast);
    void check_operator(const clang::Expr& operation);
    void check_use(const clang::ValueDecl& declaration, const clang::Expr& use);

    // References.
    void check_referent(const clang::Expr* bound, bool is_returned);
    void check_popped(const clang::CompoundStmt& block);
    void check_pushed(const clang::CXXMemberCallExpr& call);

    // Calls.
    void check_call(const clang::FunctionDecl& callee, const clang::Expr& call);
    void check_kept_references(const clang::CXXConstructExpr& built,
                               clang::SourceLocation location);
    void follow(const clang::FunctionDecl& callee, clang::SourceLocation location);
    void follow_machine_template(const clang::Stmt* statement);
    void schedule(const clang::FunctionDecl& function);
    Function identify(const clang::FunctionDecl& function);

    void report(Rule rule, clang::SourceLocation location, std::string message);
    /// Keeps quiet about the uses of a variable that is rejected already.
    void report(Rule rule, const clang::Stmt& statement, std::string message);
    [[nodiscard]] bool mentions_rejected(const clang::Stmt* statement) const;

    const Boundary& boundary_;
    CallGraph& graph_;
    std::vector<Finding>& findings_;
    clang::ASTNameGenerator symbols_;
    Portability portability_;
    FreeLoops free_loops_;

    std::set<const clang::Decl*> seen_;
    std::set<const clang::Decl*> rejected_;
    std::deque<const clang::FunctionDecl*> waiting_;
    const clang::FunctionDecl* function_ = nullptr;  ///< The one being walked.
    bool framed_ = false;                            ///< Whether a Frame of it is in scope.
};

/// The name in backticks, or a description if it has no name that its author wrote.
std::string shown(const clang::NamedDecl& declaration);
std::string shown(clang::QualType type, const clang::ASTContext& context);

}  // namespace wordram::audit
