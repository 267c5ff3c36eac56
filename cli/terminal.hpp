// The terminal and the shell.
#pragma once

#include <string>

namespace wordram::cli {

bool stderr_is_terminal();
bool stdout_is_terminal();

/// Like `message`, with the heading in red if stderr is a terminal and NO_COLOR is not set.
std::string alarming(const std::string& heading, const std::string& text);

/// A message for stderr: `heading` and `text`. On a terminal it is wrapped between words. Elsewhere
/// a line stays whole, for whoever searches a log.
std::string message(const std::string& heading, const std::string& text);

/// Quoted for a shell, if it needs that.
std::string shell_word(const std::string& text);

}  // namespace wordram::cli
