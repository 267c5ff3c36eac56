#include <filesystem>

#include <wordram/cli/outputs.hpp>
#include <wordram/lab/host/new_file.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::array written{"--trace",    "--save-input", "--report",
                             "--perfetto", "--html",       "--gradescope"};
constexpr std::array read{"INPUT", "--input", "TRACE", "PROGRAM", "ASSIGNMENT", "SUBMISSION"};

bool is_same(const fs::path& a, const fs::path& b) {
    std::error_code absent;
    return equivalent(a, b, absent) ||
           weakly_canonical(absolute(a), absent) == weakly_canonical(absolute(b), absent);
}

void check_output(const Flags& flags, const std::string& name) {
    const std::string path = flags.text(name);
    if (path.empty() || path == "-")
        throw std::invalid_argument(name + " needs the name of a file");
    // This is what a forgotten name leaves of `--gradescope *.py`.
    if (path.ends_with(".py") || path.ends_with(".toml")) {
        throw std::invalid_argument(name + " would overwrite " + printable(path) +
                                    ", which is named like a program or an assignment");
    }

    std::vector<std::string> others;
    if (std::error_code absent; fs::is_regular_file(path, absent))
        others.emplace_back("/dev/stdin");
    for (const auto& options : {written, read}) {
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
}

}  // namespace

void check_outputs(const Flags& flags) {
    for (const char* name : written) {
        if (flags.has(name)) check_output(flags, name);
    }
}

}  // namespace wordram::cli
