#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/StringSaver.h>

#include <wordram/audit/build_flags.hpp>

namespace wordram::audit {

std::vector<std::string> flags_that_matter(const std::vector<std::string>& lines) {
    llvm::BumpPtrAllocator memory;
    llvm::StringSaver saver{memory};
    llvm::SmallVector<const char*> words;
    for (const std::string& line : lines) {
        if (llvm::StringRef rest = line; rest.consume_front("SHELL:"))
            llvm::cl::TokenizeGNUCommandLine(rest, saver, words);
        else
            words.push_back(line.c_str());
    }

    const std::initializer_list<llvm::StringRef> with_values{
        "-D", "-U", "-I", "-isystem", "-iquote", "-include", "-imacros"};
    const std::initializer_list<llvm::StringRef> alone{
        "-O",        "-Wp,-D", "-Wp,-U", "-march=native", "-march=x86-64", "-mavx2",
        "-mavx512f", "-msse4", "-mbmi",  "-mpopcnt",      "-ffast-math",   "-funsigned-char"};
    std::vector<std::string> kept;
    bool is_value = false;
    for (const llvm::StringRef word : words) {
        const auto begins = [&](llvm::StringRef flag) { return word.startswith(flag); };
        if (is_value || llvm::any_of(with_values, begins) || llvm::any_of(alone, begins))
            kept.push_back(word.str());
        is_value = !is_value && llvm::is_contained(with_values, word);
    }
    return kept;
}

}  // namespace wordram::audit
