// One program on one case, in the way that the case's kind asks.
#pragma once

#include <wordram/lab/check/check.hpp>
#include <wordram/lab/grade/grading.hpp>

namespace wordram {

class CaseTrial {
public:
    CaseTrial(const AssignmentCase& posed, const Algorithm& program, const Grader::Options& options)
        : posed_(posed), options_(options), request_(posed.request) {
        request_.algorithm = &program;
    }

    // runs.cpp
    /// `input` is that of the first seed.
    [[nodiscard]] CaseGrade on_seeds(const std::shared_ptr<const Input>& input) const;

    // searches.cpp
    [[nodiscard]] CaseGrade on_claims() const;
    [[nodiscard]] CaseGrade on_every_input() const;
    [[nodiscard]] CaseGrade on_the_worst() const;
    /// Throws std::invalid_argument if no program could be tried so.
    void require_possible_search() const;

private:
    [[nodiscard]] CaseGrade one_run(const Request& request,
                                    const std::shared_ptr<const Input>& input) const;
    [[nodiscard]] CheckRequest check_request() const;

    const AssignmentCase& posed_;
    const Grader::Options& options_;
    Request request_;
};

}  // namespace wordram
