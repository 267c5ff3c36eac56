// The rule on what an algorithm calls, and the making of the call graph.
#include <clang/Basic/Builtins.h>

#include <wordram/audit/inspector.hpp>

namespace wordram::audit {

namespace {

bool is_only_a_cast(const clang::FunctionDecl& callee) {
    const unsigned builtin = callee.getBuiltinID();
    return builtin == clang::Builtin::BImove || builtin == clang::Builtin::BIforward ||
           builtin == clang::Builtin::BIas_const;
}

/// Whether the constructor binds a reference member to this parameter.
bool keeps_reference(const clang::CXXConstructorDecl& constructor, unsigned index) {
    const auto* definition =
        llvm::cast_or_null<clang::CXXConstructorDecl>(constructor.getDefinition());
    if (definition == nullptr || index >= definition->getNumParams()) return false;
    return llvm::any_of(definition->inits(), [&](const clang::CXXCtorInitializer* member) {
        const clang::Expr* value = member->getInit()->IgnoreImplicit();
        if (const auto* braces = llvm::dyn_cast<clang::InitListExpr>(value);
            braces != nullptr && braces->getNumInits() == 1)
            value = braces->getInit(0)->IgnoreImplicit();
        const auto* name = llvm::dyn_cast<clang::DeclRefExpr>(value);
        return member->isMemberInitializer() && member->getMember()->getType()->isReferenceType() &&
               name != nullptr && name->getDecl() == definition->getParamDecl(index);
    });
}

}  // namespace

void Inspector::check_kept_references(const clang::CXXConstructExpr& built,
                                      clang::SourceLocation location) {
    for (unsigned i = 0; i < built.getNumArgs(); ++i) {
        if (llvm::isa<clang::MaterializeTemporaryExpr>(built.getArg(i)) &&
            boundary_.is_audited(*built.getConstructor()) &&
            keeps_reference(*built.getConstructor(), i)) {
            report(Rule::lifetime, location,
                   "this object keeps a reference to a temporary, which ends first");
        }
    }
}

void Inspector::check_call(const clang::FunctionDecl& callee, const clang::Expr& call) {
    if (is_only_a_cast(callee)) return;
    if (llvm::isa<clang::CXXDestructorDecl>(callee)) {
        report(Rule::lifetime, call, "calling a destructor frees bits that can still be read");
    } else if (callee.getQualifiedNameAsString() == "wordram::Value::operator=") {
        report(Rule::stored_value, call, "assigning to a Value is not charged");
    } else if (boundary_.is_audited(callee) || boundary_.is_instruction(callee) ||
               boundary_.is_helper(callee)) {
        follow(callee, call.getExprLoc());
    } else {
        const auto* constructor = llvm::dyn_cast<clang::CXXConstructorDecl>(&callee);
        const clang::NamedDecl& named =
            constructor != nullptr ? llvm::cast<clang::NamedDecl>(*constructor->getParent())
                                   : callee;
        if (callee.getNameAsString() == "__assert_fail") {
            return report(Rule::host_call, call,
                          "`assert` is the host's; the machine has require()");
        }
        report(Rule::host_call, call,
               "`" + named.getQualifiedNameAsString() + "` is neither the machine's nor audited");
    }
}

void Inspector::follow(const clang::FunctionDecl& callee, clang::SourceLocation location) {
    const Zone zone = boundary_.zone_of(callee);
    // Of the machine's functions only templates, such as Stack::push, can lead back to the user's.
    if (zone == Zone::host ? !boundary_.is_helper(callee)
                           : zone == Zone::machine && !callee.isTemplateInstantiation())
        return;
    if (const auto* method = llvm::dyn_cast<clang::CXXMethodDecl>(&callee)) {
        inspect_record(*method->getParent());
    }
    schedule(callee);
    if (function_ == nullptr) return;
    const auto* method = llvm::dyn_cast<clang::CXXMethodDecl>(function_);
    const bool in_lambda = method != nullptr && method->getParent()->isLambda();
    const bool in_template_of_ours =
        function_->isTemplateInstantiation() && boundary_.zone_of(*function_) != Zone::own;
    graph_.add({.caller = identify(*function_),
                .callee = identify(callee),
                .place = place_of(location, boundary_.context().getSourceManager()),
                .framed = framed_,
                .passes_through = in_lambda || in_template_of_ours,
                .needs_definition = zone == Zone::own && !callee.isDefaulted()});
}

void Inspector::follow_machine_template(const clang::Stmt* statement) {
    if (statement == nullptr) return;
    if (const auto* call = llvm::dyn_cast<clang::CallExpr>(statement)) {
        if (call->getDirectCallee() != nullptr)
            follow(*call->getDirectCallee(), call->getExprLoc());
    } else if (const auto* built = llvm::dyn_cast<clang::CXXConstructExpr>(statement)) {
        follow(*built->getConstructor(), built->getExprLoc());
        check_kept_references(*built, built->getConstructor()->getLocation());
    } else if (llvm::isa<clang::CXXDefaultInitExpr, clang::CXXDefaultArgExpr>(statement)) {
        inspect(statement);
    }
    for (const clang::Stmt* part : statement->children()) follow_machine_template(part);
}

void Inspector::schedule(const clang::FunctionDecl& function) {
    const clang::FunctionDecl* definition = nullptr;
    if (function.hasBody(definition) && seen_.insert(definition).second)
        waiting_.push_back(definition);
}

Function Inspector::identify(const clang::FunctionDecl& function) {
    const clang::SourceManager& sources = boundary_.context().getSourceManager();
    std::string symbol = symbols_.getName(&function);
    if (!function.isExternallyVisible()) {
        symbol +=
            " in " + place_of(sources.getLocForStartOfFile(sources.getMainFileID()), sources).file;
    }
    return {symbol, shown(function)};
}

}  // namespace wordram::audit
