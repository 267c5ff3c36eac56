// Running an algorithm on every input of N keys.
//
// Inputs on which all comparisons have the same outcomes give the same run, so one run serves for
// each *leaf* of the decision tree. The problem's certificate then shows that the answer is right
// on all of that leaf's inputs. Without a certificate, the leaf is split until the keys' order is
// known.
#pragma once

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// An integer algorithm has no such tree. It gets every tape of the numbers below this.
inline constexpr std::int64_t small_values = 4;

struct SmallInput {
    std::vector<std::int64_t> keys;
    Arguments arguments;
};

struct Exhaustion {
    enum class Status {
        proved,
        refuted,       ///< `counterexample` gets a wrong answer or a fault.
        cut_off,       ///< The run on `counterexample` did not end.
        small_values,  ///< Nothing went wrong for an integer algorithm, which proves nothing.
    };

    Status status = Status::proved;
    std::uint64_t n = 0;
    std::uint64_t leaves = 0;
    Cost worst = {};                              ///< Each count may be from another input.
    std::array<SmallInput, 4> worst_inputs = {};  ///< By `Resource`.
    SmallInput counterexample = {};
    std::string reason = {};
    bool has_drawn =
        false;  ///< Whether a run made a random choice, so that all holds for one seed.
    std::uint64_t work = 0;
};

class EveryInput {
public:
    /// If the request leaves a rank open, every rank is tried. If it leaves other arguments open,
    /// those that `check` tries are. Throws std::invalid_argument if the request is impossible.
    EveryInput(const Request& request, std::uint64_t n);

    struct Estimate {
        double leaves = 0;
        double work = 0;
        /// What one of the runs behind the estimate found, if it went wrong.
        std::optional<Exhaustion> failure = std::nullopt;
    };
    /// From a few hundred random branches (Knuth, 1975).
    [[nodiscard]] Estimate estimate() const;

    /// `on_progress` gets the leaves so far, from one thread at a time. `jobs` changes no result.
    [[nodiscard]] Exhaustion exhaust(
        unsigned jobs, const std::function<void(std::uint64_t)>& on_progress = nullptr) const;

    [[nodiscard]] std::size_t choices_of_arguments() const { return plans_.size(); }
    /// Leaves only the arguments that the problem names first.
    void keep_first_arguments() { plans_.resize(1); }

private:
    std::vector<Plan> plans_;
    bool has_own_step_limit_;
};

/// Throws std::invalid_argument, with the estimate, if that is more than about an hour's work.
Exhaustion prove(
    const Request& request, std::uint64_t n, unsigned jobs,
    const std::function<void(double share, std::uint64_t leaves)>& on_progress = nullptr);

/// `request`, for one run on that input.
Request request_on(Request request, const SmallInput& input);

}  // namespace wordram
