// Diagnostics on stderr. The only user of spdlog.
#pragma once

#include <string>

namespace wordram::cli {

/// 0 logs nothing, 1 the stages of a run, 2 its progress too.
void set_verbosity(int verbosity);

/// Shown at any verbosity.
void warn(const std::string& text);
void log_stage(const std::string& message);
void log_detail(const std::string& message);

}  // namespace wordram::cli
