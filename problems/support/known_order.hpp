// All that follows from a run's comparisons, as a graph.
//
// Each fact is a link from a smaller key to a larger one, strict if the two are known to differ.
// Keys on a cycle are equal, and are merged into one *group*. What is left has no cycles, and the
// groups are numbered so that every link leads upwards. One key is then known to be at most another
// just if a path leads from it to the other, and below it just if the path has a strict link.
#pragma once

#include <optional>
#include <span>
#include <stdexcept>

#include <wordram/problems/evidence.hpp>

namespace wordram::problems {

/// A certificate gave up. `proof_of` reports that as undecided.
class TooMuchWork : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class KnownOrder {
public:
    using Group = std::uint32_t;
    /// Absent if nothing is known.
    using Relation = std::optional<Fact::Relation>;

    struct Link {
        Group to;
        bool is_strict;
    };

    /// Throws TooMuchWork for more than 2^24 keys or facts.
    KnownOrder(std::uint64_t n, Evidence& evidence, const std::vector<Fact>& supposed = {});

    [[nodiscard]] std::uint64_t size() const { return group_of_.size(); }
    [[nodiscard]] Group groups() const { return static_cast<Group>(sizes_.size()); }
    [[nodiscard]] Group group_of(std::uint64_t position) const { return group_of_[position]; }
    [[nodiscard]] std::uint64_t size_of(Group group) const { return sizes_[group]; }
    /// In order of their ends, and each end once.
    [[nodiscard]] std::span<const Link> links_of(Group group) const {
        return std::span{links_}.subspan(starts_[group], starts_[group + 1] - starts_[group]);
    }

    /// How the left key is known to stand to the right one. A direct link is found at once. Any
    /// other answer takes a search, and TooMuchWork is thrown when the searches add up to seconds.
    Relation between(std::uint64_t left, std::uint64_t right);
    /// Whether `left` is known to come first in the tape's order.
    bool precedes(std::uint64_t left, std::uint64_t right);

    enum class Side { before, after };
    /// For each position, whether it is known to be on that side of `pivot` in the tape's order.
    [[nodiscard]] std::vector<bool> known_to_be(Side side, std::uint64_t pivot) const;

    /// An input on which every fact holds, with keys equal only where they have to be.
    [[nodiscard]] std::vector<std::int64_t> example() const;

private:
    Relation search(Group from, Group to);

    std::vector<Group> group_of_;
    std::vector<std::uint64_t> sizes_;
    std::vector<std::size_t> starts_;
    std::vector<Link> links_;
    /// For each group: twice the last search that reached it, plus 1 if by a strict path.
    std::vector<std::uint64_t> reached_;
    std::uint64_t searches_ = 0;
    std::uint64_t links_followed_ = 0;
};

}  // namespace wordram::problems
