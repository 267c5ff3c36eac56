// Whether a run is right for the right reason: do the outcomes of its comparisons prove its answer?
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

class Facts final : public Evidence {
public:
    void for_each(const std::function<void(const Fact&)>& visit) override {
        for (const Fact& fact : all) visit(fact);
    }

    std::vector<Fact> all;
};

/// Keys that keep every outcome that they give.
class Witness final : public Keys {
public:
    /// `keys` must outlive it.
    explicit Witness(std::span<const std::int64_t> keys) : keys_(keys) {}

    [[nodiscard]] std::uint64_t size() const override { return keys_.size(); }
    [[nodiscard]] bool precedes(std::uint64_t left, std::uint64_t right) const override;
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override;

    /// For a right answer. `instance` has keys in the same order, and words the proof's detail.
    [[nodiscard]] Proof proof(const Plan& plan, const Execution& done,
                              const Instance& instance) const;
    /// For a right answer. Returns an input that gives the same outcomes, and so the same run, but
    /// on which the answer is wrong. It is empty if the problem's certificate finds none.
    [[nodiscard]] std::vector<std::int64_t> lookalike(const Plan& plan,
                                                      const Execution& done) const;

private:
    void keep(const Fact& fact) const;

    std::span<const std::int64_t> keys_;
    mutable Facts facts_;
    mutable bool has_all_ = true;
};

}  // namespace wordram
