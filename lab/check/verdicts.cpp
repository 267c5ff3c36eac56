#include <algorithm>
#include <bit>
#include <cmath>

#include <wordram/lab/check/means.hpp>
#include <wordram/lab/check/verdicts.hpp>
#include <wordram/lab/check/wording.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr double loose_below = 0.1;
constexpr double lemma_is_loose_below = 1.0 / 3;
/// A bound that runs meet at sizes this far apart, and never pass, is taken for the worst case.
constexpr std::uint64_t span_that_confirms_a_bound = 8;
constexpr double most_headroom = 1.5;
constexpr double most_headroom_from_small_inputs = 1.2;
/// A mean of a few seeds says little if one of them can cost this many times as much.
constexpr double heavy_tail_from = 12;

void doubt(Judgement& judgement, const std::string& remark) {
    if (judgement.verdict != Verdict::upheld || remark.empty()) return;
    judgement.verdict = Verdict::inconclusive;
    judgement.remark = remark;
}

void limit(Counterexample& counterexample, Resource resource, std::uint64_t allowed) {
    BudgetRequest& budgets = counterexample.request.budgets;
    *std::array{&budgets.space, &budgets.steps, &budgets.comparisons, &budgets.passes}.at(
        static_cast<std::size_t>(resource)) = allowed;
}

std::string size_of(const Point& point) {
    return "N = " + grouped(static_cast<std::uint64_t>(point.x));
}

/// A reading of the track, in the later half of its sizes, at which one seed dwarfs the others.
const Reading* heavy_tail_of(const Track& track, Resource resource) {
    for (const Reading& reading : std::span{track.readings}.subspan(track.readings.size() / 3)) {
        const Tally& tally = reading.tally(Reading::total, resource);
        const double others = (tally.sum - tally.most) /
                              std::max(static_cast<double>(reading.seeds_in_the_mean) - 1, 1.0);
        if (reading.seeds_in_the_mean == reading.seeds_run && reading.seeds_run > 1 &&
            tally.most > heavy_tail_from * others)
            return &reading;
    }
    return nullptr;
}

}  // namespace

std::string Judge::way_to_settle() const {
    return quick_ ? "larger sizes could tell, so try without --quick"
                  : "no size within reach may tell, so it takes a proof";
}

Counterexample Judge::counterexample_of(const Measurement& measured) const {
    return {trials_.request_of(measured), measured.given.n,
            measured.given.arguments.value_or(Arguments{}),
            label_of(measured.given, problem_of(trials_.algorithm()))};
}

/// By bisection within its family.
Measurement Judge::shrunk(Measurement failing, std::uint64_t least_n, const Fails& fails) const {
    Case given = failing.given;
    std::string& generator = given.family.generator;
    if (generator.empty()) return failing;
    const bool certifies = generator.starts_with(lookalike_prefix);
    if (certifies) generator.erase(0, lookalike_prefix.size());
    given.keys = nullptr;
    given.arguments.reset();
    std::uint64_t spent_work = 0;
    for (std::uint64_t passing = least_n - 1;
         failing.given.n - passing > 1 && spent_work < work_;) {
        given.n = (passing + failing.given.n) / 2;
        Measurement middle = trials_.measure(
            given, {.most_work = 2 * failing.work + work_ / 8, .certifies = certifies});
        spent_work += middle.work;
        if (fails(middle))
            failing = std::move(middle);
        else
            passing = given.n;
    }
    return failing;
}

const Measurement* Judge::unfinished() const {
    if (ledger_.endless) return &*ledger_.endless;
    for (const Track& track : sweep_.tracks()) {
        if (track.cut_off) return &*track.cut_off;
    }
    return nullptr;
}

Judgement Judge::answers() const {
    Judgement judgement{std::nullopt, Verdict::upheld};
    if (ledger_.failure) {
        const Measurement smallest =
            shrunk(*ledger_.failure, ledger_.proved_n + 1,
                   [](const Measurement& each) { return !each.failure.empty(); });
        judgement = {std::nullopt, Verdict::refuted, smallest.failure};
        judgement.counterexample = counterexample_of(smallest);
    } else if (const Measurement* cut_off = unfinished()) {
        doubt(judgement, "a run was cut off after " + counted(cut_off->cost.steps, "step") +
                             " and " + counted(cut_off->cost.peak_bits, "bit") +
                             "; run it to see whether it ends");
        judgement.counterexample = counterexample_of(*cut_off);
    }
    return judgement;
}

Judgement Judge::lemma(std::size_t index) const {
    const Ledger::LemmaPage& page = ledger_.lemma_pages[index];
    const Lemmas::Lemma& lemma = trials_.lemmas.all[index];
    Judgement judgement{
        .claim = std::nullopt, .verdict = Verdict::upheld, .lemma = lemma.statement};
    if (page.all.rounds > 0) judgement.worst_ratio = page.all.worst_ratio;
    if (page.breach) {
        const Measurement smallest = shrunk(*page.breach, 1, [&](const Measurement& each) {
            return index < each.lemmas.size() && !each.lemmas[index].breach.empty();
        });
        judgement.verdict = Verdict::refuted;
        judgement.remark = smallest.lemmas[index].breach;
        judgement.round = smallest.lemmas[index].round;
        judgement.counterexample = counterexample_of(smallest);
        judgement.counterexample->request.lemmas = {lemma.statement};
    }
    if (!page.all.missing.empty())
        doubt(judgement,
              "a round ended before a number named " + in_quotes(page.all.missing) + " was noted");
    if (page.all.rounds == 0)
        doubt(judgement, "no run had a round named " + in_quotes(lemma.round));
    if (ledger_.failure)
        doubt(judgement, "it was hardly tried, since a run goes wrong; mend that first");
    judgement.loose =
        judgement.verdict == Verdict::upheld && judgement.worst_ratio < lemma_is_loose_below;
    return judgement;
}

Question Judge::question_of(std::size_t index) const {
    const Claim& claim = trials_.claims()[index];
    const Bound& bound = trials_.bound(index);
    return {
        claim.resource, claim.guarantee,
        [&bound](const Track& /*track*/, const Reading& reading) {
            return bound.at(reading.variables).value;
        },
        claim.resource == Resource::space && trials_.algorithm().adapts && !bound.has_constant()};
}

void Judge::refute_by_run(std::size_t index, const Measurement& breach,
                          Judgement& judgement) const {
    const Resource resource = trials_.claims()[index].resource;
    const Measurement failed = shrunk(breach, trials_.least_n(), [&](const Measurement& each) {
        return ledger_.breaks(each, index);
    });
    const std::uint64_t allowed = trials_.bound(index).at(failed.variables).floor;
    const std::uint64_t minimum =
        trials_.algorithm().adapts
            ? declared_space(trials_.algorithm(), failed.variables).value_or(0)
            : 0;
    judgement.verdict = Verdict::refuted;
    judgement.remark = "at N = " + grouped(failed.given.n) + " it allows " + grouped(allowed);
    if (failed.ended) {
        judgement.remark += ", and the run needs " + grouped(spent(failed.cost, resource));
    } else if (resource == Resource::space && minimum > allowed) {
        judgement.remark += ", and the algorithm's minimum is " + grouped(minimum) +
                            "; --min-n sets the size from which a bound must hold";
    } else {
        judgement.remark += ", and the run needs more";
    }
    // A run that broke the bound and never ended has no ratio, so the worst is not known.
    if (judgement.worst_ratio <= 1) judgement.worst_ratio.reset();
    judgement.counterexample = counterexample_of(failed);
    limit(*judgement.counterexample, resource, allowed);
}

/// The counter-example is the first run at which the site has clearly outgrown its constant at √N.
/// Its budget is what the run would cost if the site had kept to that constant.
void Judge::refute_by_growth(std::size_t index, const Suspect& suspect,
                             Judgement& judgement) const {
    const Question question = question_of(index);
    const Point served = suspect.course.from;
    const double clearly_more = served.y + (suspect.course.to.y - served.y) / 4;
    std::size_t place = 0;
    while (suspect.ratios[place].x <= served.x ||
           suspect.ratios[place].y < std::min(clearly_more, 2 * served.y) ||
           suspect.ratios[place].y <= served.y)
        ++place;
    // The suspect may be the worst of several tracks, and then this size may be another's.
    const auto ratio_of = [&](const Track& track) {
        if (place >= track.readings.size() || !is_evidence(track.family, question.guarantee))
            return 0.0;
        const Reading& there = track.readings[place];
        return there.value(suspect.column, question.resource, question.guarantee) /
               question.yardstick(track, there);
    };
    const Track* worst = suspect.track;
    for (const Track& track : sweep_.tracks()) {
        if (!question.is_about_given_space && ratio_of(*worst) < suspect.ratios[place].y &&
            ratio_of(track) > ratio_of(*worst))
            worst = &track;
    }
    const Reading& reading = worst->readings[place];
    const Measurement& run = reading.worst.at(static_cast<std::size_t>(question.resource));
    const double excess =
        (suspect.ratios[place].y - served.y) * question.yardstick(*worst, reading);
    const auto cost =
        static_cast<double>(question.is_about_given_space ? reading.variables.space_bits.value_or(0)
                                                          : spent(run.cost, question.resource));
    judgement.verdict = Verdict::refuted;
    judgement.remark = growth_in_words(sweep_, suspect, question) +
                       ". A constant that is large enough at " + size_of(served) +
                       " is too small here";
    judgement.counterexample = counterexample_of(run);
    limit(*judgement.counterexample, question.resource,
          static_cast<std::uint64_t>(std::max(cost - std::ceil(excess), 0.0)));
}

void Judge::judge_order(std::size_t index, const Study& found, Judgement& judgement) const {
    if (found.trend == Trend::growing) return refute_by_growth(index, found.suspect, judgement);
    if (found.trend == Trend::too_short)
        doubt(judgement, "too few sizes could be run; " +
                             std::string(quick_ ? "try without --quick, or " : "try ") +
                             "a larger --max-n");
    if (found.trend == Trend::unclear) {
        doubt(judgement, growth_in_words(sweep_, found.suspect, question_of(index)) +
                             ", which may or may not level off; " + way_to_settle());
    }
}

void Judge::judge_mean(std::size_t index, Judgement& judgement) const {
    const MeanTest test = test_mean(trials_, sweep_, index, work_);
    if (!test.worst) return;
    judgement.worst_ratio = test.ratio;
    const std::string mean =
        "on " + counted(test.seeds, "fresh seed") + " the mean is " +
        (in_digits(test.ratio) == "1" ? std::to_string(test.ratio) : in_digits(test.ratio)) +
        " ± " + in_digits(test.error) + " times the bound";
    if (test.result == MeanTest::Result::too_close)
        doubt(judgement, mean + ", which is too close to tell; " +
                             (quick_ ? "try without --quick" : "try a larger constant"));
    if (test.result != MeanTest::Result::above) return;
    judgement.verdict = Verdict::refuted;
    judgement.remark =
        test.seeds == 1 ? "it makes no random choice, and this run costs " + in_digits(test.ratio) +
                              " times the bound"
                        : mean + ". A true claim fails this test less than once in " +
                              grouped(checks_for_an_error) + " checks. This is the costliest seed";
    judgement.counterexample = counterexample_of(*test.worst);
    limit(*judgement.counterexample, trials_.claims()[index].resource,
          trials_.bound(index).at(test.worst->variables).floor);
}

/// The search is a heuristic. Where it has gained a factor on the generators, a better one may gain
/// that factor twice more. And where small inputs, of which all were tried, have a worse one than
/// the worst family, large ones may too.
double Judge::headroom_of_search(std::size_t index, const Study& found) const {
    const Claim& claim = trials_.claims()[index];
    double gain = 1;
    for (const auto& [n, ratios] : ledger_.pages[index].ratios) {
        if (ratios[0] > 0 && ratios[1] > 0 && std::has_single_bit(n)) gain = ratios[1] / ratios[0];
    }
    double on_small_inputs = 1;
    if (ledger_.proved_n > 0 && found.total.track != nullptr &&
        claim.guarantee == Guarantee::worst_case) {
        std::uint64_t reached = 1;
        for (Family family = found.total.track->family; const Track& track : sweep_.tracks()) {
            family.generator = track.family.generator;
            family.trial = track.family.trial;
            reached = std::max(
                reached,
                spent(trials_.measure({family, ledger_.proved_n}, {work_}).cost, claim.resource));
        }
        on_small_inputs = static_cast<double>(spent(ledger_.proved_worst, claim.resource)) /
                          static_cast<double>(reached);
    }
    return std::clamp(std::max(gain * std::max(gain, 1.0),
                               std::min(on_small_inputs, most_headroom_from_small_inputs)),
                      1.0, most_headroom);
}

/// A bound's lower terms may outweigh its leading one at every size that can be run. So the sites
/// are held against the rate that the bound has far beyond those.
Study Judge::study_against_rate(std::size_t index) const {
    constexpr std::uint64_t far = std::uint64_t{1} << 32;
    constexpr std::uint64_t farther = std::uint64_t{1} << 56;
    Question question = question_of(index);
    question.yardstick = [this, index,
                          rates = std::map<std::pair<std::size_t, std::uint64_t>, const Rate*>{}](
                             const Track& track, const Reading& reading) mutable {
        const Rate*& rate = rates[{track.family.trial, track.family.eighths}];
        if (rate == nullptr) {
            const auto at = [&](std::uint64_t n) {
                return trials_.bound(index)
                    .at(trials_.variables_of(track.family, n, reading.variables.key_bits))
                    .value;
            };
            const double growth = at(farther) / std::max(at(far), 1.0);
            rate = &*std::find_if(usual_rates().begin(), usual_rates().end() - 1,
                                  [&](const Rate& each) {
                                      return each.at(static_cast<double>(farther)) /
                                                 each.at(static_cast<double>(far)) * 1.001 >=
                                             growth;
                                  });
        }
        return rate->at(static_cast<double>(reading.n));
    };
    return study(sweep_, question);
}

std::string Judge::doubt_of_constant(std::size_t index, const Study& found, double ratio) const {
    const Claim& claim = trials_.claims()[index];
    // S is what it sizes itself from, so it is meant to come close.
    if (claim.resource == Resource::space && trials_.algorithm().adapts) return {};
    if (const Study against_rate = study_against_rate(index);
        against_rate.trend == Trend::growing && against_rate.suspect.course.from.y > 0) {
        return "no run broke it, but " +
               growth_in_words(sweep_, against_rate.suspect, question_of(index), false) +
               ", which outgrows the bound in the end; a larger N would refute it";
    }
    const std::set<std::uint64_t>& met = ledger_.pages[index].sizes_attained;
    if (!met.empty() && *met.rbegin() / *met.begin() >= span_that_confirms_a_bound) return {};
    const Course& course = found.total.course;
    const double in_the_end = course.to.y + course.to_come;
    if (course.to_come > 0 && in_the_end > 1) {
        return (claim.guarantee == Guarantee::worst_case ? "cost / bound is "
                                                         : "on a few seeds, cost / bound is ") +
               in_digits(course.to.y) + " at " + size_of(course.to) + " and still rising; " +
               way_to_settle();
    }
    const double worst = std::max(ratio, in_the_end);
    if (worst * most_headroom <= 1 || claim.guarantee != Guarantee::worst_case) return {};
    const double headroom = headroom_of_search(index, found);
    if (worst * headroom <= 1) return {};
    return "a run reaches " + in_digits(ratio) +
           " of the bound, and the search may miss costlier ones; " +
           in_digits(worst * headroom * 1.01) +
           " times the bound would be upheld, and `wordram worst` searches for longer";
}

Judgement Judge::claim(std::size_t index) const {
    const Claim& claim = trials_.claims()[index];
    const bool has_constant = trials_.bound(index).has_constant();
    const Study found = study(sweep_, question_of(index));
    Judgement judgement{claim, Verdict::upheld};
    if (has_constant && claim.guarantee == Guarantee::worst_case) {
        for (const auto& [n, ratios] : ledger_.pages[index].ratios)
            judgement.ratios.push_back({static_cast<double>(n), std::max(ratios[0], ratios[1])});
    } else {
        // On a few keys the variables and lower terms say nothing of an order's constant.
        const bool has_larger = !has_constant && found.total.course.trend != Trend::too_short;
        const std::uint64_t least_n =
            std::max<std::uint64_t>(trials_.least_n(), has_larger ? 256 : 1);
        std::copy_if(found.total.ratios.begin(), found.total.ratios.end(),
                     std::back_inserter(judgement.ratios),
                     [&](const Point& point) { return point.x >= static_cast<double>(least_n); });
    }
    for (const Point& point : judgement.ratios)
        judgement.worst_ratio = std::max(judgement.worst_ratio.value_or(0), point.y);
    judgement.growth = growth_of(sweep_, claim.resource, claim.guarantee);

    if (ledger_.pages[index].breach) {
        refute_by_run(index, *ledger_.pages[index].breach, judgement);
        return judgement;
    }
    if (ledger_.failure)
        doubt(judgement, "it was hardly tried, since a run goes wrong; mend that first");
    if (unfinished() != nullptr) doubt(judgement, "a run did not come to an end");
    if (has_constant && claim.guarantee != Guarantee::worst_case) judge_mean(index, judgement);
    if (!has_constant)
        judge_order(index, found, judgement);
    else if (!judgement.worst_ratio)
        doubt(judgement, "no run ended at a size from which it must hold; try a smaller --min-n");
    else if (judgement.verdict == Verdict::upheld)
        doubt(judgement, doubt_of_constant(index, found, *judgement.worst_ratio));

    if (const Site* site = ledger_.unreached()) {
        doubt(judgement,
              "no run reached the loop, call or allocation on line " + grouped(site->line) +
                  ", so its cost is unknown; remove it, or run an input that reaches it");
    }
    for (const Track& track : sweep_.tracks()) {
        const Reading* heavy = heavy_tail_of(track, claim.resource);
        if (claim.guarantee == Guarantee::worst_case || heavy == nullptr ||
            !is_evidence(track.family, claim.guarantee))
            continue;
        doubt(judgement,
              "at N = " + grouped(heavy->n) +
                  " one seed costs far more than the others, so a mean of a few says little");
    }
    judgement.loose =
        has_constant && judgement.verdict == Verdict::upheld && judgement.worst_ratio < loose_below;
    return judgement;
}

}  // namespace wordram
