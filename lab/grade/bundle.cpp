#include <algorithm>
#include <filesystem>

#include <wordram/lab/grade/bundle.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/host/zip_file.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t largest_file = std::uint64_t{1} << 31;

// The scripts need only a shell, and chmod if unpacking lost the modes.
constexpr const char* setup_script = R"(#!/bin/sh
# wordram is linked statically, so there is nothing to install.
[ -x /autograder/source/wordram ] || chmod +x /autograder/source/wordram
)";

constexpr const char* run_script = R"(#!/bin/sh
# wordram writes the results again before each case. If a submission takes over 200 s of processor
# time, or all the memory, the cases that it has not finished score nothing.
results=/autograder/results/results.json
cd /autograder/submission || exit 2
ulimit -t 200
TMPDIR=/autograder/results /autograder/source/wordram grade /autograder/source/@ASSIGNMENT@ . \
  --gradescope "$results" --jobs 1@FLAGS@
# Exit code 2 is a mistake in the assignment. With no results, Gradescope reports an error and no zero.
[ $? -ne 2 ]
)";

std::string with(std::string text, std::string_view blank, const std::string& value) {
    return text.replace(text.find(blank), blank.size(), value);
}

std::string in_single_quotes(const std::string& text) {
    std::string word = "'";
    for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string{letter};
    return word + "'";
}

/// A static program cannot count on the system's tables of other encodings.
void require_utf8(const AssignmentCase& posed) {
    const InputRequest& input = posed.request.input;
    if (input.path.empty() || !input.format.raw.empty()) return;
    const std::string content = start_of_file(input.path, largest_file);
    if (content.starts_with("\x93NUMPY")) return;
    if (input.format.encoding.empty() && utf8_length(content) == content.size() &&
        content.find('\0') == std::string::npos)
        return;
    throw FileError("for Gradescope, save " + printable(input.path) +
                    " as UTF-8, and give its case no `encoding`");
}

}  // namespace

std::string gradescope_bundle(const Assignment& assignment, const std::string& command,
                              const std::string& flags) {
    if (assignment.has_absolute_paths)
        throw FileError("for Gradescope, " + printable(assignment.path) +
                        " must name its files relative to its own folder");
    std::ranges::for_each(assignment.cases, require_utf8);
    // The files keep their places below the innermost folder that has them all.
    std::map<fs::path, std::string> files{
        {fs::absolute(assignment.path).lexically_normal(), assignment.path}};
    const fs::path own = files.begin()->first;
    for (const std::string& file : files_of(assignment))
        files[fs::absolute(file).lexically_normal()] = file;
    fs::path root = own.parent_path();
    for (const auto& [place, file] : files) {
        while (*place.lexically_relative(root).begin() == "..") root = root.parent_path();
    }
    const auto name_in_bundle = [&](const fs::path& place) {
        return "assignment/" + place.lexically_relative(root).string();
    };

    const std::string script = with(with(run_script, "@FLAGS@", flags), "@ASSIGNMENT@",
                                    in_single_quotes(name_in_bundle(own)));
    std::vector<ZipEntry> entries{{"run_autograder", script, true},
                                  {"setup.sh", setup_script, true},
                                  {"wordram", start_of_file(command, largest_file), true}};
    for (const auto& [place, file] : files)
        entries.push_back({name_in_bundle(place), start_of_file(file, largest_file)});
    return zip_of(entries);
}

}  // namespace wordram
