#include "command.hpp"

#include <filesystem>

namespace wordram::cli {

std::string Arguments::output_path(const std::string& name) const {
    std::string path = text(name);
    std::error_code absent;
    const auto is_same = [&](const std::string& other) {
        return std::filesystem::equivalent(path, other, absent);
    };
    bool taken = is_same("/dev/stdin") && std::filesystem::is_regular_file(path, absent);
    for (const auto& [option, values] : values_) {
        for (const std::string& value : values) {
            taken = taken || (option != name &&
                              (is_same(value) || (value == path && option.starts_with("--"))));
        }
    }
    if (taken)
        throw std::invalid_argument(name + " would overwrite " + path +
                                    ", which this command also uses");
    return path;
}

}  // namespace wordram::cli
