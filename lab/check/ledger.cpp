#include <algorithm>

#include <wordram/lab/check/ledger.hpp>

namespace wordram {
namespace {

void keep_if_smaller(std::optional<Measurement>& kept, const Measurement& measured) {
    if (!kept || measured.given.n < kept->given.n) kept = measured;
}

}  // namespace

bool Ledger::breaks(const Measurement& measured, std::size_t claim) const {
    const Claim& claimed = trials.claims()[claim];
    if (claimed.guarantee != Guarantee::worst_case || !trials.bound(claim).has_constant() ||
        measured.given.n < trials.least_n())
        return false;
    const std::uint64_t allowed = trials.bound(claim).at(measured.variables).floor;
    if (claimed.resource == Resource::space && measured.broke_space)
        return measured.variables.space_bits >= allowed || measured.cost.peak_bits > allowed;
    return spent(measured.cost, claimed.resource) > allowed;
}

void Ledger::enter_lemmas(const Measurement& measured) {
    for (std::size_t lemma = 0; lemma < measured.lemmas.size(); ++lemma) {
        const LemmaReading& reading = measured.lemmas[lemma];
        LemmaPage& page = lemma_pages[lemma];
        page.all.rounds += reading.rounds;
        page.all.worst_ratio = std::max(page.all.worst_ratio, reading.worst_ratio);
        if (!reading.missing.empty()) page.all.missing = reading.missing;
        if (!reading.breach.empty()) keep_if_smaller(page.breach, measured);
    }
}

void Ledger::enter(const Measurement& measured) {
    const std::uint64_t n = measured.given.n;
    ++runs;
    if (measured.ended) largest_n = std::max(largest_n, n);
    has_drawn = has_drawn || measured.has_drawn;
    if (!measured.failure.empty()) keep_if_smaller(failure, measured);
    if (trials.algorithm().program && !measured.sites.empty()) {
        if (coverage.empty()) coverage = measured.sites;
        for (std::size_t i = 0; i < coverage.size(); ++i)
            coverage[i].runs |= measured.sites[i].runs;
    }
    enter_lemmas(measured);
    for (std::size_t claim = 0; claim < pages.size(); ++claim) {
        const Claim& claimed = trials.claims()[claim];
        if (breaks(measured, claim)) keep_if_smaller(pages[claim].breach, measured);
        if (claimed.guarantee != Guarantee::worst_case || !trials.bound(claim).has_constant() ||
            n < trials.least_n() || !measured.ended)
            continue;
        const Amount allowed = trials.bound(claim).at(measured.variables);
        const std::uint64_t cost = spent(measured.cost, claimed.resource);
        double& worst =
            pages[claim].ratios[n].at(is_played(measured.given.family.generator) ? 1 : 0);
        worst =
            std::max(worst, static_cast<double>(cost) / (allowed.value > 0 ? allowed.value : 1));
        if (allowed.floor - std::min(cost, allowed.floor) <= allowed.floor / 200)
            pages[claim].sizes_attained.insert(n);
    }
}

const Site* Ledger::unreached() const {
    bool function_ran = false;
    for (const Site& site : coverage) {
        if (site.kind == Site::Kind::frames) function_ran = site.runs > 0;
        if (site.kind == Site::Kind::loop && site.runs == 0 && function_ran) return &site;
    }
    return nullptr;
}

}  // namespace wordram
