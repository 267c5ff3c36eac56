// Whole runs, through a request and its plan.
#pragma once

#include <wordram/lab/run/tracing.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram::test {

inline Outcome outcome_of(const Keys& keys, const Arguments& arguments, const Algorithm& algorithm,
                          const Options& options = {}, const Instruments& instruments = {}) {
    return run(plan_for(request_of(algorithm, arguments, options), keys), keys, instruments);
}

/// The rank k, for a problem that takes one.
inline Arguments with_rank(const Algorithm& algorithm, std::uint64_t k) {
    const Problem::Argument* rank = rank_argument(problem_of(algorithm));
    return rank != nullptr ? Arguments{{rank->name, {k}}} : Arguments{};
}

inline Result run_algorithm(const Keys& keys, std::uint64_t k, const Algorithm& algorithm,
                            const Options& options = {}, const Instruments& instruments = {}) {
    return result_of(outcome_of(keys, with_rank(algorithm, k), algorithm, options, instruments));
}

inline Result run_traced(const Input& input, std::uint64_t k, const Algorithm& algorithm,
                         const Options& options, const std::string& path,
                         const InputRequest& origin = {}) {
    const Plan plan = plan_for(request_of(algorithm, with_rank(algorithm, k), options), input);
    return result_of(run_with_trace(plan, input, {}, path, origin));
}

/// Why the run is not ok, or "".
inline std::string complaint_about(const Outcome& outcome) {
    return outcome.fault ? outcome.fault->message + " at " + outcome.fault->location
                         : outcome.reason;
}

}  // namespace wordram::test
