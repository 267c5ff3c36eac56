#include <clang/AST/DeclTemplate.h>
#include <clang/Basic/SourceManager.h>

#include <wordram/audit/boundary.hpp>

namespace wordram::audit {
namespace {

using Names = std::initializer_list<llvm::StringRef>;

const Names machine_headers{"array", "element", "frame", "instructions", "name",
                            "phase", "stack",   "tape",  "word"};

/// Machine types that pay for themselves or cannot be read.
const Names storable{"Word",  "Flag",  "Element", "Array", "BitArray", "ElementArray", "Stack",
                     "Frame", "Phase", "Name",    "Tape",  "Order",    "List",         "Round"};
/// Machine types that are free because they end with their expression.
const Names fleeting{"Value",   "Key",      "Cell", "ElementCell", "Operand",
                     "Counter", "Ordering", "Zero", "Former"};
/// The standard library's functions that do nothing but apply their arguments' own operations.
const Names helpers{"swap", "min", "max", "exchange", "make_pair", "get"};
const Names members_of_bundles{"pair", "array", "operator=", "operator[]", "front", "back"};

bool is_in_detail(const clang::Decl& declaration) {
    const auto* space = llvm::dyn_cast<clang::NamespaceDecl>(
        declaration.getDeclContext()->getEnclosingNamespaceContext());
    return space != nullptr && space->getName() == "detail";
}

const clang::Decl& origin_of(const clang::Decl& declaration) {
    if (const auto* function = llvm::dyn_cast<clang::FunctionDecl>(&declaration)) {
        if (const auto* pattern = function->getTemplateInstantiationPattern()) return *pattern;
        if (const auto* definition = function->getDefinition()) return *definition;
    }
    if (const auto* record = llvm::dyn_cast<clang::CXXRecordDecl>(&declaration)) {
        if (const auto* pattern = record->getTemplateInstantiationPattern()) return *pattern;
        if (const auto* definition = record->getDefinition()) return *definition;
    }
    return *declaration.getCanonicalDecl();
}

bool is_same(const std::filesystem::path& a, const std::filesystem::path& b) {
    std::error_code absent;
    return std::filesystem::equivalent(a, b, absent);
}

}  // namespace

Boundary::Boundary(clang::ASTContext& context, const std::filesystem::path& include_folder)
    : context_(context), project_(include_folder / "wordram") {}

Zone Boundary::zone_of_file(clang::FileID file) const {
    const clang::SourceManager& sources = context_.getSourceManager();
    if (file == sources.getMainFileID()) return Zone::own;
    const clang::FileEntry* entry = sources.getFileEntryForID(file);
    if (entry == nullptr) return Zone::host;

    const std::filesystem::path path = entry->getName().str();
    const std::filesystem::path folder = path.parent_path();
    if (is_same(folder, project_ / "machine")) {
        return llvm::is_contained(machine_headers, path.stem().string()) ? Zone::machine
                                                                         : Zone::host;
    }
    // The toolbox and each family of algorithms are audited code. The catalogue describes them.
    if (is_same(folder.parent_path(), project_ / "algorithms") && folder.filename() != "catalogue")
        return Zone::shipped;
    for (const char* name : {"problems", "algorithms", "programs", "traces", "lab", "cli"}) {
        if (is_same(folder, project_ / name) || is_same(folder.parent_path(), project_ / name))
            return Zone::host;
    }
    return sources.isInSystemHeader(sources.getLocForStartOfFile(file)) ? Zone::host : Zone::own;
}

Zone Boundary::zone_at(clang::SourceLocation location) const {
    if (location.isInvalid()) return Zone::host;
    const clang::SourceManager& sources = context_.getSourceManager();
    const clang::FileID file = sources.getFileID(sources.getExpansionLoc(location));
    const auto [known, is_new] = zones_.try_emplace(file);
    if (is_new) known->second = zone_of_file(file);
    return known->second;
}

Zone Boundary::zone_of(const clang::Decl& declaration) const {
    const auto* function = llvm::dyn_cast<clang::FunctionDecl>(&declaration);
    // clang declares a builtin at its first use.
    if (function != nullptr && function->getBuiltinID() != 0) return Zone::host;
    return zone_at(origin_of(declaration).getLocation());
}

bool Boundary::is_audited(const clang::Decl& declaration) const {
    const Zone zone = zone_of(declaration);
    return zone == Zone::own || zone == Zone::shipped;
}

bool Boundary::is_instruction(const clang::FunctionDecl& function) const {
    if (zone_of(function) != Zone::machine || function.getAccess() == clang::AS_private)
        return false;
    if (!is_in_detail(function)) return true;
    const auto* method = llvm::dyn_cast<clang::CXXMethodDecl>(&function);
    return method != nullptr && llvm::is_contained(fleeting, method->getParent()->getName());
}

bool Boundary::is_bundle(const clang::DeclContext& context) const {
    const auto* record = llvm::dyn_cast<clang::ClassTemplateSpecializationDecl>(&context);
    return record != nullptr && record->isInStdNamespace() && zone_of(*record) == Zone::host &&
           (record->getName() == "pair" || record->getName() == "array") &&
           llvm::all_of(
               record->getTemplateArgs().asArray(), [&](const clang::TemplateArgument& part) {
                   return part.getKind() != clang::TemplateArgument::Type ||
                          (!part.getAsType()->isReferenceType() && !objection_to(part.getAsType()));
               });
}

bool Boundary::is_helper(const clang::FunctionDecl& function) const {
    const std::string name = function.getNameAsString();
    if (is_bundle(*function.getDeclContext())) return llvm::is_contained(members_of_bundles, name);
    const clang::QualType result = function.getReturnType();
    return function.isInStdNamespace() && llvm::is_contained(helpers, name) &&
           function.getNumParams() > 0 && (result->isVoidType() || !objection_to(result)) &&
           llvm::all_of(function.parameters().take_front(name == "exchange" ? 1 : 3),
                        [&](const clang::ParmVarDecl* parameter) {
                            return !objection_to(parameter->getType());
                        });
}

llvm::StringRef Boundary::machine_name(clang::QualType type) const {
    const clang::CXXRecordDecl* record = type->getAsCXXRecordDecl();
    return record != nullptr && zone_of(*record) == Zone::machine ? record->getName() : "";
}

std::optional<Rule> Boundary::objection_to(clang::QualType type) const {
    type = type.getNonReferenceType();
    if (const auto* array = context_.getAsConstantArrayType(type))
        return objection_to(array->getElementType());
    const clang::CXXRecordDecl* record = type->getAsCXXRecordDecl();
    if (record == nullptr) return Rule::host_type;
    if (is_audited(*record) || is_bundle(*record)) return std::nullopt;
    // Such as std::true_type. Calling a member of one is still a host call.
    if (record->hasDefinition() && record->isEmpty() && zone_of(*record) == Zone::host)
        return std::nullopt;

    const llvm::StringRef name = machine_name(type);
    if (llvm::is_contained(fleeting, name)) return Rule::stored_value;
    if (!llvm::is_contained(storable, name)) return Rule::host_type;
    if (const auto* stack = llvm::dyn_cast<clang::ClassTemplateSpecializationDecl>(record)) {
        return objection_to(stack->getTemplateArgs()[0].getAsType());
    }
    return std::nullopt;
}

bool Boundary::is_named_constant(const clang::VarDecl& variable) const {
    const clang::QualType type = variable.getType();
    if (!type.isConstQualified() || llvm::isa<clang::ParmVarDecl>(variable)) return false;
    if (type->isArithmeticType() || type->isEnumeralType()) {
        return variable.isConstexpr() || variable.isUsableInConstantExpressions(context_);
    }
    const clang::CXXRecordDecl* record = type->getAsCXXRecordDecl();
    if (record == nullptr || !record->hasDefinition()) return false;
    return (machine_name(type) == "Name" || (record->isEmpty() && is_audited(*record))) &&
           (variable.isConstexpr() || variable.hasConstantInitialization());
}

std::vector<const clang::Stmt*> code_of(const clang::FunctionDecl& function) {
    std::vector<const clang::Stmt*> code;
    if (const auto* constructor = llvm::dyn_cast<clang::CXXConstructorDecl>(&function)) {
        for (const clang::CXXCtorInitializer* member : constructor->inits()) {
            code.push_back(member->getInit());
        }
    }
    code.push_back(function.getBody());
    return code;
}

Place place_of(clang::SourceLocation location, const clang::SourceManager& sources) {
    const clang::PresumedLoc place =
        sources.getPresumedLoc(sources.getExpansionLoc(location), /*UseLineDirectives=*/false);
    if (place.isInvalid()) return {};
    return {std::filesystem::path{place.getFilename()}.lexically_normal(), place.getLine(),
            place.getColumn()};
}

}  // namespace wordram::audit
