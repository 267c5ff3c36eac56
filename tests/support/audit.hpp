// Running wordram-audit on a few lines of source.
#pragma once

#include <string>

#include "shell.hpp"

namespace wordram::test {

/// The includes and the using-directive that the snippets take for granted: three lines.
std::string with_preamble(const std::string& snippet);

/// The findings and warnings of a JSON report, as "line rule" lines.
std::string findings_in(const Output& output);

/// Audits a snippet. Its findings must be exactly those that `// caught: RULE` marks.
void check_audit(const std::string& snippet, int exit_code = 1);

}  // namespace wordram::test
