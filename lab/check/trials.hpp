// Single runs of one algorithm for a check or a search, and what has come of them so far.
#pragma once

#include <deque>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/run/played.hpp>

namespace wordram {

/// Inputs that differ only in size and seed. Growth is read within a family.
struct Family {
    std::string generator;
    std::size_t trial = 0;  ///< Which of the choices of arguments.
    /// For an algorithm that adapts: S is this many eighths of N, or its minimum.
    std::uint64_t eighths = 8;

    friend auto operator<=>(const Family&, const Family&) = default;
};

/// One run, fully named.
struct Case {
    Family family;
    std::uint64_t n = 0;
    std::uint64_t seed = 1;
    std::optional<Arguments> arguments = std::nullopt;  ///< Absent: those of the family.
    /// If it has any, they are run instead of the generator's.
    std::shared_ptr<const std::vector<std::int64_t>> keys = nullptr;
};

struct Measurement {
    Case given;  ///< With its arguments, and with its keys if they were made in play.
    Variables variables;
    std::optional<std::uint64_t> space_bits = std::nullopt;  ///< The S, if the run depends on it.
    Cost cost = {};                                          ///< So far, if it did not end.
    bool ended = false;
    bool broke_space = false;  ///< It faulted under the space that is claimed.
    bool is_void = false;      ///< Its input could not be made, so it says nothing.
    bool has_drawn = false;
    std::string failure = {};  ///< A wrong answer, or a fault that no claim explains.
    std::vector<Site> sites = {};
    std::vector<SteeredKeys::Asker> askers = {};
    std::vector<LemmaReading> lemmas = {};
    std::uint64_t work = 0;
};

/// How a run is to be made.
struct Care {
    std::uint64_t most_work = 0;  ///< After about this much, it is cut off.
    bool profiles = false;
    /// Whether the outcomes must prove the answer. If they do not, the measurement is that of an
    /// input with the same outcomes and a wrong answer.
    bool certifies = false;
};

class Trials {
public:
    using ArgumentsFor = std::function<std::vector<Arguments>(std::uint64_t n)>;

    /// `base` has the algorithm, and the parameters and budgets that all runs share. The claims
    /// hold from `least_n`. Throws std::invalid_argument if one of them is malformed.
    Trials(Request base, ArgumentsFor arguments_for, std::vector<Claim> claims,
           std::uint64_t least_n, unsigned jobs);

    /// Any thread may call it.
    [[nodiscard]] Measurement measure(const Case& given, const Care& care) const;
    /// Makes the runs side by side, and then hands each to `on_measured` in order.
    std::vector<Measurement> measure_all(const std::vector<Case>& cases, const Care& care);

    /// What the names in a bound stand for, at any N. An integer algorithm's keys have `key_bits`.
    [[nodiscard]] Variables variables_of(const Family& family, std::uint64_t n,
                                         std::optional<std::uint64_t> key_bits) const;
    /// What makes the same run again.
    [[nodiscard]] Request request_of(const Measurement& measured) const;

    [[nodiscard]] const Request& base() const { return base_; }
    [[nodiscard]] const Algorithm& algorithm() const { return *base_.algorithm; }
    [[nodiscard]] std::vector<Arguments> arguments_for(std::uint64_t n) const {
        return arguments_for_(n);
    }
    [[nodiscard]] const std::vector<Claim>& claims() const { return claims_; }
    [[nodiscard]] const Bound& bound(std::size_t claim) const { return bounds_[claim]; }
    [[nodiscard]] std::uint64_t least_n() const { return least_n_; }
    [[nodiscard]] unsigned jobs() const { return jobs_; }
    /// Of all calls of `measure_all`.
    [[nodiscard]] std::uint64_t work() const { return work_; }

    /// Every generator with every choice of arguments and of S.
    [[nodiscard]] std::vector<Family> families() const;

    std::function<void(const Measurement&)> on_measured = nullptr;
    /// They are read in every run, and stop none.
    Lemmas lemmas{{}};

private:
    /// Sets S in `variables`, and returns the bits that a claim with a constant allows, if any.
    std::optional<std::uint64_t> settle_space(const Family& family, Variables& variables) const;
    /// The same for a run that is about to be made, unless the user has fixed S.
    std::optional<std::uint64_t> give_space(Plan& plan, Measurement& measured) const;
    void run_on(const std::vector<std::int64_t>& keys, Plan plan, bool has_claimed_space,
                const Care& care, Measurement& measured) const;

    Request base_;
    ArgumentsFor arguments_for_;
    std::vector<Claim> claims_;
    std::deque<Bound> bounds_;
    std::uint64_t least_n_;
    unsigned jobs_;
    std::uint64_t work_ = 0;
};

}  // namespace wordram
