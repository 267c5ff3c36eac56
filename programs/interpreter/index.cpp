#include <wordram/programs/interpreter/index.hpp>

namespace wordram::program {

void Index::measure(Node& node) const {
    node.height = 1 + std::max(height_of(node.children[0]), height_of(node.children[1]));
}

/// Rotates the child on that side into its parent's place.
void Index::lift(std::int32_t& link, std::size_t side) {
    Node& parent = nodes[link];
    const std::int32_t child = parent.children.at(side);
    parent.children.at(side) = std::exchange(nodes[child].children.at(1 - side), link);
    measure(parent);
    measure(nodes[child]);
    link = child;
}

void Index::rebalance(const Search& way) {
    detail::step(steps_of_a_node * way.length);
    for (std::size_t i = way.length; i-- > 0;) {
        std::int32_t& link = *way.links.at(i);
        if (link == absent) continue;
        Node& node = nodes[link];
        measure(node);
        const std::int32_t lean = height_of(node.children[1]) - height_of(node.children[0]);
        if (std::abs(lean) < 2) continue;
        const std::size_t side = lean > 0 ? 1 : 0;
        const Node& child = nodes[node.children.at(side)];
        if (height_of(child.children.at(1 - side)) > height_of(child.children.at(side)))
            lift(node.children.at(side), 1 - side);
        lift(link, side);
    }
}

void Index::attach(Search& way) {
    way.last() = static_cast<std::int32_t>(nodes.size());
    nodes.push_back({way.hash});
    rebalance(way);
    ++keys;
    ++changes;
}

void Index::detach(Search& way) {
    std::int32_t& link = way.last();
    Node& node = nodes[link];
    if (node.children[0] == absent || node.children[1] == absent) {
        link = std::max(node.children[0], node.children[1]);
    } else {
        // The next node in order takes its place.
        const std::size_t below = way.length;
        way.follow(node.children[1]);
        while (nodes[way.last()].children[0] != absent) way.follow(nodes[way.last()].children[0]);
        const std::int32_t next = way.last();
        way.last() = nodes[next].children[1];
        nodes[next].children = node.children;
        link = next;
        way.links.at(below) = &nodes[next].children[1];
    }
    rebalance(way);
    --keys;
    ++changes;
}

void Index::list_in_order(std::int32_t node, std::vector<std::int32_t>& order) const {
    if (node == absent) return;
    list_in_order(nodes[node].children[0], order);
    order.push_back(node);
    list_in_order(nodes[node].children[1], order);
}

std::int32_t Index::tree_of(std::span<const std::int32_t> order) {
    if (order.empty()) return absent;
    const std::size_t middle = order.size() / 2;
    Node& root = nodes[order[middle]];
    root.children = {tree_of(order.first(middle)), tree_of(order.subspan(middle + 1))};
    measure(root);
    return order[middle];
}

void Index::rebuild(std::size_t capacity, const std::vector<std::int32_t>& new_places) {
    detail::step(2 * steps_of_a_node * keys);
    std::vector<std::int32_t> order;
    for (const std::int32_t root : buckets) list_in_order(root, order);
    std::vector<Node> moved(keys);
    // A search holds links into the nodes while one is added.
    moved.reserve(capacity);
    for (std::int32_t& node : order) {
        moved[new_places[node]].hash = nodes[node].hash;
        node = new_places[node];
    }
    nodes = std::move(moved);
    buckets.assign(capacity, absent);
    // Buckets go by the high bits of a hash, so those of one bucket stand together.
    for (auto begin = order.begin(); begin != order.end();) {
        std::int32_t& bucket = bucket_of(nodes[*begin].hash);
        const auto end = std::find_if(begin, order.end(), [&](std::int32_t node) {
            return &bucket_of(nodes[node].hash) != &bucket;
        });
        bucket = tree_of({begin, end});
        begin = end;
    }
}

}  // namespace wordram::program
