#include <algorithm>
#include <filesystem>

#include <wordram/lab/grade/submission.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_files = 1000;
constexpr std::size_t most_names_shown = 5;

/// Without what editors and archivers leave behind. A link could lead to the teacher's files.
std::vector<fs::path> files_in(const std::string& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::recursive_directory_iterator entry{folder, error}, end;
         entry != end && files.size() <= most_files; entry.increment(error)) {
        const std::string name = entry->path().filename();
        if (name.starts_with('.') || name.starts_with("__") || name == "wordram.py" ||
            entry->is_symlink(error))
            entry.disable_recursion_pending();
        else if (entry->is_regular_file(error))
            files.push_back(entry->path());
    }
    if (files.size() > most_files)
        throw FileError("the submission has over " + counted(most_files, "file") +
                        "; hand in one .py file");
    std::ranges::sort(files);
    return files;
}

bool defines_a_task(const fs::path& file, const Assignment& assignment) {
    const std::string text = "\n" + start_of_file(file, program::highest_limits.source_bytes);
    return std::ranges::any_of(assignment.cases, [&](const AssignmentCase& posed) {
        const std::string opening = "def " + function_of(*posed.request.problem);
        for (std::size_t at = text.find(opening); at != std::string::npos;
             at = text.find(opening, at + 1)) {
            const char next = text[at + opening.size()];
            if (text[at - 1] != ' ' && text[at - 1] != '\t' && (next == '(' || next == ' '))
                return true;
        }
        return false;
    });
}

}  // namespace

std::string program_in(const std::string& folder, const Assignment& assignment) {
    std::vector<fs::path> files = files_in(folder);
    const auto narrow_to = [&](const auto& is_wanted) {
        if (std::ranges::any_of(files, is_wanted)) std::erase_if(files, std::not_fn(is_wanted));
    };
    const auto is_program = [&](const fs::path& file) { return defines_a_task(file, assignment); };
    narrow_to([](const fs::path& file) { return file.extension() == ".py"; });
    narrow_to(is_program);
    if (files.size() == 1) return files[0];
    const std::string function = "`def " + signature_of(*assignment.cases[0].request.problem) + "`";
    if (files.empty())
        throw FileError("the submission has no file; hand in one .py file with " + function);
    std::string names;
    for (std::size_t i = 0; i < std::min(files.size(), most_names_shown); ++i)
        names += (i == 0 ? "" : ", ") + printable(files[i].lexically_relative(folder).string());
    throw FileError((is_program(files[0]) ? "several files have " : "no file has ") + function +
                    ": " + names + (files.size() > most_names_shown ? " and more" : "") +
                    "; hand in one .py file that has");
}

}  // namespace wordram
