// Which of a build's flags the audit needs.
#pragma once

#include <string>
#include <vector>

namespace wordram::audit {

/// Those that decide what the preprocessor sees. The rest may be another compiler's own. Each of
/// `lines` is one flag, or after `SHELL:` a piece of a command line, as in CMake.
std::vector<std::string> flags_that_matter(const std::vector<std::string>& lines);

}  // namespace wordram::audit
