#include <algorithm>
#include <numeric>
#include <tuple>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram::problems {
namespace {

using Group = KnownOrder::Group;
using enum Fact::Relation;

constexpr std::uint64_t most_facts = 1 << 24;
constexpr std::uint64_t most_links_followed = 1 << 29;
constexpr Group no_group = ~Group{0};

struct Arc {
    Group from;
    Group to;
    bool is_strict;
};

/// The far ends of each node's arcs, one node after the other.
struct Neighbours {
    Neighbours(std::size_t nodes, const std::vector<Arc>& arcs, Group Arc::*near, Group Arc::*far)
        : starts(nodes + 2), ends(arcs.size()) {
        for (const Arc& arc : arcs) ++starts[arc.*near + 2];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (const Arc& arc : arcs) ends[starts[arc.*near + 1]++] = arc.*far;
    }

    std::vector<std::size_t> starts;
    std::vector<Group> ends;
};

/// The nodes in the order in which a depth-first search finishes them.
std::vector<Group> finishing_order(std::size_t nodes, const Neighbours& forward) {
    std::vector<Group> finished;
    std::vector<bool> seen(nodes);
    std::vector<std::pair<Group, std::size_t>> path;
    const auto enter = [&](Group node) {
        if (!seen[node]) path.emplace_back(node, forward.starts[node]);
        seen[node] = true;
    };
    for (Group root = 0; root < nodes; ++root) {
        for (enter(root); !path.empty();) {
            auto& [node, next] = path.back();
            if (next < forward.starts[node + 1]) {
                enter(forward.ends[next++]);
            } else {
                finished.push_back(node);
                path.pop_back();
            }
        }
    }
    return finished;
}

/// Kosaraju's strong components, which come out in topological order.
std::vector<Group> strong_components(std::size_t nodes, const std::vector<Arc>& arcs) {
    const std::vector<Group> finished = finishing_order(nodes, {nodes, arcs, &Arc::from, &Arc::to});
    const Neighbours backward{nodes, arcs, &Arc::to, &Arc::from};
    std::vector<Group> component(nodes, no_group);
    std::vector<Group> open;
    Group count = 0;
    for (std::size_t left = finished.size(); left > 0; --left) {
        const Group root = finished[left - 1];
        if (component[root] != no_group) continue;
        component[root] = count;
        for (open = {root}; !open.empty();) {
            const Group node = open.back();
            open.pop_back();
            for (std::size_t i = backward.starts[node]; i < backward.starts[node + 1]; ++i) {
                if (component[backward.ends[i]] != no_group) continue;
                component[backward.ends[i]] = count;
                open.push_back(backward.ends[i]);
            }
        }
        ++count;
    }
    return component;
}

std::vector<Arc> arcs_of(std::uint64_t n, Evidence& evidence, const std::vector<Fact>& supposed) {
    std::vector<Arc> arcs;
    std::uint64_t facts = 0;
    const auto add = [&](const Fact& fact) {
        const auto left = static_cast<Group>(fact.left);
        const auto right = static_cast<Group>(fact.right);
        arcs.push_back({left, right, fact.relation == below});
        if (fact.relation == equal) arcs.push_back({right, left, false});
    };
    if (n <= most_facts) {
        evidence.for_each([&](const Fact& fact) {
            if (++facts <= most_facts) add(fact);
        });
    }
    if (std::max(n, facts) > most_facts) {
        throw TooMuchWork("it needs all outcomes in memory, and there are over " +
                          grouped(most_facts) + " of them or of the keys");
    }
    std::for_each(supposed.begin(), supposed.end(), add);
    return arcs;
}

}  // namespace

KnownOrder::KnownOrder(std::uint64_t n, Evidence& evidence, const std::vector<Fact>& supposed) {
    std::vector<Arc> arcs = arcs_of(n, evidence, supposed);
    group_of_ = strong_components(n, arcs);
    sizes_.resize(*std::max_element(group_of_.begin(), group_of_.end()) + std::size_t{1});
    for (const Group group : group_of_) ++sizes_[group];
    reached_.resize(sizes_.size());

    for (Arc& arc : arcs) arc = {group_of_[arc.from], group_of_[arc.to], arc.is_strict};
    // Of two links between the same groups, the strict one comes first and is kept.
    std::sort(arcs.begin(), arcs.end(), [](const Arc& a, const Arc& b) {
        return std::tie(a.from, a.to, b.is_strict) < std::tie(b.from, b.to, a.is_strict);
    });
    starts_.resize(sizes_.size() + 1);
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        const auto& [from, to, is_strict] = arcs[i];
        if (from == to || (i > 0 && arcs[i - 1].from == from && arcs[i - 1].to == to)) continue;
        links_.push_back({to, is_strict});
        ++starts_[from + 1];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
}

KnownOrder::Relation KnownOrder::search(Group from, Group to) {
    const std::uint64_t weakly = 2 * ++searches_;
    std::vector<Link> open{{from, false}};
    while (!open.empty() && reached_[to] <= weakly) {
        const auto [group, was_strict] = open.back();
        open.pop_back();
        for (const Link& link : links_of(group)) {
            if (link.to > to) break;
            if (++links_followed_ > most_links_followed)
                throw TooMuchWork("following the outcomes from key to key takes too long");
            const bool is_strict = was_strict || link.is_strict;
            const std::uint64_t mark = weakly + (is_strict ? 1 : 0);
            if (reached_[link.to] >= mark) continue;
            reached_[link.to] = mark;
            open.push_back({link.to, is_strict});
        }
    }
    if (reached_[to] < weakly) return std::nullopt;
    return reached_[to] == weakly ? at_most : below;
}

KnownOrder::Relation KnownOrder::between(std::uint64_t left, std::uint64_t right) {
    const Group from = group_of_[left];
    const Group to = group_of_[right];
    if (from == to) return equal;
    const std::span<const Link> links = links_of(from);
    const auto direct = std::partition_point(links.begin(), links.end(),
                                             [&](const Link& link) { return link.to < to; });
    if (direct != links.end() && direct->to == to && direct->is_strict) return below;
    return search(from, to);
}

bool KnownOrder::precedes(std::uint64_t left, std::uint64_t right) {
    const Relation relation = between(left, right);
    return relation == below || (relation && left < right);
}

std::vector<bool> KnownOrder::known_to_be(Side side, std::uint64_t pivot) const {
    // 0 for a group with no path to or from the pivot's, 1 for a weak path, 2 for a strict one.
    std::vector<std::uint8_t> path(groups());
    const auto extend = [&](Group known, Group next, bool is_strict) {
        if (path[known] > 0)
            path[next] = std::max<std::uint8_t>(path[next], is_strict ? 2 : path[known]);
    };
    const Group start = group_of_[pivot];
    path[start] = 1;
    if (side == Side::after) {
        for (Group group = start; group < groups(); ++group) {
            for (const Link& link : links_of(group)) extend(group, link.to, link.is_strict);
        }
    } else {
        for (Group group = start; group-- > 0;) {
            for (const Link& link : links_of(group)) extend(link.to, group, link.is_strict);
        }
    }
    std::vector<bool> known(size());
    for (std::uint64_t position = 0; position < size(); ++position) {
        const bool wins_a_tie = side == Side::after ? position > pivot : position < pivot;
        known[position] = path[group_of_[position]] > (wins_a_tie ? 0 : 1);
    }
    return known;
}

std::vector<std::int64_t> KnownOrder::example() const {
    std::vector<std::int64_t> keys;
    keys.reserve(size());
    for (const Group group : group_of_) keys.push_back(std::int64_t{group} + 1);
    return keys;
}

}  // namespace wordram::problems
