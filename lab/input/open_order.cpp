#include <algorithm>

#include <wordram/lab/input/open_order.hpp>

namespace wordram {
namespace {

constexpr std::uint64_t turns_earned_by_a_call = 16;
constexpr std::uint64_t turns_saved_for_an_element = 16;
/// 256 MiB of them. Later pairs are not fixed.
constexpr std::size_t most_links = 1 << 25;

}  // namespace

OpenOrder::OpenOrder(std::span<const Node> first_order)
    : nodes_(first_order.size() + 2), credit_(turns_saved_for_an_element * first_order.size()) {
    const auto bottom = static_cast<Node>(first_order.size());
    const std::uint64_t gap = ~std::uint64_t{0} / (first_order.size() + 1);
    Node last = bottom;
    for (std::size_t i = 0; i <= first_order.size(); ++i) {
        const Node node = i < first_order.size() ? first_order[i] : bottom + 1;
        nodes_[node].label = (i + 1) * gap;
        nodes_[node].next[down] = last;
        nodes_[last].next[up] = node;
        last = node;
    }
}

/// Follows one link, the newest first, since recent comparisons lead to the current pivot.
OpenOrder::Turn OpenOrder::take_turn(Way way, Node limit) {
    Search& search = searches_[way];
    ++effort_;
    while (!search.path.empty() && search.path.back().older == no_link) {
        search.found.push_back(search.path.back().to);
        search.path.pop_back();
    }
    if (search.path.empty()) return Turn::ended;
    const Link link = links_[search.path.back().older];
    search.path.back().older = link.older;

    Entry& reached = nodes_[link.to];
    if (reached.mark / 2 == searches_made_)
        return reached.mark % 2 == way ? Turn::goes_on : Turn::met;
    if (is_before(link.to, limit) != (way == up)) return Turn::goes_on;
    reached.mark = 2 * searches_made_ + way;
    search.path.push_back({link.to, reached.newest[way]});
    return Turn::goes_on;
}

void OpenOrder::try_to_put_before(Node first, Node second) {
    credit_ += turns_earned_by_a_call;
    if (is_before(first, second)) return;
    ++searches_made_;
    const std::array start{second, first};
    for (const Way way : {up, down}) {
        nodes_[start[way]].mark = 2 * searches_made_ + way;
        searches_[way].found.clear();
        searches_[way].path.assign(1, {start[way], nodes_[start[way]].newest[way]});
    }
    Turn turn = Turn::goes_on;
    for (std::uint64_t taken = 0; taken < credit_ && turn == Turn::goes_on; ++taken, --credit_) {
        const Way way = taken % 2 == 0 ? up : down;
        turn = take_turn(way, start[1 - way]);
        if (turn == Turn::ended) return move_past(way, start[1 - way]);
    }
    for (const Way way : {up, down}) move_past(way, start[1 - way]);
}

void OpenOrder::move_past(Way way, Node limit) {
    std::vector<Node>& moved = searches_[way].found;
    effort_ += 2 * moved.size();
    std::sort(moved.begin(), moved.end(), [&](Node a, Node b) { return is_before(a, b); });
    for (const Node node : moved) {
        const auto [above, below] = nodes_[node].next;
        nodes_[below].next[up] = above;
        nodes_[above].next[down] = below;
    }
    Node place = way == up ? limit : nodes_[limit].next[down];
    for (const Node node : moved) {
        insert_after(place, node);
        place = node;
    }
}

void OpenOrder::insert_after(Node place, Node node) {
    const Node above = nodes_[place].next[up];
    if (nodes_[above].label - nodes_[place].label < 2) spread_labels_around(place);
    nodes_[node].label = nodes_[place].label + (nodes_[above].label - nodes_[place].label) / 2;
    nodes_[node].next = {above, place};
    nodes_[place].next[up] = node;
    nodes_[above].next[down] = node;
}

/// Widens a window until its labels are far apart for its size, and spaces them evenly. That takes
/// O(lg N) moves for an insertion, amortised (Dietz and Sleator, 1987).
void OpenOrder::spread_labels_around(Node place) {
    const auto bottom = static_cast<Node>(nodes_.size() - 2);
    Node low = place;
    Node high = nodes_[place].next[up];
    std::uint64_t gaps = 1;
    const auto gap = [&] { return (nodes_[high].label - nodes_[low].label) / gaps; };
    while (gap() / 64 < gaps && (low != bottom || high != bottom + 1)) {
        if (low != bottom) {
            low = nodes_[low].next[down];
            ++gaps;
        }
        if (high != bottom + 1) {
            high = nodes_[high].next[up];
            ++gaps;
        }
    }
    const std::uint64_t step = gap();
    effort_ += gaps;
    for (Node node = nodes_[low].next[up]; node != high; node = nodes_[node].next[up])
        nodes_[node].label = nodes_[nodes_[node].next[down]].label + step;
}

void OpenOrder::fix(Node one, Node other) {
    if (links_.size() >= most_links) return;
    for (const auto& [from, to] : {std::pair{one, other}, {other, one}}) {
        if (is_free(from)) linked_.push_back(from);
        std::uint32_t& newest = nodes_[from].newest[is_before(from, to) ? up : down];
        links_.push_back({to, newest});
        newest = static_cast<std::uint32_t>(links_.size() - 1);
    }
}

bool OpenOrder::is_free(Node node) const {
    return nodes_[node].newest[up] == no_link && nodes_[node].newest[down] == no_link;
}

void OpenOrder::free_all() {
    for (const Node node : linked_) nodes_[node].newest = {no_link, no_link};
    linked_.clear();
    links_.resize(1);
}

std::vector<std::int64_t> OpenOrder::places() const {
    std::vector<std::int64_t> places(nodes_.size() - 2);
    std::int64_t place = 0;
    for (Node node = nodes_[places.size()].next[up]; node < places.size();
         node = nodes_[node].next[up])
        places[node] = ++place;
    return places;
}

}  // namespace wordram
