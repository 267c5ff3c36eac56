// What a run's comparisons said, and whether that proves its answer.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace wordram {

/// A fact about the keys at two different positions.
struct Fact {
    enum class Relation : std::uint8_t { at_most, below, equal };

    std::uint64_t left = 0;
    Relation relation{};
    std::uint64_t right = 0;

    /// All that is known when `first` comes before `second` in the tape's order. Since equal keys
    /// go by position, the keys must differ only if `first` is the later cell.
    static Fact of_order(std::uint64_t first, std::uint64_t second) {
        return {first, first < second ? Relation::at_most : Relation::below, second};
    }
};

/// The outcomes of a run's comparisons. In each, `left` comes before `right` in the tape's order.
class Evidence {
public:
    virtual ~Evidence() = default;

    /// May be called more than once, but each call can mean reading a whole trace.
    virtual void for_each(const std::function<void(const Fact&)>& visit) = 0;
};

struct Proof {
    enum class Status {
        proved,     ///< The answer is right on every input that gives these outcomes.
        refuted,    ///< It is wrong on some input that gives them.
        undecided,  ///< Telling which would take too much time or memory.
    };

    Status status = Status::undecided;
    std::string detail = {};
    /// If it is refuted: facts that agree with the outcomes. The answer is wrong where both hold
    /// and keys are equal only if they have to be.
    std::vector<Fact> supposed = {};
};

}  // namespace wordram
