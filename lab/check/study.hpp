// Whether a cost stays within a constant times a bound, judged site by site.
//
// A sum is O(f) just if each of its terms is, and the counts are exact, so a large linear term
// hides nothing. Each site is judged on the inputs that are worst for it.
#pragma once

#include <wordram/lab/check/growth.hpp>
#include <wordram/lab/check/sweep.hpp>

namespace wordram {

/// The bound at a reading.
using Yardstick = std::function<double(const Track&, const Reading&)>;

struct Question {
    Resource resource{};
    Guarantee guarantee{};
    Yardstick yardstick;
    /// Whether the cost is S itself, as for the order of space of an algorithm that adapts.
    bool is_about_given_space = false;
};

struct Suspect {
    const Track* track = nullptr;
    std::size_t column = Reading::total;
    Series ratios = {};
    Course course = {};
    bool outdoes_the_leader = false;  ///< It stopped earlier, but the leader is often far cheaper.
};

struct Study {
    Trend trend = Trend::too_short;
    Suspect suspect = {};  ///< What decides a trend that is not bounded.
    Suspect total = {};
    /// Whether some site keeps up with the bound, so that no slower one would do.
    bool is_tight = false;
    /// How much each track would add if it went on to larger sizes.
    std::map<const Track*, double> promise = {};
};

bool is_evidence(const Family& family, Guarantee guarantee);

Study study(const Sweep& sweep, const Question& question);

/// The usual rate that the cost grows at. It is empty unless a study bounds it from both sides.
std::string growth_of(const Sweep& sweep, Resource resource, Guarantee guarantee);

}  // namespace wordram
