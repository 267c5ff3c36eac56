#include <clang/AST/Attr.h>

#include <wordram/audit/portability.hpp>

namespace wordram::audit {
namespace {

using llvm::dyn_cast;

/// Every charged type has a destructor, which gives its bits back.
bool is_charged(clang::QualType type) {
    return type.isDestructedType() != clang::QualType::DK_none;
}

const clang::Decl* variable_in(const clang::Expr* expression) {
    expression = expression->IgnoreParenImpCasts();
    if (const auto* member = dyn_cast<clang::MemberExpr>(expression))
        return member->getMemberDecl();
    const auto* name = dyn_cast<clang::DeclRefExpr>(expression);
    return name != nullptr ? name->getDecl() : nullptr;
}

bool may_be_elided(const clang::ReturnStmt& exit) {
    if (exit.getRetValue() == nullptr) return false;
    const auto* copy = dyn_cast<clang::CXXConstructExpr>(exit.getRetValue()->IgnoreImplicit());
    if (copy == nullptr || copy->getParenOrBraceRange().isValid() || !is_charged(copy->getType()) ||
        !copy->getConstructor()->isCopyOrMoveConstructor() ||
        copy->getConstructor()->hasAttr<clang::ErrorAttr>()) {
        return false;
    }
    const auto* variable = llvm::dyn_cast_or_null<clang::VarDecl>(variable_in(copy->getArg(0)));
    return variable != nullptr && variable->isLocalVarDecl() &&
           !variable->getType()->isReferenceType();
}

bool has_fixed_order(const clang::CallExpr& call) {
    using namespace clang;
    const auto* operation = dyn_cast<CXXOperatorCallExpr>(&call);
    return operation != nullptr &&
           (operation->isAssignmentOp() ||
            llvm::is_contained({OO_Subscript, OO_LessLess, OO_GreaterGreater},
                               operation->getOperator()));
}

/// The variables that a call is given without const. Indexing alone changes nothing.
void add_changes(const clang::CallExpr& call, std::set<const clang::Decl*>& changes) {
    std::vector<const clang::Expr*> arguments{call.arg_begin(), call.arg_end()};
    if (const auto* method = dyn_cast<clang::CXXMemberCallExpr>(&call)) {
        arguments.push_back(method->getImplicitObjectArgument());
    }
    const auto* operation = dyn_cast<clang::CXXOperatorCallExpr>(&call);
    if (operation != nullptr && operation->getOperator() == clang::OO_Subscript) return;
    const clang::FunctionDecl* callee = call.getDirectCallee();
    if (callee != nullptr && callee->getQualifiedNameAsString().starts_with("std::") &&
        llvm::is_contained<std::string>({"front", "back", "get"}, callee->getNameAsString()))
        return;
    for (const clang::Expr* argument : arguments) {
        if (argument != nullptr && argument->isLValue() &&
            !argument->getType().isConstQualified()) {
            changes.insert(variable_in(argument));
        }
    }
    changes.erase(nullptr);
}

}  // namespace

std::optional<Portability::Warning> Portability::check(const clang::Stmt& statement) {
    if (const auto* exit = dyn_cast<clang::ReturnStmt>(&statement)) {
        if (!may_be_elided(*exit)) return std::nullopt;
        return Warning{Rule::copy_elision,
                       "one compiler copies this variable and another does not"};
    }
    if (const auto* call = dyn_cast<clang::CallExpr>(&statement)) {
        if (!has_fixed_order(*call)) return check_order({call->getArgs(), call->getNumArgs()});
    }
    if (const auto* built = dyn_cast<clang::CXXConstructExpr>(&statement)) {
        if (!built->isListInitialization())
            return check_order({built->getArgs(), built->getNumArgs()});
    }
    return std::nullopt;
}

std::optional<Portability::Warning> Portability::check_order(
    llvm::ArrayRef<const clang::Expr*> arguments) {
    std::vector<Conduct> conducts(arguments.size());
    for (std::size_t i = 0; i < arguments.size(); ++i) add_conduct(arguments[i], conducts[i]);
    const auto warning = [](const std::string& outcome) {
        return Warning{Rule::evaluation_order,
                       outcome + " depends on which argument the compiler evaluates first"};
    };
    for (const Conduct& one : conducts) {
        for (const Conduct& other : conducts) {
            if (&one == &other) continue;
            const auto is_shared = [&](const clang::Decl* it) {
                return other.mentions.contains(it);
            };
            if (llvm::any_of(one.changes, is_shared)) return warning("the result");
            if (one.consumes && other.consumes) return warning("the order of reads and draws");
            if (one.borrows && other.holds) return warning("the peak");
        }
    }
    return std::nullopt;
}

void Portability::add_conduct(const clang::Stmt* code, Conduct& conduct) {
    if (code == nullptr || llvm::isa<clang::LambdaExpr>(code)) return;
    if (const auto* call = dyn_cast<clang::CallExpr>(code)) {
        add_changes(*call, conduct.changes);
        if (call->getDirectCallee() != nullptr) add_call(*call->getDirectCallee(), conduct);
    } else if (const auto* built = dyn_cast<clang::CXXConstructExpr>(code)) {
        conduct.holds = conduct.holds || is_charged(built->getType());
        add_call(*built->getConstructor(), conduct);
    } else if (const auto* expression = dyn_cast<clang::Expr>(code)) {
        conduct.mentions.insert(variable_in(expression));
    }
    for (const clang::Stmt* part : code->children()) add_conduct(part, conduct);
}

void Portability::add_call(const clang::FunctionDecl& callee, Conduct& conduct) {
    if (!boundary_.is_audited(callee)) {
        const std::string name = callee.getQualifiedNameAsString();
        conduct.consumes = conduct.consumes || name == "wordram::random_word" ||
                           (name.starts_with("wordram::Tape::") && !name.ends_with("size"));
        return;
    }
    const clang::FunctionDecl* definition = nullptr;
    if (!callee.hasBody(definition)) {
        conduct.borrows = true;
        return;
    }
    const auto [known, is_new] = functions_.try_emplace(definition);
    Conduct& inner = known->second;
    if (is_new) {
        for (const clang::Stmt* part : code_of(*definition)) add_conduct(part, inner);
    }
    conduct.borrows = conduct.borrows || inner.holds || inner.borrows;
    conduct.consumes = conduct.consumes || inner.consumes;
}

}  // namespace wordram::audit
