// From a fault's kind to its exception type.
#pragma once

#include <wordram/machine/fault.hpp>

namespace wordram {

/// Throws the `FaultOf` that matches `report.kind`.
[[noreturn]] void throw_fault(const FaultReport& report);

}  // namespace wordram
