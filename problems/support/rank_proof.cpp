// The chosen keys cut the tape's order into slots: the gap before the first is slot 0, the first
// itself is slot 1, and so on. A key is *held from above* if it lost to a key that is no later than
// the next chosen one, and *held from below* likewise. Every outcome agrees with the keys, so there
// are no cycles, and if all keys are held then a chain of outcomes leads from each to both of its
// chosen neighbours. The keys only show which outcomes to use.
//
// Equal keys are the exception: two that both equal a third are in a known order without any such
// chain. So if the run found equal keys, those that are not held are looked up in the whole graph.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/support/rank_proof.hpp>

namespace wordram::problems {
namespace {

using Side = KnownOrder::Side;

/// A key that is not known to be on this side of a chosen one.
struct LooseKey {
    std::uint64_t position;
    Side side;
    std::uint64_t neighbour;
};

/// `Cell` holds a key's slot, above two bits for how it is held.
template <class Cell>
class Slots {
public:
    Slots(const Instance& instance, const Answer& chosen)
        : chosen_(chosen), cells_(instance.size()) {
        for (std::size_t i = 0; i < chosen.size(); ++i) set_slot(chosen[i], 2 * i + 1);
        for (std::uint64_t position = 0; position < instance.size(); ++position) {
            if (cells_[position] != 0) continue;
            const auto next = std::partition_point(
                chosen.begin(), chosen.end(),
                [&](std::uint64_t each) { return instance.precedes(each, position); });
            set_slot(position, 2 * static_cast<std::uint64_t>(next - chosen.begin()));
        }
    }

    void add(const Fact& fact) {
        const std::uint64_t lower = slot_of(fact.left);
        const std::uint64_t upper = slot_of(fact.right);
        if (upper <= lower + 1 + lower % 2) cells_[fact.left] |= held_from_above;
        if (lower + 1 + upper % 2 >= upper) cells_[fact.right] |= held_from_below;
    }

    template <class Visit>
    void for_each_loose_key(const Visit& visit) const {
        for (std::uint64_t position = 0; position < cells_.size(); ++position) {
            const std::uint64_t slot = slot_of(position);
            if ((cells_[position] & held_from_above) == 0 && (slot + 1) / 2 < chosen_.size())
                visit(LooseKey{position, Side::before, chosen_[(slot + 1) / 2]});
            if ((cells_[position] & held_from_below) == 0 && slot >= 2)
                visit(LooseKey{position, Side::after, chosen_[slot / 2 - 1]});
        }
    }

private:
    static constexpr Cell held_from_above = 1;
    static constexpr Cell held_from_below = 2;

    void set_slot(std::uint64_t position, std::uint64_t slot) {
        cells_[position] = static_cast<Cell>(slot << 2);
    }
    [[nodiscard]] std::uint64_t slot_of(std::uint64_t position) const {
        return cells_[position] >> 2;
    }

    const Answer& chosen_;
    std::vector<Cell> cells_;
};

template <class Cell>
Proof prove_with(const Instance& instance, const Answer& chosen, Evidence& evidence,
                 std::string detail) {
    Slots<Cell> slots{instance, chosen};
    bool found_equal_keys = false;
    evidence.for_each([&](const Fact& fact) {
        slots.add(fact);
        found_equal_keys |= fact.relation == Fact::Relation::equal;
    });

    std::optional<KnownOrder> known;
    std::optional<LooseKey> first;
    slots.for_each_loose_key([&](const LooseKey& key) {
        if (first) return;
        if (found_equal_keys) {
            if (!known) known.emplace(instance.size(), evidence);
            if (key.side == Side::before ? known->precedes(key.position, key.neighbour)
                                         : known->precedes(key.neighbour, key.position))
                return;
        }
        first = key;
    });
    if (!first) return {Proof::Status::proved, std::move(detail)};

    Proof proof{Proof::Status::refuted, "the outcomes do not place " +
                                            instance.cell(first->position) +
                                            (first->side == Side::before ? " before " : " after ") +
                                            instance.cell(first->neighbour)};
    try {
        if (!known) known.emplace(instance.size(), evidence);
        proof.supposed = emptying(*known, first->side, first->neighbour);
    } catch (const TooMuchWork&) {
        proof.supposed.clear();  // The verdict stands without a counter-example.
    }
    return proof;
}

}  // namespace

Proof prove_ranks(const Instance& instance, const Answer& chosen, Evidence& evidence,
                  std::string detail) {
    constexpr std::size_t most_chosen_for_a_byte = 31;
    return chosen.size() <= most_chosen_for_a_byte
               ? prove_with<std::uint8_t>(instance, chosen, evidence, std::move(detail))
               : prove_with<std::uint64_t>(instance, chosen, evidence, std::move(detail));
}

std::vector<Fact> emptying(const KnownOrder& known, Side side, std::uint64_t pivot) {
    const std::vector<bool> stays = known.known_to_be(side, pivot);
    std::vector<Fact> facts;
    for (std::uint64_t position = 0; position < known.size(); ++position) {
        if (stays[position] || position == pivot) continue;
        facts.push_back(side == Side::before ? Fact::of_order(pivot, position)
                                             : Fact::of_order(position, pivot));
    }
    return facts;
}

}  // namespace wordram::problems
