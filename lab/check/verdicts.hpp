// From a check's evidence to its verdicts.
#pragma once

#include <wordram/lab/check/check.hpp>
#include <wordram/lab/check/ledger.hpp>
#include <wordram/lab/check/study.hpp>

namespace wordram {

class Judge {
public:
    /// `work` is what it may spend on each claim, to test a mean or shrink a counter-example.
    Judge(Trials& trials, const Ledger& ledger, const Sweep& sweep, std::uint64_t work, bool quick)
        : trials_(trials), ledger_(ledger), sweep_(sweep), work_(work), quick_(quick) {}

    [[nodiscard]] Judgement answers() const;
    [[nodiscard]] Judgement claim(std::size_t index) const;
    [[nodiscard]] Judgement lemma(std::size_t index) const;

    /// Whether the claim's cost stays within a constant times its bound.
    [[nodiscard]] Question question_of(std::size_t index) const;

private:
    using Fails = std::function<bool(const Measurement&)>;

    [[nodiscard]] Measurement shrunk(Measurement failing, std::uint64_t least_n,
                                     const Fails& fails) const;
    [[nodiscard]] Counterexample counterexample_of(const Measurement& measured) const;
    [[nodiscard]] const Measurement* unfinished() const;
    [[nodiscard]] std::string way_to_settle() const;

    void refute_by_run(std::size_t index, const Measurement& breach, Judgement& judgement) const;
    void refute_by_growth(std::size_t index, const Suspect& suspect, Judgement& judgement) const;
    void judge_order(std::size_t index, const Study& found, Judgement& judgement) const;
    void judge_mean(std::size_t index, Judgement& judgement) const;
    /// Why a constant that no run broke may still be too small, or "".
    [[nodiscard]] std::string doubt_of_constant(std::size_t index, const Study& found,
                                                double ratio) const;
    [[nodiscard]] double headroom_of_search(std::size_t index, const Study& found) const;
    [[nodiscard]] Study study_against_rate(std::size_t index) const;

    Trials& trials_;
    const Ledger& ledger_;
    const Sweep& sweep_;
    std::uint64_t work_;
    bool quick_;
};

}  // namespace wordram
