// Groups can be made equal just if none of them is known to be below another. So the largest tie is
// the heaviest antichain of the strict order, which Dilworth's theorem turns into a minimum cut.
//
// The network has two nodes for each group: one that is reached by weak links only, and one that is
// reached after a strict link. Flow enters at a group's first node and leaves at another's second,
// so each unit pairs a key with a larger one. The antichain is the groups whose first node is on
// the source's side of the cut, and whose second is not.
#include <algorithm>

#include <wordram/problems/support/largest_tie.hpp>

namespace wordram::problems {
namespace {

constexpr std::uint64_t most_pipes_tried = 1 << 29;

/// Dinic's maximum flow.
class Network {
public:
    using Node = std::uint32_t;
    static constexpr std::uint32_t unlimited = 1 << 30;

    explicit Network(std::size_t nodes) : first_(nodes, no_pipe), level_(nodes) {}

    void connect(Node from, Node to, std::uint64_t room) {
        pipes_.push_back({to, static_cast<std::uint32_t>(room), first_[from]});
        first_[from] = static_cast<Index>(pipes_.size() - 1);
        pipes_.push_back({from, 0, first_[to]});
        first_[to] = static_cast<Index>(pipes_.size() - 1);
    }

    void saturate(Node source, Node sink) {
        for (measure_levels(source); is_reached(sink); measure_levels(source)) block(source, sink);
    }
    /// After `saturate`, whether a node is on the source's side of a minimum cut.
    [[nodiscard]] bool is_reached(Node node) const { return level_[node] != 0; }

private:
    using Index = std::uint32_t;
    static constexpr Index no_pipe = ~Index{0};

    /// The pipe that leads back is its neighbour: the one whose index differs in the last bit.
    struct Pipe {
        Node to;
        std::uint32_t room;
        Index next;
    };

    void measure_levels(Node source) {
        tried_ += pipes_.size();
        if (tried_ > most_pipes_tried)
            throw TooMuchWork("finding the keys that could be equal takes too long");
        std::fill(level_.begin(), level_.end(), 0);
        level_[source] = 1;
        std::vector<Node> queue{source};
        for (std::size_t head = 0; head < queue.size(); ++head) {
            const Node node = queue[head];
            for (Index i = first_[node]; i != no_pipe; i = pipes_[i].next) {
                if (pipes_[i].room == 0 || is_reached(pipes_[i].to)) continue;
                level_[pipes_[i].to] = level_[node] + 1;
                queue.push_back(pipes_[i].to);
            }
        }
    }

    /// Fills paths that go up one level at a time, until there is none left.
    void block(Node source, Node sink) {
        std::vector<Index> untried = first_;
        std::vector<Index> path;
        for (;;) {
            const Node node = path.empty() ? source : pipes_[path.back()].to;
            Index& next = untried[node];
            if (node == sink) {
                fill(path);
            } else if (next == no_pipe) {
                if (path.empty()) return;
                level_[node] = 0;
                path.pop_back();
            } else if (pipes_[next].room > 0 && level_[pipes_[next].to] == level_[node] + 1) {
                path.push_back(next);
            } else {
                next = pipes_[next].next;
            }
        }
    }

    /// Sends all that the path can take, and cuts it back to its first full pipe.
    void fill(std::vector<Index>& path) {
        const auto narrowest = std::min_element(path.begin(), path.end(), [&](Index a, Index b) {
            return pipes_[a].room < pipes_[b].room;
        });
        const std::uint32_t amount = pipes_[*narrowest].room;
        for (const Index i : path) {
            pipes_[i].room -= amount;
            pipes_[i ^ 1].room += amount;
        }
        tried_ += path.size();
        path.erase(narrowest, path.end());
    }

    std::vector<Pipe> pipes_;
    std::vector<Index> first_;
    std::vector<std::uint32_t> level_;  ///< 0 if not reached.
    std::uint64_t tried_ = 0;
};

}  // namespace

std::vector<std::uint64_t> largest_possible_tie(const KnownOrder& known,
                                                const std::vector<std::uint64_t>& apart_from) {
    using Group = KnownOrder::Group;
    std::vector<bool> is_apart(known.groups());
    for (const std::uint64_t position : apart_from) is_apart[known.group_of(position)] = true;

    const auto weak = [](Group group) { return 2 * group; };
    const auto strict = [](Group group) { return 2 * group + 1; };
    const Network::Node source = weak(known.groups());
    const Network::Node sink = strict(known.groups());
    Network network{sink + std::size_t{1}};
    for (Group group = 0; group < known.groups(); ++group) {
        if (!is_apart[group]) {
            network.connect(source, weak(group), known.size_of(group));
            network.connect(strict(group), sink, known.size_of(group));
        }
        for (const auto [to, is_strict] : known.links_of(group)) {
            // A tie on both sides of a key would equal it, so a path through one apart is strict.
            const bool differs = is_strict || is_apart[group];
            network.connect(weak(group), differs ? strict(to) : weak(to), Network::unlimited);
            network.connect(strict(group), strict(to), Network::unlimited);
        }
    }
    network.saturate(source, sink);

    std::vector<std::uint64_t> tie;
    for (std::uint64_t position = 0; position < known.size(); ++position) {
        const Group group = known.group_of(position);
        if (!is_apart[group] && network.is_reached(weak(group)) &&
            !network.is_reached(strict(group)))
            tie.push_back(position);
    }
    return tie;
}

std::vector<Fact> tying(const std::vector<std::uint64_t>& positions) {
    std::vector<Fact> facts;
    for (std::size_t i = 1; i < positions.size(); ++i)
        facts.push_back({positions[i - 1], Fact::Relation::equal, positions[i]});
    return facts;
}

}  // namespace wordram::problems
