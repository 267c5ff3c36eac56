#include <wordram/audit/inspector.hpp>

namespace wordram::audit {

void Inspector::inspect_unit() {
    inspect_declaration(*boundary_.context().getTranslationUnitDecl());
    // Bodies come last, when it is known which members and globals are rejected.
    for (; !waiting_.empty(); waiting_.pop_front()) {
        function_ = waiting_.front();
        if (boundary_.is_audited(*function_)) {
            inspect_function(*function_);
        } else {
            for (const clang::Stmt* part : code_of(*function_)) follow_machine_template(part);
        }
    }
}

void Inspector::report(Rule rule, clang::SourceLocation location, std::string message) {
    findings_.push_back(
        {place_of(location, boundary_.context().getSourceManager()), rule, std::move(message)});
}

void Inspector::report(Rule rule, const clang::Stmt& statement, std::string message) {
    if (mentions_rejected(&statement)) return;
    const auto* expression = llvm::dyn_cast<clang::Expr>(&statement);
    report(rule, expression != nullptr ? expression->getExprLoc() : statement.getBeginLoc(),
           std::move(message));
}

bool Inspector::mentions_rejected(const clang::Stmt* statement) const {
    if (statement == nullptr) return false;
    if (const auto* name = llvm::dyn_cast<clang::DeclRefExpr>(statement)) {
        return rejected_.contains(name->getDecl());
    }
    const auto* member = llvm::dyn_cast<clang::MemberExpr>(statement);
    if (member != nullptr && rejected_.contains(member->getMemberDecl())) return true;
    return llvm::any_of(statement->children(),
                        [&](const clang::Stmt* part) { return mentions_rejected(part); });
}

std::string shown(const clang::NamedDecl& declaration) {
    const auto* method = llvm::dyn_cast<clang::CXXMethodDecl>(&declaration);
    if (method != nullptr && method->getParent()->isLambda()) return "a lambda";
    if (llvm::isa<clang::VarDecl>(declaration) && declaration.isImplicit()) {
        return "the loop's hidden variable";
    }
    const std::string name = declaration.getNameAsString();
    return name.empty() ? "an unnamed variable" : '`' + name + '`';
}

std::string shown(clang::QualType type, const clang::ASTContext& context) {
    return '`' + type.getAsString(context.getPrintingPolicy()) + '`';
}

}  // namespace wordram::audit
