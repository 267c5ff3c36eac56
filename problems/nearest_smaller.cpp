// All nearest smaller values: for each key, the nearest strictly smaller one to its left.
#include <algorithm>
#include <bit>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/split_mix.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram::problems {
namespace {

/// The position to the left of `position`, or none.
std::uint64_t left_of(const Instance& instance, std::uint64_t position) {
    return position == 0 ? instance.none() : position - 1;
}

std::string fault_of(const Instance& instance, std::uint64_t position, std::uint64_t given) {
    if (given == instance.none()) return "";
    if (given >= position) return ", which is not to its left";
    const std::weak_ordering order = instance.compare(given, position);
    if (std::is_eq(order)) return ", which is equal and so not smaller";
    return std::is_gt(order) ? ", which is larger" : ", which is further away";
}

/// Once the answers for earlier positions are right, they lead past all keys that cannot matter.
std::uint64_t nearest_smaller_to(const Instance& instance, const Answer& earlier, std::uint64_t i) {
    std::uint64_t nearest = left_of(instance, i);
    while (nearest != instance.none() && std::is_gteq(instance.compare(nearest, i)))
        nearest = earlier[nearest];
    return nearest;
}

std::string judge_nearest_smaller(const Instance& instance, const Answer& answer) {
    for (std::uint64_t i = 0; i < std::min<std::uint64_t>(answer.size(), instance.size()); ++i) {
        const std::uint64_t nearest = nearest_smaller_to(instance, answer, i);
        if (answer[i] == nearest) continue;
        return "for " + instance.cell(i) + " the answer is " + instance.cell(nearest) + ", not " +
               instance.cell(answer[i]) + fault_of(instance, i, answer[i]);
    }
    if (answer.size() == instance.size()) return {};
    return "the output has " + counted(answer.size(), "item") +
           ", but there must be one, a position or none, for each of " +
           counted(instance.size(), "key");
}

Proof prove_nearest_smaller(const Instance& instance, const Answer& answer, Evidence& evidence) {
    using enum Fact::Relation;
    KnownOrder known{instance.size(), evidence};
    for (std::uint64_t i = 0; i < answer.size(); ++i) {
        for (std::uint64_t passed = left_of(instance, i); passed != answer[i];
             passed = answer[passed]) {
            if (known.between(i, passed)) continue;
            return {Proof::Status::refuted,
                    "the outcomes let " + instance.cell(passed) + " be below " + instance.cell(i),
                    {{passed, below, i}}};
        }
        if (answer[i] == instance.none() || known.between(answer[i], i) == below) continue;
        return {Proof::Status::refuted,
                "the outcomes do not put " + instance.cell(answer[i]) + " strictly below " +
                    instance.cell(i),
                {{i, at_most, answer[i]}}};
    }
    return {Proof::Status::proved,
            "the outcomes put each answer below its key, and no key between the two"};
}

/// Climbs of every length, each followed by a fall to some earlier height. A stack of the keys that
/// may still be an answer grows deep, and shrinks by large steps.
std::vector<std::int64_t> climbs(std::uint64_t n, const Arguments& /*none*/, std::uint64_t seed) {
    SplitMix random{seed};
    const auto of_any_scale = [&] {
        const std::uint64_t scale =
            n >> (random.next() % std::max<std::uint64_t>(std::bit_width(n), 1));
        return static_cast<std::int64_t>(random.next() % std::max<std::uint64_t>(scale, 1));
    };
    std::vector<std::int64_t> keys;
    for (std::int64_t height = 0; keys.size() < n; height -= of_any_scale()) {
        for (std::int64_t left = of_any_scale() / 4; left >= 0 && keys.size() < n; --left)
            keys.push_back(++height);
    }
    return keys;
}

Answer right_nearest_smaller(const Instance& instance) {
    Answer answer;
    for (std::uint64_t i = 0; i < instance.size(); ++i)
        answer.push_back(nearest_smaller_to(instance, answer, i));
    return answer;
}

}  // namespace

ProblemOf<void(const Tape&)> nearest_smaller() {
    return {{.name = "nearest-smaller",
             .summary = "for each position, the nearest to its left with a smaller key, or none",
             .shape = Problem::Shape::list,
             .allows_none = true,
             .judge = judge_nearest_smaller,
             .certificate = prove_nearest_smaller,
             .generators = {{"climbs", climbs}},
             .right_answer = right_nearest_smaller}};
}

}  // namespace wordram::problems
