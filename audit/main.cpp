// wordram-audit: sources in, findings out.
#include <algorithm>
#include <iostream>
#include <sstream>

#include <CLI/CLI.hpp>
#include <nlohmann/json.hpp>

#include <wordram/audit/audit.hpp>
#include <wordram/audit/build_flags.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::audit {
namespace {

using Json = nlohmann::ordered_json;

enum ExitCode : int { clean = 0, has_findings = 1, cannot_audit = 2 };

/// wordram's headers stand beside this program in a build, and under its prefix when installed.
std::filesystem::path find_headers() {
    const auto home = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    for (const auto& folder : {home / "include", home / WORDRAM_BIN_TO_INCLUDE}) {
        if (exists(folder / "wordram/machine/algorithm.hpp")) return folder.lexically_normal();
    }
    throw std::runtime_error("wordram's headers are not in " +
                             (home / WORDRAM_BIN_TO_INCLUDE).string());
}

void print(const Json& json) {
    std::cout << printable_json(json.dump(2, ' ', false, Json::error_handler_t::replace)) << '\n';
}

ExitCode complain(const std::string& message, bool json) {
    if (json) print({{"status", "error"}, {"error", {{"message", message}}}});
    std::istringstream lines{message};
    for (std::string line; std::getline(lines, line);) std::cerr << printable(line) << '\n';
    return cannot_audit;
}

ExitCode present(const std::vector<Finding>& all, bool json) {
    Json findings = Json::array();
    Json warnings = Json::array();
    for (const auto& [place, rule, message] : all) {
        const auto [name, remedy, only_warns] = text_of(rule);
        (only_warns ? warnings : findings)
            .push_back({{"file", place.file},
                        {"line", place.line},
                        {"column", place.column},
                        {"rule", name},
                        {"message", message},
                        {"remedy", remedy}});
        if (json) continue;
        std::cout << printable(place.file) << ':' << place.line << ':' << place.column
                  << (only_warns ? ": warning: " : ": error: ") << printable(message) << " ["
                  << name << "]\n  instead: " << remedy << '\n';
    }
    if (json) {
        print({{"status", findings.empty() ? "ok" : "findings"},
               {"findings", findings},
               {"warnings", warnings}});
    } else if (!findings.empty()) {
        std::cerr << "wordram-audit: " << counted(findings.size(), "finding") << '\n';
    }
    return findings.empty() ? clean : has_findings;
}

int run(const std::vector<std::string>& words) {
    const auto dashes = std::find(words.begin(), words.end(), "--");
    Request request;
    if (dashes != words.end()) request.compiler_flags.assign(dashes + 1, words.end());
    const bool json = std::find(words.begin(), dashes, "--json") != dashes;

    CLI::App app{"Accepts an algorithm only if all its state and work go through the machine.",
                 "wordram-audit"};
    std::vector<std::string> folders;
    std::vector<std::string> macros;
    app.add_option("SOURCE", request.sources, "The algorithm's .cpp files, all of them")
        ->required();
    app.add_option("-I", folders, "A folder with your own headers")->allow_extra_args(false);
    app.add_option("-D", macros, "A macro, as NAME or NAME=VALUE")->allow_extra_args(false);
    // These two are between wordram_add_algorithm and this program, so the help leaves them out.
    std::vector<std::string> build_flags;
    app.add_option("--entries", request.entries)->group("");
    app.add_option("--build-flag", build_flags)->allow_extra_args(false)->group("");
    app.add_flag("--json")->description("Print one JSON document, also on an error");
    app.set_version_flag("--version", "wordram-audit " WORDRAM_VERSION);
    app.footer(
        "Flags after -- go to clang. Exit code 0 is clean, 1 is findings, and 2 is a source that\n"
        "cannot be read or does not compile.\n\n"
        "Examples:\n  wordram-audit my_select.cpp\n  wordram-audit select.cpp sample.cpp -I "
        "include");
    try {
        app.parse(std::vector<std::string>(std::make_reverse_iterator(dashes), words.rend()));
        for (const std::string& folder : folders) request.compiler_flags.push_back("-I" + folder);
        for (const std::string& macro : macros) request.compiler_flags.push_back("-D" + macro);
        for (const std::string& flag : flags_that_matter(build_flags))
            request.compiler_flags.push_back(flag);
        request.include_folder = find_headers();
        const Report report = audit(request);
        if (!report.compiler_errors.empty()) return complain(report.compiler_errors, json);
        return present(report.findings, json);
    } catch (const CLI::Success& help) {
        return app.exit(help);
    } catch (const std::exception& error) {
        return complain("error: " + std::string(error.what()), json);
    }
}

}  // namespace
}  // namespace wordram::audit

// NOLINTNEXTLINE(bugprone-exception-escape): only running out of memory can escape.
int main(int argc, char** argv) { return wordram::audit::run({argv + 1, argv + argc}); }
