// The stages of a check, and how the work is shared among them.
#include <algorithm>

#include <wordram/lab/check/search.hpp>
#include <wordram/lab/check/small_runs.hpp>
#include <wordram/lab/check/verdicts.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

/// A quick check has about 20 parts of work, and any other has as many of the larger kind.
constexpr std::uint64_t quick_part = 440'000'000;
constexpr std::uint64_t thorough_part = 3'000'000'000;
constexpr double parts_in_all = 20;

/// One round of the sweep. Each keeps fewer tracks, and so takes them to larger sizes.
struct Round {
    std::size_t tracks;
    std::uint64_t parts;
    std::uint64_t seeds;  ///< For a mean.
};
constexpr Round first_round{~std::size_t{0}, 2, 4};
constexpr std::array<Round, 2> later_rounds{{{16, 2, 8}, {5, 4, 16}}};
constexpr Round last_round{2, 5, 16};

Trials::ArgumentsFor arguments_of(const Request& base) {
    return [base](std::uint64_t n) {
        const Problem& problem = problem_of(base);
        std::vector<Arguments> trials = trials_of(problem, n);
        const Arguments asked = arguments_asked(base, n);
        if (asked.size() >= problem.arguments.size()) trials.resize(1);
        for (Arguments& arguments : trials) {
            for (const auto& [name, values] : asked) arguments[name] = values;
        }
        return trials;
    };
}

Request base_of(const Algorithm& algorithm, Request base) {
    base.algorithm = &algorithm;
    return base;
}

class Checker {
public:
    Checker(const Algorithm& algorithm, const CheckRequest& request)
        : request_(request),
          part_(request.quick ? quick_part : thorough_part),
          most_n_(request.most_n.value_or(
              std::max<std::uint64_t>(2 * request.least_n, request.quick ? 1 << 20 : 1 << 23))),
          trials_(base_of(algorithm, request.base), arguments_of(base_of(algorithm, request.base)),
                  request.claims, request.least_n, request.jobs),
          ledger_(trials_),
          sweep_(trials_, most_n_),
          judge_(trials_, ledger_, sweep_, 3 * part_, request.quick) {
        std::vector<std::string> statements;
        statements.reserve(request.lemmas.size());
        for (const Algorithm::Lemma& lemma : request.lemmas) statements.push_back(lemma.statement);
        trials_.lemmas = Lemmas{statements};
        ledger_.lemma_pages.resize(statements.size());
        trials_.on_measured = [this](const Measurement& measured) {
            ledger_.enter(measured);
            if (!request_.on_progress) return;
            const std::uint64_t parts_done = trials_.work() / part_ + 2;
            request_.on_progress(std::min(static_cast<double>(parts_done) / parts_in_all, 0.99),
                                 stage_);
        };
    }

    CheckResult result();

private:
    /// Whether more runs could still change a verdict.
    [[nodiscard]] bool is_open() const;
    /// The questions of the claims that are not refuted. Without claims, the costs themselves.
    [[nodiscard]] std::vector<Question> open_questions() const;
    [[nodiscard]] std::vector<Track*> most_promising(std::size_t count, bool only_decisive);
    std::vector<Track*> search_for_worse();
    void try_sizes_between(const std::vector<Track*>& tracks);
    void gather();

    const CheckRequest& request_;
    std::uint64_t part_;
    std::uint64_t most_n_;
    Trials trials_;
    Ledger ledger_;
    Sweep sweep_;
    Judge judge_;
    std::string stage_;
    std::uint64_t leaves_ = 0;
};

bool Checker::is_open() const {
    return !ledger_.failure && !ledger_.endless && !open_questions().empty();
}

std::vector<Question> Checker::open_questions() const {
    std::vector<Question> questions;
    for (std::size_t claim = 0; claim < request_.claims.size(); ++claim) {
        if (!ledger_.pages[claim].breach) questions.push_back(judge_.question_of(claim));
    }
    if (!request_.claims.empty()) return questions;
    const auto one = [](const Track& /*track*/, const Reading& /*reading*/) { return 1.0; };
    return {{Resource::steps, Guarantee::worst_case, one},
            {Resource::space, Guarantee::worst_case, one}};
}

std::vector<Track*> Checker::most_promising(std::size_t count, bool only_decisive) {
    constexpr double decisive = 1000;
    std::map<const Track*, double> promise;
    for (const Question& question : open_questions()) {
        const Study found = study(sweep_, question);
        for (const auto& [track, weight] : found.promise) promise[track] += weight;
        promise[found.total.track] += decisive;
        if (!is_bounded(found.trend)) promise[found.suspect.track] += 2 * decisive;
    }
    std::vector<Track*> tracks;
    for (Track& track : sweep_.tracks()) {
        if (track.cut_off) promise[&track] += decisive;
        if (!track.cannot_run && promise[&track] >= (only_decisive ? decisive : 1e-3))
            tracks.push_back(&track);
    }
    std::stable_sort(tracks.begin(), tracks.end(),
                     [&](Track* a, Track* b) { return promise[a] > promise[b]; });
    tracks.resize(std::min(tracks.size(), count));
    return tracks;
}

/// It climbs from the worst family so far, and from the problem's first choices of arguments.
std::vector<Track*> Checker::search_for_worse() {
    std::vector<Question> questions = open_questions();
    std::erase_if(questions, [&](const Question& question) {
        const bool goes_with_steps =
            question.resource == Resource::comparisons && questions.size() > 2;
        return question.guarantee == Guarantee::average || question.is_about_given_space ||
               goes_with_steps;
    });
    std::vector<Track*> found;
    for (const Question& question : questions) {
        const Track* leader = study(sweep_, question).total.track;
        if (leader == nullptr || trials_.algorithm().reads_integers) continue;
        std::vector<Family> starts{leader->family};
        for (const std::size_t trial : {0, 2}) {
            const Family start{"random", trial, leader->family.eighths};
            if (trial < trials_.arguments_for(1).size() && start != starts[0] &&
                starts.size() * questions.size() <= 2)
                starts.push_back(start);
        }
        const Goal goal{[&](const Measurement& measured) {
                            const double bound =
                                question.yardstick(*leader, {measured.given.n, measured.variables});
                            return static_cast<double>(spent(measured.cost, question.resource)) /
                                   std::max(bound, 1.0);
                        },
                        question.guarantee == Guarantee::expected && sweep_.draws()};
        for (const Family& family :
             search(trials_, goal, starts, 4 * part_ / questions.size(), most_n_))
            found.push_back(&sweep_.add(family));
    }
    if (request_.lemmas.empty() || trials_.algorithm().reads_integers) return found;
    const Goal strain{[](const Measurement& measured) {
        double sum = 0;
        for (const LemmaReading& reading : measured.lemmas) sum += reading.worst_ratio;
        return sum;
    }};
    for (const Family& family : search(trials_, strain, {{"random"}}, part_, most_n_))
        found.push_back(&sweep_.add(family));
    return found;
}

/// A constant is most at risk where N is least, and where rounding is against it.
void Checker::try_sizes_between(const std::vector<Track*>& tracks) {
    std::vector<Case> cases;
    for (const Track* track : tracks) {
        std::set<std::uint64_t> sizes{request_.least_n, request_.least_n + 1};
        for (const Reading& reading : track->readings) {
            if (reading.work_of_a_run * 20 * tracks.size() < part_)
                sizes.insert({reading.n - 1, reading.n + 1, reading.n + reading.n / 2});
        }
        const std::uint64_t reached = track->readings.empty() ? 0 : track->readings.back().n;
        if (request_.most_n) sizes.insert(most_n_);
        for (const std::uint64_t n : sizes) {
            if (n >= request_.least_n && n <= std::min(most_n_, 2 * reached + 1))
                cases.push_back({track->family, n});
        }
    }
    trials_.measure_all(
        cases, {.most_work = 8 * part_, .profiles = trials_.algorithm().program != nullptr});
}

void Checker::gather() {
    stage_ = "every small input";
    leaves_ = try_every_input(trials_, ledger_, 2 * part_, most_n_);
    stage_ = "small inputs of all shapes";
    if (is_open()) try_small_inputs(trials_, ledger_, 2 * part_, most_n_);
    if (!is_open()) return;

    stage_ = "every family";
    sweep_.set_draws(ledger_.has_drawn);
    std::vector<Track*> tracks;
    for (const Family& family : trials_.families()) tracks.push_back(&sweep_.add(family));
    sweep_.extend(tracks, first_round.parts * part_, first_round.seeds);
    if (!is_open()) return;

    stage_ = "searching";
    tracks = search_for_worse();
    sweep_.extend(tracks, part_, first_round.seeds);

    stage_ = "the worst families";
    for (const Round& round : later_rounds) {
        if (!is_open()) return;
        tracks = most_promising(round.tracks, false);
        sweep_.extend(tracks, round.parts * part_, round.seeds,
                      &round == &later_rounds.back() ? request_.least_n : 0);
    }
    if (is_open()) try_sizes_between(tracks);
    if (!is_open()) return;
    stage_ = "the largest sizes";
    tracks = most_promising(last_round.tracks, true);
    if (tracks.size() > 1 && open_questions().size() == 1 &&
        !is_bounded(study(sweep_, open_questions()[0]).trend))
        tracks.resize(1);
    sweep_.extend(tracks, last_round.parts * part_, last_round.seeds);
}

CheckResult Checker::result() {
    gather();
    stage_ = "weighing";
    CheckResult result{.algorithm = &trials_.algorithm(),
                       .least_n = request_.least_n,
                       .proved_n = ledger_.proved_n};
    std::vector<Judgement> judgements;
    for (std::size_t claim = 0; claim < request_.claims.size(); ++claim)
        judgements.push_back(judge_.claim(claim));
    result.judgements = {judge_.answers()};
    if (Judgement& answers = result.judgements[0];
        trials_.algorithm().reads_integers && answers.verdict == Verdict::upheld) {
        answers.remark += (answers.remark.empty() ? "" : "; ") +
                          std::string(
                              "it reads the bits of keys, so all verdicts rest on the generators "
                              "alone, and keys chosen against it may break them");
    }
    result.judgements.insert(result.judgements.end(), judgements.begin(), judgements.end());
    for (std::size_t lemma = 0; lemma < request_.lemmas.size(); ++lemma)
        result.judgements.push_back(judge_.lemma(lemma));
    if (request_.claims.empty() && !ledger_.failure) {
        for (const Resource resource : {Resource::space, Resource::steps, Resource::comparisons})
            result.growth[resource] = growth_of(sweep_, resource, Guarantee::worst_case);
    }
    result.runs = ledger_.runs + leaves_;
    result.largest_n = ledger_.largest_n;
    return result;
}

}  // namespace

std::string name_of(Verdict verdict) {
    return std::array{"upheld", "refuted", "inconclusive"}.at(static_cast<std::size_t>(verdict));
}

std::string objection_to_claims(const Algorithm& algorithm, const std::vector<Claim>& claims) {
    if (is_automatic(algorithm)) return "auto only chooses among the others; name one of them";
    for (const Claim& claim : claims) {
        if (claim.resource == Resource::passes && !may_stream(algorithm))
            return "a bound on passes means nothing for " + algorithm.name +
                   ", which does not stream";
        if (claim.resource == Resource::space && algorithm.adapts && algorithm.space.empty() &&
            !Bound::has_constant(claim.bound))
            return algorithm.name +
                   " adapts to S and declares no minimum, so --space needs a constant";
    }
    return {};
}

CheckResult check(const Algorithm& algorithm, const CheckRequest& request) {
    return Checker{algorithm, request}.result();
}

}  // namespace wordram
