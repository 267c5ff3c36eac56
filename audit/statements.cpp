// The rules on what an algorithm does. Only control flow and the logic of tests are free.
#include <clang/AST/StmtCXX.h>

#include <wordram/audit/inspector.hpp>

namespace wordram::audit {
namespace {

using llvm::dyn_cast;
using llvm::isa;

/// Whether the program's text fixes its value, so that it is no work at run time.
bool is_constant(const clang::Stmt& statement, const clang::ASTContext& context) {
    const auto* expression = dyn_cast<clang::Expr>(&statement);
    if (expression == nullptr || expression->isValueDependent()) return false;
    if (!expression->isPRValue() && !isa<clang::CallExpr>(expression)) return false;
    const clang::QualType type = expression->getType();
    clang::Expr::EvalResult result;
    return (type->isArithmeticType() || type->isEnumeralType()) &&
           expression->EvaluateAsRValue(result, context) && !result.HasSideEffects;
}

bool is_control_flow(const clang::Stmt& it) {
    using namespace clang;
    return isa<NullStmt, IfStmt, ForStmt, CXXForRangeStmt, WhileStmt, DoStmt, SwitchStmt,
               SwitchCase, BreakStmt, ContinueStmt, GotoStmt, LabelStmt, ReturnStmt, AttributedStmt,
               ConditionalOperator>(it);
}

/// Nodes that only wrap, name or label something, and do nothing themselves.
bool is_inert(const clang::Stmt& it) {
    using namespace clang;
    return isa<ParenExpr, FullExpr, MaterializeTemporaryExpr, CXXBindTemporaryExpr, CXXThisExpr,
               StringLiteral, SubstNonTypeTemplateParmExpr, CXXRewrittenBinaryOperator,
               ImplicitValueInitExpr, CXXNullPtrLiteralExpr, PredefinedExpr, ArrayInitLoopExpr,
               ArrayInitIndexExpr, OpaqueValueExpr>(it);
}

bool is_test(const clang::Expr* operand) {
    return operand->IgnoreParenImpCasts()->getType()->isBooleanType();
}

bool is_free(const clang::BinaryOperator& operation) {
    return operation.isLogicalOp() || operation.isCommaOp() ||
           (operation.isEqualityOp() && is_test(operation.getLHS()) &&
            is_test(operation.getRHS())) ||
           (operation.isEqualityOp() &&
            isa<clang::CXXThisExpr>(operation.getLHS()->IgnoreParenImpCasts()));
}

bool is_free(const clang::UnaryOperator& operation) {
    const clang::Expr* operand = operation.getSubExpr()->IgnoreParenImpCasts();
    // An address is harmless, since nothing may store it, compute with it or follow it.
    return operation.getOpcode() == clang::UO_LNot || operation.getOpcode() == clang::UO_AddrOf ||
           operation.getOpcode() == clang::UO_Extension || isa<clang::CXXThisExpr>(operand) ||
           operand->getType()->isFunctionType();
}

bool drops_const(const clang::CastExpr& cast) {
    return cast.isGLValue() && cast.getSubExpr()->getType().isConstQualified() &&
           !cast.getType().isConstQualified();
}

}  // namespace

void Inspector::inspect(const clang::Stmt* statement) {
    if (statement == nullptr || is_constant(*statement, boundary_.context())) return;
    if (free_loops_.is_one(*statement)) {
        report(Rule::free_loop, *statement,
               "a loop here can go round without a step, so no budget would stop it");
    }
    if (const auto* block = dyn_cast<clang::CompoundStmt>(statement)) {
        check_popped(*block);
        inspect_block(*block);
    } else if (const auto* declarations = dyn_cast<clang::DeclStmt>(statement)) {
        for (const clang::Decl* declaration : declarations->decls())
            inspect_declaration(*declaration);
    } else if (const auto* lambda = dyn_cast<clang::LambdaExpr>(statement)) {
        inspect_lambda(*lambda);
    } else if (const auto* argument = dyn_cast<clang::CXXDefaultArgExpr>(statement)) {
        if (boundary_.is_audited(*argument->getParam())) inspect(argument->getExpr());
    } else if (const auto* member = dyn_cast<clang::CXXDefaultInitExpr>(statement)) {
        if (boundary_.is_audited(*member->getField())) inspect(member->getExpr());
    } else if (const auto* handler = dyn_cast<clang::CXXCatchStmt>(statement)) {
        inspect(handler->getHandlerBlock());
    } else {
        check_construct(*statement);
        if (const auto* call = dyn_cast<clang::CXXMemberCallExpr>(statement)) check_pushed(*call);
        if (const auto* exit = dyn_cast<clang::ReturnStmt>(statement);
            exit != nullptr && function_ != nullptr &&
            function_->getReturnType()->isReferenceType())
            check_referent(exit->getRetValue(), true);
        if (const auto warning = portability_.check(*statement)) {
            report(warning->rule, *statement, warning->message);
        }
        for (const clang::Stmt* part : statement->children()) inspect(part);
    }
}

void Inspector::inspect_block(const clang::CompoundStmt& block) {
    const auto is_frame = [&](const clang::Decl* declaration) {
        const auto* variable = dyn_cast<clang::VarDecl>(declaration);
        return variable != nullptr && boundary_.machine_name(variable->getType()) == "Frame";
    };
    const bool was_framed = framed_;
    for (const clang::Stmt* statement : block.body()) {
        inspect(statement);
        const auto* declarations = dyn_cast<clang::DeclStmt>(statement);
        if (declarations != nullptr && llvm::any_of(declarations->decls(), is_frame))
            framed_ = true;
    }
    framed_ = was_framed;
}

void Inspector::check_construct(const clang::Stmt& statement) {
    using namespace clang;
    const SourceLocation start = statement.getBeginLoc();
    if (const auto* name = dyn_cast<DeclRefExpr>(&statement)) {
        check_use(*name->getDecl(), *name);
    } else if (const auto* member = dyn_cast<MemberExpr>(&statement)) {
        check_use(*member->getMemberDecl(), *member);
    } else if (const auto* built = dyn_cast<CXXConstructExpr>(&statement)) {
        check_call(*built->getConstructor(), *built);
    } else if (const auto* inherited = dyn_cast<CXXInheritedCtorInitExpr>(&statement)) {
        check_call(*inherited->getConstructor(), *inherited);
    } else if (const auto* cast = dyn_cast<CastExpr>(&statement)) {
        check_cast(*cast);
    } else if (isa<CallExpr, UnaryOperator, BinaryOperator, ArraySubscriptExpr, InitListExpr,
                   CXXParenListInitExpr>(statement)) {
        check_operator(llvm::cast<Expr>(statement));
    } else if (isa<CXXNewExpr, CXXDeleteExpr>(statement)) {
        report(Rule::host_memory, start, "`new` and `delete` manage memory that is not charged");
    } else if (isa<AsmStmt>(statement)) {
        report(Rule::assembly, start, "inline assembly runs on the host");
    } else if (isa<CXXThrowExpr, CXXTryStmt>(statement)) {
        report(Rule::exception, start, "throwing and catching are host work, and can hide a fault");
    } else if (isa<CXXStdInitializerListExpr>(statement)) {
        report(Rule::constant_table, start, "a list in braces is memory that is not charged");
    } else if (!is_control_flow(statement) && !is_inert(statement)) {
        report(Rule::host_work, statement,
               "the machine has nothing like this " + std::string(statement.getStmtClassName()));
    }
}

void Inspector::check_operator(const clang::Expr& operation) {
    const auto host_operator = [&](llvm::StringRef symbol) {
        report(Rule::host_work, operation,
               "this `" + symbol.str() + "` is the host's own, and free");
    };
    if (const auto* binary = dyn_cast<clang::BinaryOperator>(&operation)) {
        if (!is_free(*binary)) host_operator(binary->getOpcodeStr());
    } else if (const auto* unary = dyn_cast<clang::UnaryOperator>(&operation)) {
        if (!is_free(*unary)) host_operator(clang::UnaryOperator::getOpcodeStr(unary->getOpcode()));
    } else if (const auto* call = dyn_cast<clang::CallExpr>(&operation)) {
        // Whoever passes a function has to name it, and that counts as calling it.
        if (call->getDirectCallee() != nullptr ||
            llvm::isa_and_nonnull<clang::ParmVarDecl>(call->getCalleeDecl()))
            return;
        report(Rule::host_call, operation, "a call through a pointer could lead anywhere");
    } else if (const auto* subscript = dyn_cast<clang::ArraySubscriptExpr>(&operation)) {
        const clang::Expr* base = subscript->getBase()->IgnoreParenImpCasts();
        if (base->getType()->isArrayType() && !boundary_.objection_to(base->getType())) return;
        if (!isa<clang::StringLiteral>(base)) return host_operator("[]");
        report(Rule::constant_table, operation, "this string is memory that is not charged");
    } else if (operation.getType()->isRecordType() &&
               boundary_.machine_name(operation.getType()).empty()) {
        check_storage(operation.getType(), operation.getExprLoc(), "this temporary");
    }
}

void Inspector::check_cast(const clang::CastExpr& cast) {
    using namespace clang;
    const bool keeps_meaning = llvm::is_contained(
        {CK_NoOp, CK_LValueToRValue, CK_ConstructorConversion, CK_UserDefinedConversion, CK_ToVoid,
         CK_DerivedToBase, CK_UncheckedDerivedToBase, CK_BaseToDerived, CK_FunctionToPointerDecay},
        cast.getCastKind());
    if (cast.getCastKind() == CK_BaseToDerived && !boundary_.machine_name(cast.getType()).empty())
        return report(Rule::cast, cast,
                      "this takes a Value for a variable, which nothing pays for");
    const bool only_widens = cast.getCastKind() == CK_IntegralCast;
    // What an implicit conversion of host values feeds is reported, so it need not be.
    if (isa<ImplicitCastExpr>(cast) && !cast.getType()->isIntegerType()) return;
    if ((keeps_meaning || only_widens) && !drops_const(cast) &&
        !isa<CXXReinterpretCastExpr, CXXConstCastExpr>(cast)) {
        return;
    }
    report(Rule::cast, cast,
           "this turns " + shown(cast.getSubExpr()->getType(), boundary_.context()) + " into " +
               shown(cast.getType(), boundary_.context()) + " behind the meter's back");
}

void Inspector::check_use(const clang::ValueDecl& declaration, const clang::Expr& use) {
    if (const auto* function = dyn_cast<clang::FunctionDecl>(&declaration)) {
        return check_call(*function, use);
    }
    const auto* variable = dyn_cast<clang::VarDecl>(&declaration);
    if (variable != nullptr && boundary_.is_named_constant(*variable)) return;
    if (isa<clang::FieldDecl>(declaration) && boundary_.is_bundle(*declaration.getDeclContext()) &&
        !declaration.getName().startswith("_"))
        return;
    if (!boundary_.is_audited(declaration)) {
        report(Rule::host_call, use,
               "`" + declaration.getQualifiedNameAsString() + "` is the host's");
    } else if (variable != nullptr && variable->hasGlobalStorage()) {
        inspect_variable(*variable);
    }
}

}  // namespace wordram::audit
