// What finds a key in a dict or set: buckets by hash, each an AVL tree.
//
// A key of the tape has no hash unless the program is an integer algorithm. Such keys share one
// bucket, so finding one takes a logarithmic number of comparisons, and each is paid for.
#pragma once

#include <array>
#include <span>

#include <wordram/programs/interpreter/heap.hpp>

namespace wordram::program {

/// A way down one tree.
struct Search {
    /// An AVL tree of 2^31 nodes is lower than this.
    static constexpr std::size_t longest = 48;

    std::uint64_t hash = 0;
    /// Of the numbers and keys in the key, in their order: how many, and which are which.
    unsigned leaves = 0;
    std::uint64_t key_leaves = 0;
    std::uint64_t number_leaves = 0;

    std::array<std::int32_t*, longest> links;  // NOLINT: only those in use are set.
    std::size_t length = 0;

    [[nodiscard]] std::int32_t& last() const { return *links.at(length - 1); }
    void follow(std::int32_t& link) { links.at(length++) = &link; }
};

/// Entry i of the table has node i. The trees are ordered by hash, and then by key.
struct Index final : Payload {
    static constexpr std::int32_t absent = -1;
    /// For each entry: its hash, its two children with its height, and a bucket.
    static constexpr std::size_t words_of_an_entry = 4;
    static constexpr std::uint64_t steps_of_a_node = 4;

    struct Node {
        std::uint64_t hash = 0;
        std::array<std::int32_t, 2> children{absent, absent};
        std::int32_t height = 1;
    };

    /// There must be buckets.
    std::int32_t& bucket_of(std::uint64_t hash) {
        return buckets[static_cast<std::size_t>(detail::DoubleWord{hash} * buckets.size() >> 64)];
    }
    /// A new last node, where a search found nothing.
    void attach(Search& way);
    /// The node that a search found.
    void detach(Search& way);
    /// With this many buckets, and each node at its new place. It compares no keys.
    void rebuild(std::size_t capacity, const std::vector<std::int32_t>& new_places);

    std::vector<Node> nodes;
    std::vector<std::int32_t> buckets;
    std::size_t first = 0;   ///< The table's fields stand before its entries.
    std::size_t stride = 1;  ///< The cells of an entry.
    std::size_t keys = 0;
    std::uint64_t changes = 0;
    std::uint64_t key_leaves = 0;
    std::uint64_t number_leaves = 0;

private:
    [[nodiscard]] std::int32_t height_of(std::int32_t node) const {
        return node == absent ? 0 : nodes[node].height;
    }
    void measure(Node& node) const;
    void lift(std::int32_t& link, std::size_t side);
    void rebalance(const Search& way);
    void list_in_order(std::int32_t node, std::vector<std::int32_t>& order) const;
    std::int32_t tree_of(std::span<const std::int32_t> order);
};

}  // namespace wordram::program
