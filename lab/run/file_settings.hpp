// A file's format as names and values, in the words of the flags. Traces, assignments and the
// commands that repeat a run all keep it so.
#pragma once

#include <array>

#include <wordram/lab/input/file_format.hpp>

namespace wordram {

/// The settings that have no value.
inline constexpr std::array<std::string_view, 7> format_switches{
    "decimal-comma", "decimal-point", "header",     "no-header",
    "every-cell",    "day-first",     "month-first"};

/// A switch has an empty value.
std::vector<std::pair<std::string, std::string>> settings_of(const FileFormat& format);
/// Throws std::invalid_argument for a bad value. An unknown name changes nothing.
void apply_setting(const std::string& name, const std::string& value, FileFormat& format);

}  // namespace wordram
