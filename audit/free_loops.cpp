#include <clang/AST/ExprCXX.h>
#include <clang/AST/StmtCXX.h>

#include <wordram/audit/free_loops.hpp>

namespace wordram::audit {
namespace {

using llvm::dyn_cast;
using llvm::isa;

struct Loop {
    const clang::Stmt* start;
    const clang::Stmt* variable;  ///< Declared anew on each turn.
    const clang::Expr* test;
    const clang::Stmt* body;
    const clang::Stmt* advance;
};

std::optional<Loop> loop_of(const clang::Stmt& it) {
    using namespace clang;
    if (const auto* loop = dyn_cast<WhileStmt>(&it))
        return Loop{nullptr, loop->getConditionVariableDeclStmt(), loop->getCond(), loop->getBody(),
                    nullptr};
    if (const auto* loop = dyn_cast<DoStmt>(&it))
        return Loop{nullptr, nullptr, loop->getCond(), loop->getBody(), nullptr};
    if (const auto* loop = dyn_cast<ForStmt>(&it))
        return Loop{loop->getInit(), loop->getConditionVariableDeclStmt(), loop->getCond(),
                    loop->getBody(), loop->getInc()};
    if (const auto* loop = dyn_cast<CXXForRangeStmt>(&it))
        return Loop{loop->getBeginStmt(), loop->getLoopVarStmt(), loop->getCond(), loop->getBody(),
                    loop->getInc()};
    return std::nullopt;
}

/// The machine's functions that model.md lists as not charged.
bool costs_nothing(const clang::FunctionDecl& function) {
    const std::string name = function.getNameAsString();
    const auto* method = dyn_cast<clang::CXXMethodDecl>(&function);
    const llvm::StringRef owner = method != nullptr ? method->getParent()->getName() : "";
    if (owner == "Value") return name != "operator bool";
    if (owner == "Element" && isa<clang::CXXConversionDecl>(function)) return true;
    // A cell is charged when it is read or written.
    if (name == "operator[]" || name == "field")
        return function.getReturnType().getAsString().ends_with("Cell");
    return name.starts_with("note") ||
           llvm::is_contained<llvm::StringRef>(
               {"Operand", "Counter", "Name", "Phase", "Round", "Key"}, owner) ||
           llvm::is_contained<llvm::StringRef>({"size", "width", "word_bits", "word_max",
                                                "space_words", "key_bits", "parameter", "require"},
                                               name);
}

}  // namespace

void FreeLoops::Exits::add(const Exits& more) {
    ends = ends || more.ends;
    continues = continues || more.continues;
    breaks = breaks || more.breaks;
    returns = returns || more.returns;
    jumps.insert(more.jumps.begin(), more.jumps.end());
}

bool FreeLoops::can_be(bool outcome, const clang::Expr* test) const {
    bool value = true;
    return (test != nullptr && !test->EvaluateAsBooleanCondition(value, boundary_.context())) ||
           value == outcome;
}

bool FreeLoops::charges(const clang::FunctionDecl& function) {
    if (boundary_.zone_of(function) == Zone::machine) return !costs_nothing(function);
    const clang::FunctionDecl* definition = nullptr;
    if (!function.hasBody(definition)) return function.getBuiltinID() == 0 && !function.isTrivial();
    const auto [known, is_new] = functions_.try_emplace(definition, true);
    if (is_new) {
        const Exits exits = exits_of_all(code_of(*definition));
        known->second = !exits.ends && !exits.returns && exits.jumps.empty();
    }
    return known->second;
}

bool FreeLoops::charges(const clang::Stmt* code) {
    using namespace clang;
    if (code == nullptr || isa<UnaryExprOrTypeTraitExpr>(code)) return false;
    const auto any_charges = [&](const auto& parts) {
        return llvm::any_of(parts, [&](const Stmt* part) { return charges(part); });
    };
    if (const auto* lambda = dyn_cast<LambdaExpr>(code))
        return any_charges(lambda->capture_inits());
    if (const auto* given = dyn_cast<CXXDefaultArgExpr>(code)) return charges(given->getExpr());
    if (const auto* given = dyn_cast<CXXDefaultInitExpr>(code)) return charges(given->getExpr());
    if (const auto* choice = dyn_cast<ConditionalOperator>(code)) {
        return charges(choice->getCond()) ||
               ((!can_be(true, choice->getCond()) || charges(choice->getTrueExpr())) &&
                (!can_be(false, choice->getCond()) || charges(choice->getFalseExpr())));
    }
    if (const auto* logic = dyn_cast<BinaryOperator>(code);
        logic != nullptr && logic->isLogicalOp()) {
        return charges(logic->getLHS()) ||
               (!can_be(logic->getOpcode() == BO_LOr, logic->getLHS()) && charges(logic->getRHS()));
    }
    if (const auto* call = dyn_cast<CallExpr>(code)) {
        if (call->getDirectCallee() == nullptr || charges(*call->getDirectCallee())) return true;
    } else if (const auto* built = dyn_cast<CXXConstructExpr>(code)) {
        const auto is_cell = [&](const Expr* argument) {
            return boundary_.machine_name(argument->getType()).endswith("Cell");
        };
        if (charges(*built->getConstructor()) || llvm::any_of(built->arguments(), is_cell))
            return true;
    }
    return any_charges(code->children());
}

FreeLoops::Exits FreeLoops::exits_of_all(llvm::ArrayRef<const clang::Stmt*> statements) {
    Exits all{.ends = true};
    for (const clang::Stmt* statement : statements) {
        const auto* label = llvm::dyn_cast_or_null<clang::LabelStmt>(statement);
        if (label != nullptr && all.jumps.contains(label->getDecl())) all.ends = true;
        if (std::exchange(all.ends, false)) all.add(exits_of(statement));
    }
    return all;
}

FreeLoops::Exits FreeLoops::exits_of_branch(const clang::IfStmt& branch) {
    Exits exits;
    if (charges(branch.getInit()) || charges(branch.getConditionVariableDeclStmt()) ||
        charges(branch.getCond()))
        return exits;
    if (can_be(true, branch.getCond())) exits.add(exits_of(branch.getThen()));
    if (can_be(false, branch.getCond())) exits.add(exits_of(branch.getElse()));
    return exits;
}

FreeLoops::Exits FreeLoops::exits_of(const clang::Stmt* statement) {
    using namespace clang;
    if (statement == nullptr) return {.ends = true};
    if (const auto* block = dyn_cast<CompoundStmt>(statement))
        return exits_of_all(std::vector<const Stmt*>(block->body_begin(), block->body_end()));
    if (const auto* branch = dyn_cast<IfStmt>(statement)) return exits_of_branch(*branch);
    if (const auto* label = dyn_cast<LabelStmt>(statement)) return exits_of(label->getSubStmt());
    if (const auto* marked = dyn_cast<AttributedStmt>(statement))
        return exits_of(marked->getSubStmt());
    if (const auto* jump = dyn_cast<GotoStmt>(statement)) return {.jumps = {jump->getLabel()}};
    if (isa<ContinueStmt>(statement)) return {.continues = true};
    if (isa<BreakStmt>(statement)) return {.breaks = true};
    if (isa<ReturnStmt>(statement)) return {.returns = !charges(statement)};
    if (isa<SwitchStmt>(statement)) return {};
    const std::optional<Loop> loop = loop_of(*statement);
    if (!loop) return {.ends = !charges(statement)};

    if (charges(loop->start) || charges(loop->variable) || charges(loop->test)) return {};
    const Exits body = exits_of(loop->body);
    const bool is_tested = !isa<DoStmt>(statement) || body.ends || body.continues;
    return {.ends = body.breaks || (is_tested && can_be(false, loop->test)),
            .returns = body.returns,
            .jumps = body.jumps};
}

bool FreeLoops::is_one(const clang::Stmt& statement) {
    if (const auto* block = dyn_cast<clang::CompoundStmt>(&statement)) {
        const std::vector<const clang::Stmt*> all(block->body_begin(), block->body_end());
        for (std::size_t i = 0; i < all.size(); ++i) {
            const auto* label = dyn_cast<clang::LabelStmt>(all[i]);
            if (label != nullptr &&
                exits_of_all(llvm::ArrayRef<const clang::Stmt*>(all).drop_front(i))
                    .jumps.contains(label->getDecl()))
                return true;
        }
    }
    const std::optional<Loop> loop = loop_of(statement);
    if (!loop || !can_be(true, loop->test) || charges(loop->variable) || charges(loop->test) ||
        charges(loop->advance))
        return false;
    const Exits body = exits_of(loop->body);
    return body.ends || body.continues;
}

}  // namespace wordram::audit
