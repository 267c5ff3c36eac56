// The rules on what an algorithm keeps: variables, parameters, members, captures and results.
#include <clang/AST/DeclFriend.h>
#include <clang/AST/DeclTemplate.h>

#include <wordram/audit/inspector.hpp>

namespace wordram::audit {
namespace {

using llvm::dyn_cast;
using llvm::isa;

/// The declarations that stand inside a namespace or a friend declaration, or come from a template.
std::vector<const clang::Decl*> declarations_within(const clang::Decl& outer) {
    const auto all = [](const auto& range) {
        return std::vector<const clang::Decl*>(range.begin(), range.end());
    };
    if (const auto* it = dyn_cast<clang::FunctionTemplateDecl>(&outer))
        return all(it->specializations());
    if (const auto* it = dyn_cast<clang::ClassTemplateDecl>(&outer))
        return all(it->specializations());
    if (const auto* it = dyn_cast<clang::VarTemplateDecl>(&outer))
        return all(it->specializations());
    if (const auto* it = dyn_cast<clang::FriendDecl>(&outer)) {
        if (it->getFriendDecl() != nullptr) return {it->getFriendDecl()};
    }
    if (isa<clang::TranslationUnitDecl, clang::NamespaceDecl, clang::LinkageSpecDecl>(outer)) {
        return all(llvm::cast<clang::DeclContext>(outer).decls());
    }
    return {};
}

bool is_table(const clang::VarDecl& variable, const Boundary& boundary) {
    const clang::QualType type = variable.getType();
    if (!boundary.objection_to(type) || type->isArithmeticType()) return false;
    if (variable.isConstexpr()) return true;
    return type.isConstant(boundary.context()) &&
           (variable.hasGlobalStorage() || type->isArrayType());
}

/// It stands for one of the functions that the program's text names.
bool is_function_parameter(const clang::ValueDecl& variable) {
    const clang::QualType type = variable.getType().getNonReferenceType();
    return isa<clang::ParmVarDecl>(variable) &&
           (type->isFunctionType() || type->isFunctionPointerType());
}

bool is_postfix_marker(const clang::FunctionDecl& function, const clang::ParmVarDecl& parameter) {
    const auto symbol = function.getOverloadedOperator();
    return (symbol == clang::OO_PlusPlus || symbol == clang::OO_MinusMinus) &&
           parameter.getName().empty();
}

}  // namespace

void Inspector::inspect_declaration(const clang::Decl& declaration) {
    for (const clang::Decl* inner : declarations_within(declaration)) inspect_declaration(*inner);
    if (isa<clang::FileScopeAsmDecl>(declaration) && boundary_.is_audited(declaration)) {
        report(Rule::assembly, declaration.getLocation(), "inline assembly runs on the host");
    }
    if (declaration.isTemplated()) return;
    if (const auto* record = dyn_cast<clang::CXXRecordDecl>(&declaration)) {
        inspect_record(*record);
    } else if (const auto* function = dyn_cast<clang::FunctionDecl>(&declaration)) {
        if (boundary_.is_audited(*function) && !runs_only_when_called(*function))
            schedule(*function);
    } else if (const auto* variable = dyn_cast<clang::VarDecl>(&declaration)) {
        if (boundary_.is_audited(*variable)) inspect_variable(*variable);
    }
}

/// A constexpr function over host types may well serve constant expressions alone.
bool Inspector::runs_only_when_called(const clang::FunctionDecl& function) const {
    const auto is_host = [&](clang::QualType type) {
        return boundary_.objection_to(type) == Rule::host_type;
    };
    return function.isConstexpr() && is_host(function.getReturnType()) &&
           llvm::all_of(function.parameters(),
                        [&](const auto* it) { return is_host(it->getType()); });
}

void Inspector::inspect_record(const clang::CXXRecordDecl& record) {
    const clang::CXXRecordDecl* definition = record.getDefinition();
    if (definition == nullptr || definition->isLambda() || !boundary_.is_audited(*definition) ||
        !seen_.insert(definition).second) {
        return;
    }
    if (definition->isUnion()) {
        report(Rule::cast, definition->getLocation(), "a union reads one type as another");
    }
    if (definition->isDynamicClass()) {
        report(Rule::host_type, definition->getLocation(),
               shown(record) + " has virtual members, and so a hidden pointer");
    }
    for (const clang::CXXBaseSpecifier& base : definition->bases()) {
        check_storage(base.getType(), base.getBeginLoc(), "a base of " + shown(record));
    }
    for (const clang::FieldDecl* field : definition->fields()) {
        if (!check_storage(field->getType(), field->getLocation(), "the member " + shown(*field))) {
            rejected_.insert(field);
        }
    }
    for (const clang::Decl* member : definition->decls()) {
        if (!member->isImplicit()) inspect_declaration(*member);
    }
}

bool Inspector::check_storage(clang::QualType type, clang::SourceLocation location,
                              const std::string& what) {
    if (const auto* record = type.getNonReferenceType()->getAsCXXRecordDecl())
        inspect_record(*record);
    const std::optional<Rule> broken = boundary_.objection_to(type);
    if (!broken) return true;
    const std::string kind = shown(type, boundary_.context());
    report(*broken, location,
           *broken == Rule::host_type
               ? what + " has the type " + kind + ", which the meter cannot see"
               : what + " keeps a " + kind + " beyond its expression, where it is not charged");
    return false;
}

std::string Inspector::instantiation() const {
    if (function_ == nullptr || function_->getPointOfInstantiation().isInvalid()) return {};
    const Place call =
        place_of(function_->getPointOfInstantiation(), boundary_.context().getSourceManager());
    return ", as called from " + call.file + ":" + std::to_string(call.line) + ",";
}

void Inspector::inspect_variable(const clang::VarDecl& variable) {
    if (!seen_.insert(&variable).second || is_function_parameter(variable)) return;
    const clang::SourceLocation location = variable.getLocation();
    bool accepted = false;
    if (boundary_.is_named_constant(variable)) {
        if (!variable.getType()->isRecordType()) return;
        accepted = true;
    } else if (is_table(variable, boundary_)) {
        report(Rule::constant_table, location, shown(variable) + " is memory that is not charged");
    } else if (variable.hasGlobalStorage()) {
        report(Rule::global_state, location, shown(variable) + " lives outside the workspace");
    } else {
        accepted = check_storage(variable.getType(), location, shown(variable) + instantiation());
    }
    if (!accepted) rejected_.insert(&variable);
    if (isa<clang::ParmVarDecl>(variable)) return;

    // Building a host object is part of the same mistake, but its arguments may hold others.
    const clang::Expr* initialiser = variable.getInit();
    if (!accepted && initialiser != nullptr &&
        isa<clang::CXXConstructExpr, clang::InitListExpr>(initialiser->IgnoreImplicit())) {
        for (const clang::Stmt* argument : initialiser->IgnoreImplicit()->children())
            inspect(argument);
    } else {
        inspect(initialiser);
    }
    if (accepted && initialiser != nullptr) check_what_it_refers_to(variable);
    if (const auto* whole = dyn_cast<clang::DecompositionDecl>(&variable)) {
        for (const clang::BindingDecl* part : whole->bindings()) {
            if (const clang::VarDecl* holder = part->getHoldingVar()) inspect_variable(*holder);
        }
    }
}

void Inspector::check_what_it_refers_to(const clang::VarDecl& variable) {
    if (variable.getType()->isReferenceType()) check_referent(variable.getInit(), false);
    if (const auto* built = dyn_cast<clang::CXXConstructExpr>(variable.getInit()->IgnoreImplicit()))
        check_kept_references(*built, variable.getLocation());
}

void Inspector::inspect_signature(const clang::FunctionDecl& function) {
    const clang::SourceLocation location = function.getLocation();
    for (const clang::ParmVarDecl* parameter : function.parameters()) {
        if (!is_postfix_marker(function, *parameter)) inspect_variable(*parameter);
    }
    if (function.isVariadic()) {
        report(Rule::host_type, location, shown(function) + " takes host values through `...`");
    }
    const clang::QualType result = function.getReturnType();
    // A cell would outlive the function's own array.
    const llvm::StringRef name = boundary_.machine_name(result);
    const bool is_fleeting =
        !result->isReferenceType() && (name == "Value" || name == "Key" || name == "Former");
    if (!result->isVoidType() && !result->isBooleanType() && !is_fleeting) {
        check_storage(result, location, "the result of " + shown(function));
    }
    if (isa<clang::CXXDestructorDecl>(function) ||
        function.getType()->castAs<clang::FunctionProtoType>()->isNothrow()) {
        report(Rule::exception, location, "a fault cannot unwind through " + shown(function));
    }
}

void Inspector::inspect_function(const clang::FunctionDecl& function) {
    graph_.define(identify(function).symbol);
    if (!function.isDefaulted() && (!function.isImplicit() || function.isOverloadedOperator())) {
        inspect_signature(function);
    }
    if (const auto* constructor = dyn_cast<clang::CXXConstructorDecl>(&function)) {
        for (const clang::CXXCtorInitializer* member : constructor->inits()) {
            if (!rejected_.contains(member->getMember())) inspect(member->getInit());
        }
    }
    inspect(function.getBody());
}

void Inspector::inspect_lambda(const clang::LambdaExpr& lambda) {
    auto field = lambda.getLambdaClass()->field_begin();
    for (const clang::LambdaCapture& capture : lambda.captures()) {
        const clang::QualType type = (*field++)->getType();
        if (!capture.capturesVariable() || is_function_parameter(*capture.getCapturedVar()))
            continue;
        const clang::ValueDecl& captured = *capture.getCapturedVar();
        const auto* variable = dyn_cast<clang::VarDecl>(&captured);
        if (variable != nullptr && boundary_.is_named_constant(*variable) && !lambda.isMutable())
            continue;
        if (type->isReferenceType() && rejected_.contains(&captured)) continue;
        if (!check_storage(type, capture.getLocation(), "the capture " + shown(captured))) {
            rejected_.insert(&captured);
        }
    }
    for (const clang::Expr* initialiser : lambda.capture_inits()) inspect(initialiser);
    if (const clang::FunctionTemplateDecl* generic = lambda.getDependentCallOperator()) {
        for (const clang::FunctionDecl* instance : generic->specializations()) schedule(*instance);
    } else {
        schedule(*lambda.getCallOperator());
    }
}

}  // namespace wordram::audit
