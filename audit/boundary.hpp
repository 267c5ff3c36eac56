// The line between an algorithm and the host: whose declaration is this, and may it be used?
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <vector>

#include <clang/AST/ASTContext.h>
#include <clang/AST/DeclCXX.h>

#include <wordram/audit/rules.hpp>

namespace wordram::audit {

enum class Zone {
    own,      ///< The user's sources and headers.
    shipped,  ///< The headers of wordram's toolbox and algorithms, whose sources CI audits.
    machine,  ///< The headers that <wordram/machine/algorithm.hpp> gathers.
    host,     ///< Everything else: the rest of wordram, the standard library, the system.
};

class Boundary {
public:
    Boundary(clang::ASTContext& context, const std::filesystem::path& include_folder);

    [[nodiscard]] clang::ASTContext& context() const { return context_; }

    /// Where it is defined; for an instantiation, where its template is.
    [[nodiscard]] Zone zone_of(const clang::Decl& declaration) const;
    [[nodiscard]] Zone zone_at(clang::SourceLocation location) const;
    [[nodiscard]] bool is_audited(const clang::Decl& declaration) const;

    /// Whether it is part of the machine's interface to algorithms.
    [[nodiscard]] bool is_instruction(const clang::FunctionDecl& function) const;

    /// Whether it is a `std::pair` or `std::array` of what may be kept.
    [[nodiscard]] bool is_bundle(const clang::DeclContext& context) const;
    /// Whether it is one such as `std::swap`, on what may be kept, so that all it does is metered.
    [[nodiscard]] bool is_helper(const clang::FunctionDecl& function) const;

    /// The name of a machine type, such as "Word", or nothing.
    [[nodiscard]] llvm::StringRef machine_name(clang::QualType type) const;

    /// The rule against keeping, or referring to, an object of this type. An audited class passes,
    /// because its members are checked where they are declared.
    [[nodiscard]] std::optional<Rule> objection_to(clang::QualType type) const;

    /// A scalar, a Name or an empty object whose value the program's text fixes.
    [[nodiscard]] bool is_named_constant(const clang::VarDecl& variable) const;

private:
    [[nodiscard]] Zone zone_of_file(clang::FileID file) const;

    clang::ASTContext& context_;
    std::filesystem::path project_;
    mutable std::map<clang::FileID, Zone> zones_;
};

/// A constructor's member initialisers, and the function's body.
std::vector<const clang::Stmt*> code_of(const clang::FunctionDecl& function);

/// For code from a macro, the place where the macro is used.
Place place_of(clang::SourceLocation location, const clang::SourceManager& sources);

}  // namespace wordram::audit
