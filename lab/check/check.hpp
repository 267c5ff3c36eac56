// Trying an algorithm's claims on many cases. The result depends on nothing but the request.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <wordram/lab/check/growth.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram {

struct CheckRequest {
    std::vector<Claim> claims;
    bool quick = false;
    /// Below this size only the answers are checked.
    std::uint64_t least_n = 1;
    std::optional<std::uint64_t> most_n = std::nullopt;
    unsigned jobs = 1;
    std::function<void(std::uint64_t n)> on_size = nullptr;
};

/// One run, fully named.
struct Case {
    std::string generator;
    std::uint64_t n = 0;
    Arguments arguments;
    std::uint64_t seed = 1;
    Budget budget = {};
};

Request request_of(const Case& given, const Algorithm& algorithm);

enum class Verdict { upheld, refuted, inconclusive };

std::string name_of(Verdict verdict);

struct Judgement {
    std::optional<Claim> claim;  ///< Absent for the claim that every run ends in the right answer.
    Verdict verdict = Verdict::inconclusive;
    std::string remark;                 ///< Why, unless it is plainly upheld.
    std::optional<double> worst_ratio;  ///< Cost ÷ bound; of means, unless the claim is worst-case.
    bool loose = false;
    std::string growth;  ///< Of the cost, on the inputs that are worst for it.
    Series ratios;       ///< The worst at each size.
    std::optional<Case> counterexample;
};

struct CheckResult {
    const Algorithm* algorithm = nullptr;
    std::uint64_t runs = 0;
    std::uint64_t least_n = 0;
    std::uint64_t largest_n = 0;
    std::vector<Judgement> judgements;
};

/// Throws std::invalid_argument if a claim cannot be evaluated.
CheckResult check(const Algorithm& algorithm, const CheckRequest& request);

}  // namespace wordram
