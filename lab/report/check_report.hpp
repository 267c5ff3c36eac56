// A check's verdicts, for people and for programs.
#pragma once

#include <string>
#include <vector>

#include <wordram/lab/check/check.hpp>

namespace wordram {

inline constexpr const char* check_caveat =
    "Finite runs are evidence, not proof: they miss inputs that were not tried, and cannot tell N "
    "from N lg* N.";

bool has_verdict(const std::vector<CheckResult>& results, Verdict verdict);

std::string check_text(const CheckResult& result, const CommandFor& command_for);
std::string check_page(const std::vector<CheckResult>& results, const CommandFor& command_for);

}  // namespace wordram
