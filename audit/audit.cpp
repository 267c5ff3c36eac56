#include <algorithm>
#include <stdexcept>
#include <tuple>

#include <clang/Frontend/ASTUnit.h>
#include <clang/Frontend/TextDiagnosticPrinter.h>
#include <clang/Lex/Preprocessor.h>
#include <clang/Tooling/Tooling.h>

#include <wordram/audit/audit.hpp>
#include <wordram/audit/inspector.hpp>

namespace wordram::audit {
namespace {

/// Prints errors with their notes, and turns clang's warnings of dead objects into findings.
class Diagnostics : public clang::TextDiagnosticPrinter {
public:
    Diagnostics(llvm::raw_ostream& errors, std::vector<Finding>& findings)
        : TextDiagnosticPrinter(errors, new clang::DiagnosticOptions), findings_(findings) {}

    void HandleDiagnostic(clang::DiagnosticsEngine::Level level,
                          const clang::Diagnostic& diagnostic) override {
        if (level != clang::DiagnosticsEngine::Note) {
            in_error_ = level >= clang::DiagnosticsEngine::Error;
        }
        if (in_error_) TextDiagnosticPrinter::HandleDiagnostic(level, diagnostic);
        const llvm::StringRef flag =
            clang::DiagnosticIDs::getWarningOptionForDiag(diagnostic.getID());
        if (flag.startswith("dangling") || flag == "return-stack-address") {
            llvm::SmallString<128> message;
            diagnostic.FormatDiagnostic(message);
            findings_.push_back({place_of(diagnostic.getLocation(), diagnostic.getSourceManager()),
                                 Rule::lifetime, message.str().str()});
        }
    }

private:
    std::vector<Finding>& findings_;
    bool in_error_ = false;
};

std::unique_ptr<clang::ASTUnit> parse(const std::string& source, const Request& request,
                                      Diagnostics& diagnostics) {
    const auto text = llvm::MemoryBuffer::getFile(source);
    if (!text) throw std::runtime_error("cannot read " + source + ": " + text.getError().message());
    std::vector<std::string> flags{"-xc++",
                                   "-std=c++20",
                                   "-Wno-everything",
                                   "-Wdangling",
                                   "-Werror=return-type",
                                   "-Werror=reorder-ctor",
                                   "-Werror=uninitialized",
                                   "-Werror=array-bounds",
                                   "-resource-dir",
                                   WORDRAM_CLANG_RESOURCES,
                                   "-I" + request.include_folder.string()};
    flags.insert(flags.end(), request.compiler_flags.begin(), request.compiler_flags.end());
    return clang::tooling::buildASTFromCodeWithArgs(
        (*text)->getBuffer(), flags, source, WORDRAM_CLANG_DRIVER,
        std::make_shared<clang::PCHContainerOperations>(),
        clang::tooling::getClangStripDependencyFileAdjuster(), {}, &diagnostics);
}

/// Finds the functions that the main file declares and no source defines.
void add_undefined(const clang::DeclContext& scope, const CallGraph& graph, const Place& place,
                   std::vector<Finding>& findings) {
    clang::ASTContext& context = scope.getParentASTContext();
    for (const clang::Decl* declaration : scope.decls()) {
        if (!context.getSourceManager().isInMainFile(declaration->getLocation())) continue;
        if (const auto* inner = llvm::dyn_cast<clang::NamespaceDecl>(declaration))
            add_undefined(*inner, graph, place, findings);
        const auto* function = llvm::dyn_cast<clang::FunctionDecl>(declaration);
        if (function == nullptr ||
            graph.defines(clang::ASTNameGenerator{context}.getName(function)))
            continue;
        findings.push_back({place, Rule::host_call,
                            "no file in SOURCES defines the FUNCTION `" +
                                function->getQualifiedNameAsString() +
                                "` with the type that its PROBLEM needs, " +
                                shown(function->getType().getDesugaredType(context), context)});
    }
}

/// Templates and shared headers are seen many times.
void sort_and_merge(std::vector<Finding>& findings) {
    const auto key = [](const Finding& finding) {
        return std::tie(finding.place.file, finding.place.line, finding.rule);
    };
    std::stable_sort(findings.begin(), findings.end(),
                     [&](const Finding& a, const Finding& b) { return key(a) < key(b); });
    findings.erase(
        std::unique(findings.begin(), findings.end(),
                    [&](const Finding& a, const Finding& b) { return key(a) == key(b); }),
        findings.end());
}

}  // namespace

Report audit(const Request& request) {
    Report report;
    CallGraph graph;
    llvm::raw_string_ostream errors{report.compiler_errors};
    for (const std::string& source : request.sources) {
        Diagnostics diagnostics{errors, report.findings};
        const auto unit = parse(source, request, diagnostics);
        if (!unit && report.compiler_errors.empty())
            errors << "clang cannot parse " << source << '\n';
        if (!report.compiler_errors.empty()) continue;
        if (unit->getPreprocessor()
                .getIdentifierInfo("WORDRAM_BENCHMARK_UNMETERED")
                ->hadMacroDefinition()) {
            report.findings.push_back({{source, 1, 1},
                                       Rule::host_work,
                                       "WORDRAM_BENCHMARK_UNMETERED switches the meter off"});
        }
        const Boundary boundary{unit->getASTContext(), request.include_folder};
        Inspector{boundary, graph, report.findings}.inspect_unit();
    }
    if (!request.entries.empty() && report.compiler_errors.empty()) {
        Diagnostics diagnostics{errors, report.findings};
        if (const auto unit = parse(request.entries, request, diagnostics)) {
            add_undefined(*unit->getASTContext().getTranslationUnitDecl(), graph,
                          {request.sources[0], 1, 1}, report.findings);
        } else {
            errors << "clang cannot parse " << request.entries << '\n';
        }
    }
    if (!report.compiler_errors.empty()) return {{}, report.compiler_errors};
    for (const Finding& finding : graph.findings()) report.findings.push_back(finding);
    sort_and_merge(report.findings);
    return report;
}

}  // namespace wordram::audit
