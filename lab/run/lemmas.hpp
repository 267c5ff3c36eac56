// Lemmas: bounds on each round of a run, such as "prune: left <= 3*n/4 + 1".
//
// A bound on a whole run adds up worst cases that cannot coincide, so it is loose and tests little.
// The steps of its proof are tight, and a wrong one fails on a small input.
#pragma once

#include <wordram/lab/run/expression.hpp>
#include <wordram/machine/rounds.hpp>

namespace wordram {

class Lemmas {
public:
    enum class Quantity { steps, comparisons, rounds, bits, left };

    struct Lemma {
        std::string statement;
        std::string round;
        Quantity quantity{};
        Expression::Estimator bound;
        std::vector<std::size_t> notes;  ///< The places in `names` of those that its bound uses.
    };

    /// Throws std::invalid_argument if a statement is malformed.
    explicit Lemmas(const std::vector<std::string>& statements);

    std::vector<Lemma> all;
    /// n, i, N, w, S and W, and then the problem's arguments and the numbers that are noted.
    std::vector<std::string> names{"n", "i", "N", "w", "S", "W"};
};

/// What one run says of one lemma.
struct LemmaReading {
    std::uint64_t rounds = 0;
    double worst_ratio = 0;
    /// About the first round that broke it, such as "round 3 of "prune", on n = 40, leaves 35, …".
    std::string breach = {};
    std::uint64_t round = 0;   ///< From 1.
    std::string missing = {};  ///< A name in its bound that had no value when a round ended.
};

class LemmaWatcher final : public RoundWatcher {
public:
    /// `lemmas` must outlive it. With `faults`, a broken lemma is a bounds fault of the run.
    LemmaWatcher(const Lemmas& lemmas, const Variables& variables, bool faults);

    void begin(const char* name, std::uint64_t size, const Moment& now) noexcept override;
    void end(std::uint64_t left, const Moment& now) noexcept override;
    void note(std::string_view name, std::uint64_t value) noexcept override;

    [[nodiscard]] const std::vector<LemmaReading>& readings() const { return readings_; }
    /// A sentence for each lemma that no round was held to.
    [[nodiscard]] std::vector<std::string> untested() const;

private:
    /// The rounds of one name.
    struct Kind {
        std::string_view name;
        std::vector<std::size_t> lemmas;
        std::uint64_t begun = 0;
    };
    struct Open {
        std::size_t kind;
        std::uint64_t earlier;
        std::uint64_t size;
        Moment start;
        Moment inside = {};  ///< What the rounds within it took.
        std::uint64_t rounds = 0;
    };

    std::size_t kind_of(const char* name);
    void weigh(std::size_t lemma, const Open& round, double value);

    const Lemmas& lemmas_;
    bool faults_;
    std::vector<double> values_;  ///< By name, and NaN for none.
    std::vector<double> stack_;
    std::vector<std::pair<const char*, std::size_t>> kind_of_text_;
    std::vector<Kind> kinds_;
    std::vector<Open> open_;
    std::vector<LemmaReading> readings_;
};

}  // namespace wordram
