// Keys that answer each comparison as a policy for its site would like, where earlier answers
// allow.
//
// A policy need not keep its answers consistent: it may leave some unrecorded, or forget them all.
// That is sound because only the final keys count, and they are run again as plain input. But the
// algorithm may then never end, so the keys give up after O(N lg N) such answers, or after that
// many more in a row that change nothing.
#pragma once

#include <map>
#include <string>

#include <wordram/lab/input/open_order.hpp>
#include <wordram/machine/keys.hpp>
#include <wordram/machine/profile.hpp>

namespace wordram {

struct Rule {
    /// Each is written as its letter.
    enum class Wish : char {
        as_ordered = 'o',  ///< As the keys stand at that moment.
        less = 'l',        ///< The left key comes first.
        greater = 'g',
        in_turn = 't',  ///< The left key and the right key come first in turn.
        equal = 'e',
    };

    Wish wish = Wish::as_ordered;
    bool is_recorded = true;  ///< If not, the letter is a capital.
    /// Written as a following `f`. When the run moves on to another site, all answers so far may
    /// change again. After a round of pruning, that frees the survivors.
    bool forgets = false;

    friend bool operator==(const Rule&, const Rule&) = default;
};

/// As a generator's name it is such as `steered:random,3fa2=l,91c0=Gf`.
struct Policy {
    static constexpr std::string_view prefix = "steered:";

    /// Throws std::invalid_argument.
    static Policy parse(std::string_view name);
    [[nodiscard]] std::string name() const;

    std::string start = "random";  ///< The generator of the order before any comparison.
    std::map<std::uint16_t, Rule> rules = {};
};

class SteeredKeys final : public Keys {
public:
    /// Thrown by a comparison, to end the run.
    struct GivenUp {
        std::uint64_t questions;
    };

    /// `profile` is that of the run, and tells which site asks.
    SteeredKeys(const Policy& policy, std::span<const std::int64_t> start, const Profile& profile);

    [[nodiscard]] std::uint64_t size() const override { return stands_for_.size(); }
    [[nodiscard]] bool precedes(std::uint64_t left, std::uint64_t right) const override;
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override;

    [[nodiscard]] std::vector<std::int64_t> concrete_keys() const;
    [[nodiscard]] std::uint64_t effort() const { return order_.effort(); }

    struct Asker {
        std::uint16_t site = 0;
        Rule rule;
        std::uint64_t questions = 0;
        bool sees_ties = false;
    };
    /// In order of their first questions.
    [[nodiscard]] const std::vector<Asker>& askers() const { return askers_; }

private:
    Asker& asker() const;
    std::weak_ordering answer(Asker& asking, std::uint64_t left, std::uint64_t right) const;

    const Policy& policy_;
    const Profile& profile_;
    mutable OpenOrder order_;
    /// A key that was made equal to another is represented by that one.
    mutable std::vector<OpenOrder::Node> stands_for_;
    mutable std::vector<bool> has_equal_;
    mutable std::vector<Asker> askers_;
    mutable std::size_t last_asker_ = 0;
    std::uint64_t patience_;
    mutable std::uint64_t questions_ = 0;
    mutable std::uint64_t loose_answers_ = 0;
    mutable std::uint64_t last_change_ = 0;
};

}  // namespace wordram
