#include "support/shell.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <sys/wait.h>

#include <nlohmann/json.hpp>

namespace wordram::test {

std::map<std::string, std::string> Output::json() const {
    std::map<std::string, std::string> flat;
    const nlohmann::json document = nlohmann::json::parse(out).flatten();
    for (const auto& [key, value] : document.items()) {
        flat[key] = value.is_string() ? value.get<std::string>() : value.dump();
    }
    return flat;
}

Folder::Folder() {
    std::string pattern = std::filesystem::temp_directory_path() / "wordram-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make " + pattern);
    root_ = pattern;
}

Folder::~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the folder.
std::string Folder::write(const std::string& name, const std::string& content) {
    std::ofstream{path(name), std::ios::binary} << content;
    return path(name);
}

std::string Folder::read(const std::string& name) const {
    std::ostringstream content;
    content << std::ifstream{path(name), std::ios::binary}.rdbuf();
    return content.str();
}

Output Folder::shell(const std::string& command) const {
    const std::string line = "cd '" + root_.string() + "' && PATH='" PROGRAM_PATH "':$PATH && ( " +
                             command + "\n) </dev/null >.out 2>.err";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
}

}  // namespace wordram::test
