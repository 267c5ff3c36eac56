#include <algorithm>
#include <cmath>

#include <wordram/lab/check/study.hpp>

namespace wordram {
namespace {

/// A track that stopped at a smaller size leads only if it was this much ahead there.
constexpr double lead_of_a_shorter_track = 1.15;
/// A site that depends on the input is noise if it is unclear and rises by less of the total.
constexpr double least_share_that_matters = 0.04;
/// A track that is far below the worst may be catching up with it, but not smoothly up to here.
constexpr double size_beyond_catching_up = 1 << 17;
/// For `outlasts_by_luck`: in doublings, as a factor from √N to N, and as a share of the worst.
constexpr std::size_t sizes_just_before = 3;
constexpr double steep_from = 5;
constexpr double far_below = 0.75;
/// The second test: the total follows at most this power of lg N.
constexpr double most_power_of_lg = 0.5;

class Student {
public:
    Student(const Sweep& sweep, const Question& question) : sweep_(sweep), question_(question) {
        for (const Track& track : sweep.tracks()) {
            if (track.readings.empty() || !is_evidence(track.family, question.guarantee)) continue;
            std::vector<double>& bounds = rows_.emplace_back(Row{&track}).bounds;
            for (const Reading& reading : track.readings) {
                const double bound = question.yardstick(track, reading);
                bounds.push_back(bound > 0 ? bound : 1);
            }
        }
    }

    Study study();

private:
    struct Row {
        const Track* track;
        std::vector<double> bounds = {};
    };

    [[nodiscard]] double ratio(const Row& row, std::size_t place, std::size_t column) const {
        const Reading& reading = row.track->readings[place];
        const double count = question_.is_about_given_space
                                 ? static_cast<double>(reading.variables.space_bits.value_or(0))
                                 : reading.value(column, question_.resource, question_.guarantee);
        return count / row.bounds[place];
    }
    /// Over its last two of `sizes` sizes, which evens out some noise.
    [[nodiscard]] double height(const Row& row, std::size_t sizes, std::size_t column) const {
        return ratio(row, sizes - 1, column) +
               ratio(row, sizes - std::min<std::size_t>(sizes, 2), column);
    }
    [[nodiscard]] Series ratios_of(const Row& row, std::size_t column) const;
    [[nodiscard]] const Row& leader_of(std::size_t column) const;
    [[nodiscard]] bool is_exact(const Row& leader, std::size_t column) const;
    [[nodiscard]] Suspect envelope(const Row& leader, std::size_t column, bool is_exact) const;
    [[nodiscard]] bool outlasts_by_luck(const Row& leader, const Suspect& shorter) const;
    void weigh(const Suspect& suspect, Trend trend);
    void study_site(std::size_t column);
    void study_tracks(const Row& leader, const Suspect& worst, bool exact);

    const Sweep& sweep_;
    const Question& question_;
    std::vector<Row> rows_;
    Study found_;
};

Series Student::ratios_of(const Row& row, std::size_t column) const {
    Series series;
    for (std::size_t place = 0; place < row.bounds.size(); ++place)
        series.push_back(
            {static_cast<double>(row.track->readings[place].n), ratio(row, place, column)});
    return series;
}

/// Two tracks are compared at the largest size that both reached.
const Student::Row& Student::leader_of(std::size_t column) const {
    const Row* leader = &*std::max_element(
        rows_.begin(), rows_.end(),
        [](const Row& a, const Row& b) { return a.bounds.size() < b.bounds.size(); });
    const std::size_t longest = leader->bounds.size();
    for (std::size_t sizes = longest; sizes > 0; --sizes) {
        // A shorter track must be ahead of all the longer ones.
        double highest = 0;
        for (const Row& row : rows_) {
            if (row.bounds.size() > sizes) highest = std::max(highest, height(row, sizes, column));
        }
        highest *= lead_of_a_shorter_track;
        for (const Row& row : rows_) {
            if (row.bounds.size() != sizes || height(row, sizes, column) <= highest) continue;
            const bool is_overtaken = sizes < longest &&
                                      ratio(*leader, leader->bounds.size() - 1, column) * 2 >=
                                          height(row, sizes, column) * lead_of_a_shorter_track &&
                                      leader->bounds.size() > sizes;
            if (is_overtaken) continue;
            highest = height(row, sizes, column);
            leader = &row;
        }
    }
    return *leader;
}

bool Student::is_exact(const Row& leader, std::size_t column) const {
    const Family& own = leader.track->family;
    return std::all_of(rows_.begin(), rows_.end(), [&](const Row& row) {
        const Family& other = row.track->family;
        const std::size_t place = std::min(row.bounds.size(), leader.bounds.size()) - 1;
        const Reading& reading = row.track->readings[place];
        const Tally& tally = reading.tally(column, question_.resource);
        const bool varies_by_seed =
            tally.sum < tally.most * static_cast<double>(reading.seeds_in_the_mean);
        return other.trial != own.trial || other.eighths != own.eighths ||
               (ratio(row, place, column) == ratio(leader, place, column) && !varies_by_seed);
    });
}

/// The worst at each size that the leader reached. A track that stopped earlier is taken to stay
/// where it was, but no higher than the leader ends.
Suspect Student::envelope(const Row& leader, std::size_t column, bool is_exact) const {
    Suspect worst{leader.track, column, ratios_of(leader, column)};
    const double in_the_end = worst.ratios.back().y;
    for (const Row& row : rows_) {
        const std::size_t sizes = row.bounds.size();
        for (std::size_t place = 0; place < worst.ratios.size(); ++place) {
            const double value = place < sizes
                                     ? ratio(row, place, column)
                                     : std::min(ratio(row, sizes - 1, column), in_the_end);
            if (place < sizes || !is_exact)
                worst.ratios[place].y = std::max(worst.ratios[place].y, value);
        }
    }
    worst.course = course_of(worst.ratios, is_exact);
    return worst;
}

/// Whether the leader's further sizes say nothing against a power of N on a track that stopped just
/// before. They do not if its cost is a matter of luck, so that it was often far from the worst.
bool Student::outlasts_by_luck(const Row& leader, const Suspect& shorter) const {
    const std::size_t sizes = shorter.ratios.size();
    const std::size_t all = leader.bounds.size();
    if (sizes >= all || sizes + sizes_just_before < all ||
        shorter.course.to.y < steep_from * shorter.course.from.y ||
        ratio(leader, all - 1, shorter.column) < shorter.course.to.y / 2)
        return false;
    for (std::size_t place = sizes / 2; place < sizes; ++place) {
        if (ratio(leader, place, shorter.column) < far_below * shorter.ratios[place].y) return true;
    }
    return false;
}

/// Of two suspects with the same weight, one that grows steadily says more than one that is
/// unclear, a site more than the total, and a large rise more than a small one.
void Student::weigh(const Suspect& suspect, Trend trend) {
    const Suspect& other = found_.suspect;
    const auto rank_of = [](const Suspect& each) {
        return std::tuple{each.course.trend, each.column != Reading::total, each.outdoes_the_leader,
                          each.course.rise};
    };
    const bool says_more = other.track == nullptr || rank_of(suspect) > rank_of(other);
    if (trend < found_.trend || (trend == found_.trend && !says_more)) return;
    found_.trend = trend;
    found_.suspect = suspect;
}

void Student::study_site(std::size_t column) {
    const Row& leader = leader_of(column);
    const bool exact = is_exact(leader, column);
    const Suspect worst = envelope(leader, column, exact);
    if (column == Reading::total) found_.total = worst;
    const double total = found_.total.ratios.back().y;
    const Course& course = worst.course;
    const double level = worst.ratios.back().y;
    if (std::all_of(worst.ratios.begin(), worst.ratios.end(),
                    [](const Point& point) { return point.y == 0; }) &&
        column != Reading::total)
        return;
    found_.is_tight =
        found_.is_tight || (level > 0 && course.trend != Trend::too_short &&
                            course.rise > -0.15 * level && (exact || level > 0.2 * total));

    // An uneven rise may come from changes of leader, so one track must show it too.
    Trend trend = course.refutes && course.is_smooth ? Trend::growing
                                                     : std::min(course.trend, Trend::unclear);
    const bool matters = exact || (course.trend == Trend::too_short ? level : course.rise) >=
                                      least_share_that_matters * total;
    if (!matters && course.trend != Trend::growing) trend = Trend::level;
    // Steps and comparisons are the sums of their sites, which say more.
    const bool is_a_sum =
        question_.resource == Resource::steps || question_.resource == Resource::comparisons;
    if (column == Reading::total && is_a_sum && trend == Trend::unclear) trend = Trend::level;
    weigh(worst, trend);
    found_.promise[leader.track] +=
        (total > 0 ? std::min(level / total, 1.0) : 0) +
        (is_bounded(trend) || total <= 0 ? 0
                                         : 0.5 + std::clamp(20 * course.rise / total, 0.0, 2.0)) +
        (course.trend == Trend::growing ? 2 : 0);
    study_tracks(leader, worst, exact);
}

/// One track may grow steadily where the worst of all does not.
void Student::study_tracks(const Row& leader, const Suspect& worst, bool exact) {
    const std::size_t column = worst.column;
    const Course& course = worst.course;
    const double level = worst.ratios.back().y;
    for (const Row& row : rows_) {
        const std::size_t sizes = row.bounds.size();
        if (ratio(row, sizes - 1, column) <= ratio(row, sizes / 3, column)) continue;
        Suspect one{row.track, column, ratios_of(row, column)};
        if (!is_growing(one.ratios, exact)) continue;
        one.course = course_of(one.ratios, exact);
        one.outdoes_the_leader = !is_bounded(course.trend) && outlasts_by_luck(leader, one);
        const bool is_near_the_worst =
            (sizes >= worst.ratios.size() && 2 * one.ratios[worst.ratios.size() - 1].y >= level) ||
            one.outdoes_the_leader;
        const bool stands_alone =
            one.course.is_smooth && one.course.to.x >= size_beyond_catching_up;
        if (course.trend != Trend::growing)
            found_.promise[row.track] += is_near_the_worst || one.course.is_smooth ? 0.5 : 0.1;
        if (!one.course.refutes || !(is_near_the_worst || stands_alone)) continue;
        weigh(one, is_bounded(course.trend) && !stands_alone ? Trend::unclear : Trend::growing);
    }
}

Study Student::study() {
    if (rows_.empty()) return {};
    found_.trend = Trend::level;
    const std::size_t columns = question_.is_about_given_space ? 1 : sweep_.sites().size();
    for (std::size_t column = 0; column < columns; ++column) study_site(column);
    if (is_bounded(found_.trend) && power_of_lg(found_.total.ratios) > most_power_of_lg)
        weigh(found_.total, Trend::unclear);
    return std::move(found_);
}

}  // namespace

bool is_evidence(const Family& family, Guarantee guarantee) {
    return guarantee != Guarantee::average || family.generator == "random";
}

Study study(const Sweep& sweep, const Question& question) {
    return Student{sweep, question}.study();
}

std::string growth_of(const Sweep& sweep, Resource resource, Guarantee guarantee) {
    const auto question_of = [&](const Rate& rate) {
        return Question{resource, guarantee,
                        [&rate](const Track& /*track*/, const Reading& reading) {
                            return rate.at(static_cast<double>(reading.n));
                        }};
    };
    Series costs = study(sweep, question_of(usual_rates()[0])).total.ratios;
    if (costs.empty() || costs.back().y == 0) return {};
    for (const Rate& rate : usual_rates()) {
        // The totals rule out most rates at no cost.
        Series ratios = costs;
        for (Point& point : ratios) point.y /= rate.at(point.x);
        if (!is_bounded(course_of(ratios, false).trend)) continue;
        const Study found = study(sweep, question_of(rate));
        if (found.trend == Trend::growing) continue;
        if (!is_bounded(found.trend) || !found.is_tight) return {};
        const Rate slower{"", rate.power_of_n, rate.power_of_lg - 1};
        const bool is_least =
            rate.power_of_lg == 0 || study(sweep, question_of(slower)).trend == Trend::growing;
        return is_least ? rate.name : "";
    }
    return {};
}

}  // namespace wordram
