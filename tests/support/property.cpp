#include "support/property.hpp"

#include <sstream>

#include <doctest/doctest.h>
#include <rapidcheck.h>

namespace wordram::test {

std::uint64_t pick(std::uint64_t least, std::uint64_t most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

void check_property(int cases, const std::function<std::string()>& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 2014;
    parameters.maxSuccess = cases;
    const auto holds = [&] {
        const std::string complaint = property();
        if (!complaint.empty()) RC_FAIL(complaint);
    };
    const auto result = rc::detail::checkTestable(holds, rc::detail::TestMetadata{}, parameters);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    CHECK_MESSAGE(result.is<rc::detail::SuccessResult>(), report.str());
}

}  // namespace wordram::test
