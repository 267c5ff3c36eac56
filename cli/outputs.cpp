#include <fcntl.h>
#include <filesystem>
#include <span>
#include <unistd.h>

#include <wordram/cli/outputs.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t telling_bytes = 256;
constexpr std::array written{"--trace", "--save-input", "--report",           "--perfetto",
                             "--html",  "--gradescope", "--gradescope-bundle"};
constexpr std::array read{"INPUT", "--input", "TRACE", "PROGRAM", "ASSIGNMENT", "SUBMISSION"};

bool is_same(const fs::path& a, const fs::path& b) {
    std::error_code absent;
    return equivalent(a, b, absent) ||
           weakly_canonical(absolute(a), absent) == weakly_canonical(absolute(b), absent);
}

/// Whether a file that begins so may be what the flag wrote before. Nothing else is replaced.
bool is_own_kind(const std::string& name, const std::string& path, const std::string& start) {
    const bool is_trace = start.starts_with("\x89wordram");
    const bool is_markup = start.starts_with("<!") || start.starts_with("<svg") ||
                           start.starts_with("<html") || start.starts_with("<?xml");
    if (start.empty()) return true;
    if (name == "--trace") return is_trace;
    if (name == "--gradescope-bundle")
        return start.starts_with("PK") && start.find("run_autograder") != std::string::npos;
    if (name == "--perfetto") return start.starts_with("{\"traceEvents\"");
    if (name == "--gradescope")
        return start.starts_with('{') && start.find("\"score\"") != std::string::npos;
    if (name == "--save-input") {
        const bool is_table = (path.ends_with(".csv") || path.ends_with(".tsv")) &&
                              start.find_first_of(",;\t") != std::string::npos;
        return !is_markup && !is_table && start.find('\0') == std::string::npos;
    }
    return is_markup || (!is_trace && (path.ends_with(".html") || path.ends_with(".svg")));
}

void check_output(const Flags& flags, const std::string& name) {
    const std::string path = flags.text(name);
    if (path.empty() || path == "-")
        throw std::invalid_argument(name + " needs the name of a file");
    if (path.starts_with('-')) {
        throw std::invalid_argument(name + " needs the name of a file, and " + printable(path) +
                                    " looks like a flag; if it is the name, put ./ before it");
    }
    // This is what a forgotten name leaves of `--gradescope *.py`.
    if (path.ends_with(".py") || path.ends_with(".toml")) {
        throw std::invalid_argument(name + " would overwrite " + printable(path) +
                                    ", which is named like a program or an assignment");
    }

    std::vector<std::string> others;
    if (std::error_code absent; fs::is_regular_file(path, absent))
        others.emplace_back("/dev/stdin");
    for (const std::span<const char* const> options :
         {std::span<const char* const>{written}, std::span<const char* const>{read}}) {
        for (const char* option : options) {
            for (const std::string& other : flags.all(option)) {
                if (option != name && !other.empty()) others.push_back(other);
            }
        }
    }
    for (const std::string& other : others) {
        if (!is_same(path, other)) continue;
        throw std::invalid_argument(name + " would overwrite " + printable(path) +
                                    ", which this command also uses");
    }
    const NewFile trial{path};
    if (std::error_code absent; fs::is_regular_file(path, absent) &&
                                !is_own_kind(name, path, start_of_file(path, telling_bytes))) {
        throw std::invalid_argument(
            name + " would overwrite " + printable(path) +
            ", which is another kind of file; choose another name, or remove it");
    }
}

}  // namespace

void occupy_standard_streams() {
    // Opened the wrong way round, each still fails as a closed one does.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) == -1)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

void check_outputs(const Flags& flags) {
    for (const char* name : written) {
        if (flags.has(name)) check_output(flags, name);
    }
}

}  // namespace wordram::cli
