#include <algorithm>
#include <bit>

#include <wordram/lab/check/sweep.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t usual_first_size = 16;
constexpr std::uint64_t most_seeds = 256;
/// A run is cut off at this many times its track's share, or the work that was foreseen for it.
constexpr std::uint64_t patience = 6;
/// Runs are handed out this many at a time, so that endless ones are noticed before all are made.
constexpr std::size_t runs_at_a_time = 32;
constexpr std::size_t most_cut_offs = 8;

/// Of one run at the next size.
std::uint64_t foreseen_work(const Track& track) {
    if (track.readings.empty()) return 0;
    const std::uint64_t last = track.readings.back().work_of_a_run;
    const std::uint64_t before =
        track.readings.size() < 2 ? last : (track.readings.end() - 2)->work_of_a_run;
    return static_cast<std::uint64_t>(
        static_cast<double>(last) *
        std::clamp(static_cast<double>(last) / static_cast<double>(before), 2.0, 8.0));
}

}  // namespace

const Tally& Reading::tally(std::size_t column, Resource resource) const {
    static const Tally none;
    return column < tallies.size() ? tallies[column][static_cast<std::size_t>(resource)] : none;
}

double Reading::value(std::size_t column, Resource resource, Guarantee guarantee) const {
    const Tally& counts = tally(column, resource);
    if (guarantee == Guarantee::worst_case) return counts.most;
    return counts.sum / static_cast<double>(std::max<std::uint64_t>(seeds_in_the_mean, 1));
}

/// If no power of two lies where the claims must hold, there is only the largest size.
Sweep::Sweep(Trials& trials, std::uint64_t most_n)
    : trials_(trials),
      most_n_(most_n),
      first_size_(std::min(std::bit_floor(most_n), usual_first_size)) {
    if (std::bit_floor(most_n) < trials.least_n()) first_size_ = most_n;
}

Track& Sweep::add(const Family& family) {
    for (Track& track : tracks_) {
        if (track.family == family) return track;
    }
    return tracks_.emplace_back(Track{family});
}

bool Sweep::wants_mean(const Family& family) const {
    return std::any_of(trials_.claims().begin(), trials_.claims().end(), [&](const Claim& claim) {
        return (claim.guarantee == Guarantee::expected && draws_) ||
               (claim.guarantee == Guarantee::average && family.generator == "random");
    });
}

Case Sweep::case_of(const Track& track, const Reading& reading, std::uint64_t seed) {
    Case given{track.family, reading.n, seed};
    if (seed == 1 || !is_played(track.family.generator)) return given;
    given.family.generator += "@1";
    given.keys = reading.played;
    return given;
}

void Sweep::enter(Measurement measured, Track& track, Reading& reading) {
    const bool is_first = reading.seeds_run++ == 0;
    // An input that was played against a seed says nothing of the mean under that seed.
    const bool is_in_the_mean = !is_first || !draws_ || !is_played(track.family.generator);
    reading.seeds_in_the_mean += is_in_the_mean ? 1 : 0;
    reading.work_of_a_run = std::max(reading.work_of_a_run, measured.work);
    const auto count = [&](std::size_t column, const Cost& cost) {
        if (reading.tallies.size() <= column) reading.tallies.resize(sites_.size());
        for (const Resource resource : all_resources) {
            Tally& tally = reading.tallies[column][static_cast<std::size_t>(resource)];
            const auto value = static_cast<double>(spent(cost, resource));
            tally.most = std::max(tally.most, value);
            tally.sum += is_in_the_mean ? value : 0;
            tally.squares += is_in_the_mean ? value * value : 0;
        }
    };
    for (const Site& site : measured.sites) {
        const auto [entry, is_new] = column_of_key_.try_emplace(site.key, sites_.size());
        if (is_new) sites_.push_back(site);
        count(entry->second, site.cost);
        if (!is_first) continue;
        reading.runs.resize(sites_.size());
        reading.runs[entry->second] = static_cast<double>(site.runs);
    }
    if (is_first) {
        reading.variables = measured.variables;
        if (wants_mean(track.family)) reading.played = measured.given.keys;
    }
    measured.sites = {};
    measured.given.keys = nullptr;
    for (const Resource resource : all_resources) {
        Measurement& worst = reading.worst.at(static_cast<std::size_t>(resource));
        if (is_first || spent(measured.cost, resource) > spent(worst.cost, resource))
            worst = measured;
    }
    count(Reading::total, measured.cost);
}

std::vector<std::uint64_t> Sweep::carry_out(const std::vector<Order>& orders,
                                            std::uint64_t most_work) {
    std::vector<std::uint64_t> works(orders.size());
    std::size_t cut_offs = 0;
    for (std::size_t first = 0; first < orders.size(); first += runs_at_a_time) {
        const std::size_t count = std::min(runs_at_a_time, orders.size() - first);
        std::vector<Case> cases;
        for (const Order& order : std::span{orders}.subspan(first, count))
            cases.push_back(
                case_of(*order.track, order.track->readings[order.reading], order.seed));
        std::vector<Measurement> all = trials_.measure_all(
            cases,
            {.most_work = cut_offs < most_cut_offs ? most_work : most_work / 64, .profiles = true});
        for (std::size_t i = 0; i < count; ++i) {
            Track& track = *orders[first + i].track;
            works[first + i] = all[i].work;
            if (all[i].ended && all[i].failure.empty()) {
                enter(std::move(all[i]), track, track.readings[orders[first + i].reading]);
            } else if (all[i].is_void || all[i].broke_space || !all[i].failure.empty()) {
                track.cannot_run = true;
            } else {
                track.cut_off = std::move(all[i]);
                ++cut_offs;
            }
        }
    }
    return works;
}

std::uint64_t Sweep::foreseen_with_seeds(const Track& track, std::uint64_t seeds) const {
    return foreseen_work(track) * (wants_mean(track.family) ? seeds : 1);
}

/// Small sizes are cheap, so they get more seeds.
void Sweep::order_seeds(Track& track, std::size_t place, std::uint64_t share, std::uint64_t seeds,
                        std::vector<Order>& orders) const {
    if (!wants_mean(track.family)) return;
    const Reading& reading = track.readings[place];
    const std::uint64_t wanted =
        std::clamp(share / 40 / reading.work_of_a_run, seeds, std::max(most_seeds, seeds));
    for (std::uint64_t seed = reading.seeds_run + 1; seed <= wanted; ++seed)
        orders.push_back({&track, place, seed});
}

void Sweep::extend(const std::vector<Track*>& tracks, std::uint64_t work, std::uint64_t seeds,
                   std::uint64_t least_n) {
    if (tracks.empty()) return;
    const std::uint64_t share = work / tracks.size();
    std::map<const Track*, std::uint64_t> spent_on;
    const auto run = [&](const std::vector<Order>& orders, std::uint64_t most_work) {
        const std::vector<std::uint64_t> works = carry_out(orders, most_work);
        for (std::size_t i = 0; i < orders.size(); ++i) spent_on[orders[i].track] += works[i];
    };

    std::vector<Order> orders;
    for (Track* track : tracks) {
        track->cut_off.reset();
        for (std::size_t place = 0; place < track->readings.size(); ++place)
            order_seeds(*track, place, share, seeds, orders);
    }
    run(orders, patience * share);

    for (std::vector<Track*> going = tracks; !going.empty();) {
        std::uint64_t most_foreseen = share;
        std::erase_if(going, [&](const Track* track) {
            const std::uint64_t n = next_size(*track);
            const std::uint64_t foreseen = foreseen_with_seeds(*track, seeds);
            const bool is_too_costly =
                n / 2 < least_n ? foreseen > 4 * work : spent_on[track] + foreseen > share;
            return track->cannot_run || track->cut_off || n > most_n_ || is_too_costly;
        });
        for (const Track* track : going)
            most_foreseen = std::max(most_foreseen, foreseen_work(*track));
        orders.clear();
        for (Track* track : going) {
            orders.push_back({track, track->readings.size(), 1});
            track->readings.push_back({next_size(*track), {}});
        }
        run(orders, patience * most_foreseen);
        orders.clear();
        for (Track* track : going) {
            if (track->readings.back().seeds_run == 0)
                track->readings.pop_back();
            else
                order_seeds(*track, track->readings.size() - 1, share, seeds, orders);
        }
        run(orders, patience * most_foreseen);
    }
}

}  // namespace wordram
