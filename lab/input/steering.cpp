#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <charconv>
#include <numeric>
#include <stdexcept>

#include <wordram/lab/input/steering.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

using Node = OpenOrder::Node;
using Wish = Rule::Wish;

constexpr std::string_view wish_letters = "olgte";

std::vector<Node> in_sorted_order(std::span<const std::int64_t> keys) {
    if (keys.size() >= Node{1} << 31) throw std::invalid_argument("N is too large to steer");
    std::vector<Node> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Node a, Node b) { return keys[a] < keys[b]; });
    return order;
}

std::pair<std::uint16_t, Rule> parse_rule(std::string_view text) {
    std::uint16_t site = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), site, 16);
    const std::string_view rest = text.substr(end - text.data());
    const char letter = rest.size() < 2 ? '?' : static_cast<char>(rest[1] | ' ');
    if (error != std::errc{} || wish_letters.find(letter) == std::string_view::npos ||
        rest[0] != '=' || (rest.size() > 2 && rest.substr(2) != "f"))
        throw std::invalid_argument("a steered input has rules such as 3fa2=l, not " +
                                    in_quotes(text));
    return {site, {static_cast<Wish>(letter), rest[1] == letter, rest.size() > 2}};
}

}  // namespace

Policy Policy::parse(std::string_view name) {
    name.remove_prefix(prefix.size());
    Policy policy{std::string(name.substr(0, name.find(',')))};
    for (name.remove_prefix(policy.start.size()); !name.empty();) {
        const std::string_view rule = name.substr(1, name.find(',', 1) - 1);
        policy.rules.insert(parse_rule(rule));
        name.remove_prefix(rule.size() + 1);
    }
    return policy;
}

std::string Policy::name() const {
    std::string text = std::string(prefix) + start;
    for (const auto& [site, rule] : rules) {
        if (rule == Rule{}) continue;
        std::array<char, 4> digits{};
        text += ',';
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + 4, site, 16).ptr);
        const char letter = static_cast<char>(rule.wish);
        text += '=';
        text += rule.is_recorded ? letter : static_cast<char>(std::toupper(letter));
        if (rule.forgets) text += 'f';
    }
    return text;
}

SteeredKeys::SteeredKeys(const Policy& policy, std::span<const std::int64_t> start,
                         const Profile& profile)
    : policy_(policy),
      profile_(profile),
      order_(in_sorted_order(start)),
      stands_for_(start.size()),
      has_equal_(start.size()),
      patience_(3 * start.size() * std::bit_width(start.size()) + 100) {
    std::iota(stands_for_.begin(), stands_for_.end(), 0);
}

SteeredKeys::Asker& SteeredKeys::asker() const {
    const std::uint16_t site = profile_.asking_site();
    if (!askers_.empty() && askers_[last_asker_].site == site) return askers_[last_asker_];
    if (!askers_.empty() && askers_[last_asker_].rule.forgets) order_.free_all();
    last_asker_ = 0;
    while (last_asker_ < askers_.size() && askers_[last_asker_].site != site) ++last_asker_;
    if (last_asker_ == askers_.size()) {
        const auto given = policy_.rules.find(site);
        askers_.push_back({site, given != policy_.rules.end() ? given->second : Rule{}});
    }
    return askers_[last_asker_];
}

std::weak_ordering SteeredKeys::answer(Asker& asking, std::uint64_t left,
                                       std::uint64_t right) const {
    Node one = stands_for_[left];
    Node other = stands_for_[right];
    ++asking.questions;
    loose_answers_ += !asking.rule.is_recorded || asking.rule.forgets ? 1 : 0;
    if (++questions_ - last_change_ > patience_ || loose_answers_ > patience_)
        throw GivenUp{questions_};  // NOLINT(hicpp-exception-baseclass): it is no error.
    if (one == other) return std::weak_ordering::equivalent;
    Wish wish = asking.rule.wish;
    if (wish == Wish::in_turn) wish = asking.questions % 2 == 0 ? Wish::less : Wish::greater;
    const bool was_before = order_.is_before(one, other);
    if (wish == Wish::less) order_.try_to_put_before(one, other);
    if (wish == Wish::greater) order_.try_to_put_before(other, one);
    if (order_.is_before(one, other) != was_before || loose_answers_ == 0)
        last_change_ = questions_;
    if (wish == Wish::equal) {
        const auto is_new = [&](Node node) { return order_.is_free(node) && !has_equal_[node]; };
        if (is_new(one) || is_new(other)) {
            if (!is_new(one)) std::swap(one, other);
            stands_for_[one] = other;
            has_equal_[other] = true;
            return std::weak_ordering::equivalent;
        }
    }
    if (asking.rule.is_recorded) order_.fix(one, other);
    return order_.is_before(one, other) ? std::weak_ordering::less : std::weak_ordering::greater;
}

bool SteeredKeys::precedes(std::uint64_t left, std::uint64_t right) const {
    const std::weak_ordering order = answer(asker(), left, right);
    return std::is_eq(order) ? left < right : std::is_lt(order);
}

std::weak_ordering SteeredKeys::compare(std::uint64_t left, std::uint64_t right) const {
    Asker& asking = asker();
    asking.sees_ties = true;
    return answer(asking, left, right);
}

std::vector<std::int64_t> SteeredKeys::concrete_keys() const {
    std::vector<std::int64_t> keys = order_.places();
    for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = keys[stands_for_[i]];
    return keys;
}

}  // namespace wordram
