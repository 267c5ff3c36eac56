#include <array>
#include <cstddef>

#include <wordram/machine/fault.hpp>
#include <wordram/machine/fault_exceptions.hpp>

namespace wordram {
namespace {

struct Kind {
    std::string_view name;
    std::exception_ptr (*exception)(const FaultReport&);
};

template <FaultKind kind>
std::exception_ptr exception_of(const FaultReport& report) {
    return std::make_exception_ptr(FaultOf<kind>{report});
}

const Kind& describe(FaultKind kind) {
    using enum FaultKind;
    static constexpr std::array<Kind, 10> in_enum_order{{
        {"space", exception_of<space>},
        {"steps", exception_of<steps>},
        {"comparisons", exception_of<comparisons>},
        {"passes", exception_of<passes>},
        {"overflow", exception_of<overflow>},
        {"bounds", exception_of<bounds>},
        {"division", exception_of<division>},
        {"model", exception_of<model>},
        {"depth", exception_of<depth>},
        {"escape", exception_of<escape>},
    }};
    return in_enum_order.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::string_view name_of(FaultKind kind) { return describe(kind).name; }

void throw_fault(const FaultReport& report) {
    std::rethrow_exception(describe(report.kind).exception(report));
}

}  // namespace wordram
