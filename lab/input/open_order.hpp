// An order of N elements that can still change, as far as the pairs fixed so far allow.
//
// The elements lie in a linked list with rising labels, which always agrees with a graph of the
// fixed pairs. To reverse a pair, two searches take turns: one for all that must follow the earlier
// element, and one for all that must precede the later. If they meet, the pair cannot be reversed.
// If either ends first, what it found moves past the other element. The dead ends of a search that
// fails move too, so that the next one does not enter them again.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace wordram {

class OpenOrder {
public:
    using Node = std::uint32_t;

    /// `first_order` lists all elements, the least first.
    explicit OpenOrder(std::span<const Node> first_order);

    [[nodiscard]] bool is_before(Node first, Node second) const {
        return nodes_[first].label < nodes_[second].label;
    }

    /// Makes `first` come before `second`, unless a fixed pair forbids it or finding out would take
    /// too long. The searches follow a few dozen pairs for each call, on average.
    void try_to_put_before(Node first, Node second);

    /// Keeps the two in their present order from now on.
    void fix(Node one, Node other);
    [[nodiscard]] bool is_free(Node node) const;
    /// Frees all pairs. The order stays.
    void free_all();

    /// The turns that searches have taken, and the elements moved or labelled anew.
    [[nodiscard]] std::uint64_t effort() const { return effort_; }

    /// Each element's place in the order, from 1.
    [[nodiscard]] std::vector<std::int64_t> places() const;

private:
    enum Way : std::uint8_t { up, down };
    static constexpr std::uint32_t no_link = 0;

    struct Entry {
        std::uint64_t label = 0;
        std::array<Node, 2> next{};             ///< By `Way`.
        std::array<std::uint32_t, 2> newest{};  ///< Its newest link, by `Way`.
        std::uint64_t mark = 0;  ///< Twice the last search to reach it, plus its way.
    };
    struct Link {
        Node to;
        std::uint32_t older;
    };
    struct Search {
        std::vector<Link> path;   ///< From the start, each with the next link to follow from it.
        std::vector<Node> found;  ///< Those whose links have all been followed.
    };
    enum class Turn { goes_on, ended, met };

    Turn take_turn(Way way, Node limit);
    void move_past(Way way, Node limit);
    void insert_after(Node place, Node node);
    void spread_labels_around(Node place);

    std::vector<Entry> nodes_;  ///< And then the list's two ends.
    std::vector<Link> links_{1};
    std::vector<Node> linked_;  ///< Those that have a link.
    std::array<Search, 2> searches_;
    std::uint64_t searches_made_ = 0;
    std::uint64_t effort_ = 0;
    std::uint64_t credit_;  ///< The turns that searches may still take.
};

}  // namespace wordram
