// The rules on references. One is free, so it must neither outlive its object nor hold data.
#include <clang/AST/DeclTemplate.h>
#include <clang/Basic/SourceManager.h>

#include <wordram/audit/inspector.hpp>

namespace wordram::audit {
namespace {

using llvm::dyn_cast;
using llvm::isa;

/// What a reference may refer to, or to a part of.
struct Referents {
    bool temporary = false;
    bool self = false;
    std::set<const clang::ValueDecl*> variables = {};
};

/// Calls are followed this deep.
constexpr int deepest_call = 4;

void add_referents(const clang::Expr* expression, int depth, Referents& found);

void add_returned(const clang::Stmt* code, int depth, Referents& found) {
    if (code == nullptr || isa<clang::LambdaExpr>(code)) return;
    if (const auto* exit = dyn_cast<clang::ReturnStmt>(code))
        return add_referents(exit->getRetValue(), depth, found);
    for (const clang::Stmt* part : code->children()) add_returned(part, depth, found);
}

void add_result(const clang::CallExpr& call, int depth, Referents& found) {
    const clang::FunctionDecl* callee = call.getDirectCallee();
    const clang::FunctionDecl* definition = nullptr;
    if (callee == nullptr || depth == deepest_call) return;
    if (callee->getBuiltinID() != 0 && call.getNumArgs() == 1)
        return add_referents(call.getArg(0), depth, found);
    if (!callee->hasBody(definition)) return;
    Referents returned;
    add_returned(definition->getBody(), depth + 1, returned);

    // An operator that is a member has its object as the first argument.
    const unsigned first =
        isa<clang::CXXOperatorCallExpr>(call) && isa<clang::CXXMethodDecl>(callee) ? 1 : 0;
    const auto* method = dyn_cast<clang::CXXMemberCallExpr>(&call);
    if (returned.self)
        add_referents(method != nullptr ? method->getImplicitObjectArgument() : call.getArg(0),
                      depth, found);
    for (unsigned i = 0; i < definition->getNumParams() && first + i < call.getNumArgs(); ++i) {
        if (returned.variables.contains(definition->getParamDecl(i)))
            add_referents(call.getArg(first + i), depth, found);
    }
}

void add_referents(const clang::Expr* expression, int depth, Referents& found) {
    using namespace clang;
    if (expression == nullptr) return;
    if (const auto* full = dyn_cast<FullExpr>(expression)) {
        add_referents(full->getSubExpr(), depth, found);
    } else if (const auto* bracket = dyn_cast<ParenExpr>(expression)) {
        add_referents(bracket->getSubExpr(), depth, found);
    } else if (const auto* cast = dyn_cast<CastExpr>(expression)) {
        add_referents(cast->getSubExpr(), depth, found);
    } else if (const auto* given = dyn_cast<CXXDefaultArgExpr>(expression)) {
        add_referents(given->getExpr(), depth, found);
    } else if (const auto* made = dyn_cast<MaterializeTemporaryExpr>(expression)) {
        found.temporary = found.temporary || made->getStorageDuration() == SD_FullExpression;
    } else if (const auto* choice = dyn_cast<ConditionalOperator>(expression)) {
        add_referents(choice->getTrueExpr(), depth, found);
        add_referents(choice->getFalseExpr(), depth, found);
    } else if (const auto* member = dyn_cast<MemberExpr>(expression)) {
        if (!member->getMemberDecl()->getType()->isReferenceType())
            add_referents(member->getBase(), depth, found);
    } else if (const auto* unary = dyn_cast<UnaryOperator>(expression)) {
        add_referents(unary->getSubExpr(), depth, found);
    } else if (const auto* call = dyn_cast<CallExpr>(expression)) {
        if (call->isGLValue()) add_result(*call, depth, found);
    } else if (const auto* name = dyn_cast<DeclRefExpr>(expression)) {
        const auto* variable = dyn_cast<VarDecl>(name->getDecl());
        if (variable == nullptr || name->refersToEnclosingVariableOrCapture()) return;
        if (found.variables.insert(variable).second && variable->isLocalVarDecl() &&
            variable->getType()->isReferenceType())
            add_referents(variable->getInit(), depth, found);
    }
    found.self = found.self || isa<CXXThisExpr>(expression);
}

/// The variable or member that an expression just names, or null.
const clang::ValueDecl* named_by(const clang::Expr* expression) {
    expression = expression->IgnoreParenImpCasts();
    if (const auto* member = dyn_cast<clang::MemberExpr>(expression))
        return isa<clang::CXXThisExpr>(member->getBase()->IgnoreParenImpCasts())
                   ? member->getMemberDecl()
                   : nullptr;
    const auto* name = dyn_cast<clang::DeclRefExpr>(expression);
    return name != nullptr ? name->getDecl() : nullptr;
}

/// The object of a call such as `todo.pop()`, or null.
const clang::ValueDecl* object_of(const clang::Stmt* code, llvm::StringRef method) {
    const auto* expression = dyn_cast<clang::Expr>(code);
    const auto* call = expression != nullptr
                           ? dyn_cast<clang::CXXMemberCallExpr>(expression->IgnoreImplicit())
                           : nullptr;
    return call != nullptr && call->getMethodDecl() != nullptr &&
                   call->getMethodDecl()->getNameAsString() == method
               ? named_by(call->getImplicitObjectArgument())
               : nullptr;
}

/// For a reference to `todo[todo.size() - 1]`, that is `todo`. Otherwise null.
const clang::ValueDecl* stack_under(const clang::VarDecl& variable, const Boundary& boundary) {
    using namespace clang;
    const auto operation = [](const Expr* it, OverloadedOperatorKind kind) {
        const auto* call = dyn_cast<CXXOperatorCallExpr>(it->IgnoreUnlessSpelledInSource());
        return call != nullptr && call->getOperator() == kind && call->getNumArgs() == 2 ? call
                                                                                         : nullptr;
    };
    if (!variable.getType()->isReferenceType() || !variable.hasInit()) return nullptr;
    const Expr* whole = variable.getInit()->IgnoreParenImpCasts();
    for (const MemberExpr* part = nullptr;
         (part = dyn_cast<MemberExpr>(whole->IgnoreImplicit())) != nullptr &&
         !part->getMemberDecl()->getType()->isReferenceType();)
        whole = part->getBase();
    const auto* item = operation(whole, OO_Subscript);
    if (item == nullptr || boundary.machine_name(item->getArg(0)->getType()) != "Stack")
        return nullptr;
    const auto* index = operation(item->getArg(1), OO_Minus);
    if (index == nullptr) return nullptr;
    const auto* one = dyn_cast<IntegerLiteral>(index->getArg(1)->IgnoreUnlessSpelledInSource());
    const ValueDecl* stack = named_by(item->getArg(0));
    return one != nullptr && one->getValue() == 1 &&
                   object_of(index->getArg(0)->IgnoreUnlessSpelledInSource(), "size") == stack
               ? stack
               : nullptr;
}

const clang::Stmt* first_use(const clang::Stmt* code, const clang::VarDecl& variable) {
    if (code == nullptr) return nullptr;
    const auto* name = dyn_cast<clang::DeclRefExpr>(code);
    if (name != nullptr) {
        const auto* binding = dyn_cast<clang::BindingDecl>(name->getDecl());
        if ((binding != nullptr ? binding->getDecomposedDecl() : name->getDecl()) == &variable)
            return code;
    }
    for (const clang::Stmt* part : code->children()) {
        if (const clang::Stmt* use = first_use(part, variable)) return use;
    }
    return nullptr;
}

const clang::CXXRecordDecl* class_of(clang::QualType type) {
    const auto* record =
        type.getNonReferenceType()->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
    return record != nullptr ? record->getDefinition() : nullptr;
}

/// The types of what an object is made of, references included.
std::vector<clang::QualType> parts_of(const clang::CXXRecordDecl& record,
                                      const Boundary& boundary) {
    std::vector<clang::QualType> parts;
    if (boundary.zone_of(record) == Zone::machine) {
        if (const auto* stack = dyn_cast<clang::ClassTemplateSpecializationDecl>(&record);
            stack != nullptr && record.getName() == "Stack")
            parts.push_back(stack->getTemplateArgs()[0].getAsType());
        return parts;
    }
    for (const clang::CXXBaseSpecifier& base : record.bases()) parts.push_back(base.getType());
    for (const clang::FieldDecl* field : record.fields()) parts.push_back(field->getType());
    return parts;
}

using Classes = std::set<const clang::CXXRecordDecl*>;

/// What the reference members of such an object refer to. The items of a Stack in it are apart.
void add_referred(clang::QualType type, const Boundary& boundary, Classes& referred) {
    const clang::CXXRecordDecl* record = class_of(type);
    if (record == nullptr) return;
    if (type->isReferenceType()) return void(referred.insert(record));
    if (boundary.machine_name(type) == "Stack") return;
    for (const clang::QualType part : parts_of(*record, boundary))
        add_referred(part, boundary, referred);
}

/// All that can be reached from such an object, and what of it lies in a Stack.
struct Reach {
    Classes all;
    Classes stacked;

    void add(clang::QualType type, const Boundary& boundary, bool is_stacked = false) {
        const clang::CXXRecordDecl* record = class_of(type);
        if (record == nullptr) return;
        const bool is_new = all.insert(record).second;
        if (!(is_stacked ? stacked.insert(record).second : is_new)) return;
        for (const clang::QualType part : parts_of(*record, boundary))
            add(part, boundary, is_stacked || boundary.zone_of(*record) == Zone::machine);
    }
};

/// Whether it is the same object for every item that is pushed on `stack`, which may be null.
bool is_fixed(const clang::Expr* expression, const clang::ValueDecl* stack,
              const Boundary& boundary) {
    using namespace clang;
    expression = expression->IgnoreParenImpCasts();
    const auto* local = llvm::dyn_cast_or_null<VarDecl>(stack);
    const bool is_local = local != nullptr && !local->getType()->isReferenceType();
    if (const auto* member = dyn_cast<MemberExpr>(expression))
        return is_fixed(member->getBase(), stack, boundary);
    if (isa<CXXThisExpr>(expression)) return is_local || llvm::isa_and_nonnull<FieldDecl>(stack);
    const ValueDecl* variable = named_by(expression);
    return variable != nullptr &&
           (!variable->getType()->isReferenceType() ||
            (is_local && boundary.context().getSourceManager().isBeforeInTranslationUnit(
                             variable->getLocation(), local->getLocation())));
}

/// Whether an argument of `push` can give each item another object of this class to refer to.
bool varies(const clang::Expr* argument, const clang::CXXRecordDecl* referred,
            const clang::ValueDecl* stack, const Boundary& boundary) {
    using namespace clang;
    argument = argument->IgnoreImplicit()->IgnoreParenCasts()->IgnoreImplicit();
    Reach reach;
    reach.add(argument->getType(), boundary);
    if (!reach.all.contains(referred)) return false;
    const auto any_varies = [&](const auto& parts) {
        return llvm::any_of(parts, [&](const Stmt* part) {
            return part != nullptr && varies(llvm::cast<Expr>(part), referred, stack, boundary);
        });
    };
    if (const auto* lambda = dyn_cast<LambdaExpr>(argument))
        return any_varies(lambda->capture_inits());
    if (isa<CXXConstructExpr, InitListExpr, CXXParenListInitExpr>(argument))
        return any_varies(argument->children());
    if (reach.stacked.contains(referred)) return true;

    // A variable that holds such a reference is only as fixed as what it was made from.
    Classes held;
    add_referred(argument->getType(), boundary, held);
    const auto* variable = llvm::dyn_cast_or_null<VarDecl>(named_by(argument));
    if (held.contains(referred) && variable != nullptr && variable->isLocalVarDecl() &&
        variable->hasInit())
        return varies(variable->getInit(), referred, stack, boundary);
    return !is_fixed(argument, stack, boundary);
}

}  // namespace

void Inspector::check_referent(const clang::Expr* bound, bool is_returned) {
    Referents found;
    add_referents(bound, 0, found);
    const auto ends_with_the_call = [](const clang::ValueDecl* it) {
        return !it->getType()->isReferenceType() &&
               llvm::cast<clang::VarDecl>(it)->hasLocalStorage();
    };
    if (found.temporary)
        report(Rule::lifetime, *bound,
               "this can refer to a temporary, which ends with the statement");
    else if (is_returned && llvm::any_of(found.variables, ends_with_the_call))
        report(Rule::lifetime, *bound, "this can refer to a variable that ends with the call");
}

void Inspector::check_popped(const clang::CompoundStmt& block) {
    for (const auto* at = block.body_begin(); at != block.body_end(); ++at) {
        const auto* declarations = dyn_cast<clang::DeclStmt>(*at);
        if (declarations == nullptr || !declarations->isSingleDecl()) continue;
        const auto* top = dyn_cast<clang::VarDecl>(declarations->getSingleDecl());
        const clang::ValueDecl* stack = top != nullptr ? stack_under(*top, boundary_) : nullptr;
        const auto* variable = llvm::dyn_cast_or_null<clang::VarDecl>(stack);
        bool is_popped = false;
        for (const auto* later = at + 1; stack != nullptr && later != block.body_end(); ++later) {
            if (const clang::Stmt* use = is_popped ? first_use(*later, *top) : nullptr) {
                report(Rule::lifetime, *use, "this refers to an item that was popped");
                break;
            }
            is_popped = is_popped || object_of(*later, "pop") == stack;
            // Anything else that it does to the stack may push.
            if (!is_popped && (variable == nullptr || first_use(*later, *variable) != nullptr))
                break;
        }
    }
}

void Inspector::check_pushed(const clang::CXXMemberCallExpr& call) {
    const clang::CXXMethodDecl* method = call.getMethodDecl();
    if (method == nullptr || boundary_.zone_of(*method) != Zone::machine ||
        method->getNameAsString() != "push")
        return;
    Classes referred;
    for (const clang::QualType item : parts_of(*method->getParent(), boundary_))
        add_referred(item, boundary_, referred);
    const clang::ValueDecl* stack = named_by(call.getImplicitObjectArgument());
    for (const clang::CXXRecordDecl* record : referred) {
        // There is only one tape.
        if (boundary_.zone_of(*record) == Zone::machine && record->getName() == "Tape") continue;
        for (const clang::Expr* argument : call.arguments()) {
            if (!varies(argument, record, stack, boundary_)) continue;
            report(Rule::kept_reference, call,
                   "each item of this Stack can refer to another " + shown(*record) +
                       ", and that choice is not charged");
        }
    }
}

}  // namespace wordram::audit
