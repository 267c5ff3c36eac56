// Running the built programs as a user would, in a folder of their own.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace wordram::test {

struct Output {
    int code = 0;
    std::string out;
    std::string err;

    /// The JSON document on stdout, flattened: "/cost/steps" to "42". Strings lose their quotes.
    [[nodiscard]] std::map<std::string, std::string> json() const;
};

/// A temporary folder, removed with it.
class Folder {
public:
    Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder();

    [[nodiscard]] std::string path(const std::string& name) const { return root_ / name; }
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& content);
    [[nodiscard]] std::string read(const std::string& name) const;

    /// Runs a shell command here, with the built programs on its PATH.
    [[nodiscard]] Output shell(const std::string& command) const;

private:
    std::filesystem::path root_;
};

inline Output shell(const std::string& command) { return Folder{}.shell(command); }

}  // namespace wordram::test
