// Families of inputs at sizes that double, with their costs by site.
#pragma once

#include <unordered_map>

#include <wordram/lab/check/trials.hpp>

namespace wordram {

/// One site's counts of one resource, over the seeds.
struct Tally {
    double most = 0;
    double sum = 0;
    double squares = 0;
};

/// One family at one size.
struct Reading {
    /// The column of the totals.
    static constexpr std::size_t total = 0;

    [[nodiscard]] const Tally& tally(std::size_t column, Resource resource) const;
    /// The most over the seeds for a worst case, and otherwise the mean.
    [[nodiscard]] double value(std::size_t column, Resource resource, Guarantee guarantee) const;

    std::uint64_t n = 0;
    Variables variables;
    std::uint64_t seeds_run = 0;
    std::uint64_t seeds_in_the_mean = 0;
    std::uint64_t work_of_a_run = 0;
    std::vector<std::array<Tally, 4>> tallies = {};  ///< By column, and then by `Resource`.
    std::vector<double> runs = {};          ///< How often each site ran under the first seed.
    std::array<Measurement, 4> worst = {};  ///< By `Resource`, without sites or keys.
    std::shared_ptr<const std::vector<std::int64_t>> played = nullptr;  ///< For further seeds.
};

struct Track {
    Family family;
    std::vector<Reading> readings = {};
    /// Its last run cost far more than the sizes before foretold, and did not end.
    std::optional<Measurement> cut_off = std::nullopt;
    bool cannot_run = false;  ///< A run failed, had no input, or was refused its space.
};

class Sweep {
public:
    Sweep(Trials& trials, std::uint64_t most_n);

    Track& add(const Family& family);
    /// Takes each track on to larger sizes for its share of `work`, and up to `least_n` whatever
    /// that costs. Where a mean is wanted, it aims at that many `seeds` or more for each size.
    void extend(const std::vector<Track*>& tracks, std::uint64_t work, std::uint64_t seeds,
                std::uint64_t least_n = 0);

    /// Whether the algorithm makes random choices, as far as is known.
    void set_draws(bool draws) { draws_ = draws; }
    [[nodiscard]] bool draws() const { return draws_; }
    /// Whether its runs differ by seed, and a claim is about their mean.
    [[nodiscard]] bool wants_mean(const Family& family) const;
    /// The run of a reading under one more seed. A played input stays as the first seed made it.
    [[nodiscard]] static Case case_of(const Track& track, const Reading& reading,
                                      std::uint64_t seed);

    [[nodiscard]] std::deque<Track>& tracks() { return tracks_; }
    [[nodiscard]] const std::deque<Track>& tracks() const { return tracks_; }
    /// By column. The first stands for the totals.
    [[nodiscard]] const std::vector<Site>& sites() const { return sites_; }

private:
    struct Order {
        Track* track;
        std::size_t reading;
        std::uint64_t seed;
    };

    [[nodiscard]] std::uint64_t next_size(const Track& track) const {
        return first_size_ << track.readings.size();
    }
    [[nodiscard]] std::uint64_t foreseen_with_seeds(const Track& track, std::uint64_t seeds) const;
    void order_seeds(Track& track, std::size_t place, std::uint64_t share, std::uint64_t seeds,
                     std::vector<Order>& orders) const;
    /// Returns the work of each.
    std::vector<std::uint64_t> carry_out(const std::vector<Order>& orders, std::uint64_t most_work);
    void enter(Measurement measured, Track& track, Reading& reading);

    Trials& trials_;
    std::uint64_t most_n_;
    std::uint64_t first_size_;
    bool draws_ = false;
    std::deque<Track> tracks_;
    std::vector<Site> sites_{1};
    std::unordered_map<std::uint64_t, std::size_t> column_of_key_;
};

}  // namespace wordram
