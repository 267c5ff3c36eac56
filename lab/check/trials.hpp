// The runs of a check: which are made, and how one is made.
#pragma once

#include <deque>
#include <set>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/check/check.hpp>

namespace wordram {

/// Cases that differ only in size and seed. Growth is read within a family.
struct Family {
    std::string generator;
    std::size_t trial = 0;  ///< Which of the arguments that the problem wants tried.
    /// For an algorithm that adapts: S is this many eighths of N, or its minimum.
    std::uint64_t eighths = 0;
    std::uint64_t seeds = 1;
};

struct Measurement {
    const Family* family = nullptr;
    Case given;  ///< With the budgets of its last run.
    Variables variables;
    std::optional<Cost> cost;   ///< Absent if no run came to its end.
    std::set<Resource> broken;  ///< The budgets under which it faulted.
    std::string failure;        ///< A wrong answer, or a fault that no claim explains.
};

class Trials {
public:
    Trials(const Algorithm& algorithm, const CheckRequest& request);

    /// Goes up through the sizes. A family stops once a size has used up its share of the steps.
    [[nodiscard]] std::vector<Measurement> run_all() const;

    /// Runs under the worst-case claims as budgets, and again without each one that it breaks.
    [[nodiscard]] Measurement measure(const Family& family, std::uint64_t n,
                                      std::uint64_t seed) const;

    /// What an algorithm that adapts declares, or 0.
    [[nodiscard]] std::uint64_t minimum_space(const Variables& variables) const;

    [[nodiscard]] const CheckRequest& request() const { return request_; }
    [[nodiscard]] const std::vector<Family>& families() const { return families_; }
    [[nodiscard]] const Bound& bound(std::size_t claim) const { return bounds_[claim]; }

private:
    [[nodiscard]] std::uint64_t wanted_space(const Family& family,
                                             const Variables& variables) const;
    [[nodiscard]] Budget budget_for(const Family& family, Variables& variables) const;

    const Algorithm& algorithm_;
    const CheckRequest& request_;
    std::deque<Bound> bounds_;
    std::optional<Bound> declared_space_;
    std::vector<Family> families_;
    std::uint64_t steps_for_a_family_;
};

}  // namespace wordram
