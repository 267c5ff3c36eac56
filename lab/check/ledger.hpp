// What a check keeps of all its runs, whichever stage made them.
#pragma once

#include <set>

#include <wordram/lab/check/trials.hpp>

namespace wordram {

struct Ledger {
    /// About one worst-case claim.
    struct Page {
        std::optional<Measurement> breach;  ///< The smallest run that broke its constant.
        /// By N, the worst cost ÷ bound on a generator's input, and on one that was played.
        std::map<std::uint64_t, std::array<double, 2>> ratios;
        std::set<std::uint64_t>
            sizes_attained;  ///< Where a run came within half a percent of the bound.
    };

    struct LemmaPage {
        std::optional<Measurement> breach;  ///< The smallest run that broke it.
        LemmaReading all;                   ///< Over all runs.
    };

    explicit Ledger(const Trials& given) : trials(given), pages(given.claims().size()) {}

    void enter(const Measurement& measured);
    [[nodiscard]] bool breaks(const Measurement& measured, std::size_t claim) const;
    /// A loop, call or allocation of a program that no run reached, in a function that did run.
    [[nodiscard]] const Site* unreached() const;

    const Trials& trials;
    std::vector<Page> pages;
    std::vector<LemmaPage> lemma_pages;
    std::uint64_t runs = 0;
    std::uint64_t largest_n = 0;
    bool has_drawn = false;
    std::optional<Measurement> failure;
    std::optional<Measurement> endless;  ///< A small run that was cut off.
    std::vector<Site> coverage;          ///< A program's sites, with their runs added up.
    /// The largest size at which every input was tried, and the worst costs there.
    std::uint64_t proved_n = 0;
    Cost proved_worst;

private:
    void enter_lemmas(const Measurement& measured);
};

}  // namespace wordram
