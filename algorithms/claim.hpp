// A bound that an algorithm declares, for `wordram check` to try.
#pragma once

#include <string>

namespace wordram {

enum class Resource { space, steps, comparisons, passes };

enum class Guarantee {
    worst_case,  ///< Every run.
    expected,    ///< The mean over the machine's seeds, on any input fixed beforehand.
    average,     ///< The mean over inputs in random order.
};

struct Claim {
    Resource resource{};
    /// An expression in N, S and w, or `O(expression)` for one without a constant.
    std::string bound;
    Guarantee guarantee = Guarantee::worst_case;
};

}  // namespace wordram
