// The exceptions that carry a fault out of a run.
#pragma once

#include <exception>
#include <utility>

#include <wordram/machine/fault.hpp>

namespace wordram {

class Fault : public std::exception {
public:
    explicit Fault(FaultReport report) : report_(std::move(report)) {}

    [[nodiscard]] const FaultReport& report() const noexcept { return report_; }
    [[nodiscard]] const char* what() const noexcept override { return report_.message.c_str(); }

private:
    FaultReport report_;
};

/// The exception for one kind of fault.
template <FaultKind kind>
class FaultOf : public Fault {
public:
    using Fault::Fault;
};

/// Throws the `FaultOf` that matches `report.kind`.
[[noreturn]] void throw_fault(const FaultReport& report);

}  // namespace wordram
