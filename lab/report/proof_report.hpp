// What came of trying every input of one size.
#pragma once

#include <wordram/lab/check/every_input.hpp>

namespace wordram {

/// "ok", "refuted" or "inconclusive".
std::string status_of(const Exhaustion& found);
/// Why it is not ok.
std::string reason_of(const Exhaustion& found);

std::string proof_text(const Exhaustion& found, const Request& request,
                       const CommandFor& command_for);

}  // namespace wordram
