#include <algorithm>
#include <cstdlib>
#include <unistd.h>

#include <wordram/cli/terminal.hpp>
#include <wordram/lab/report/table.hpp>

namespace wordram::cli {
namespace {

std::string_view environment(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? "" : value;
}

}  // namespace

bool stderr_is_terminal() { return isatty(STDERR_FILENO) == 1 && environment("TERM") != "dumb"; }

bool stdout_is_terminal() {
    static const bool terminal = isatty(STDOUT_FILENO) == 1;
    return terminal;
}

std::string message(const std::string& heading, const std::string& text) {
    const std::string whole = heading + ' ' + text + (text.ends_with('\n') ? "" : "\n");
    return stderr_is_terminal() ? wrapped_lines(whole) : whole;
}

std::string alarming(const std::string& heading, const std::string& text) {
    std::string shown = message(heading, text);
    if (stderr_is_terminal() && environment("NO_COLOR").empty())
        shown.insert(heading.size(), "\033[0m").insert(0, "\033[1;31m");
    return shown;
}

std::string shell_word(const std::string& text) {
    const auto is_plain = [](char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
               std::string_view{"-_./=:,+"}.find(letter) != std::string_view::npos;
    };
    if (!text.empty() && std::all_of(text.begin(), text.end(), is_plain)) return text;
    std::string quoted = "'";
    for (const char letter : text) quoted += letter == '\'' ? "'\\''" : std::string{letter};
    return quoted + "'";
}

}  // namespace wordram::cli
