// Frequent keys: all that occur more than N/t times.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/largest_tie.hpp>
#include <wordram/problems/support/planting.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

/// The fewest occurrences that are more than N/t.
std::uint64_t threshold(std::uint64_t n, std::uint64_t t) { return n / t + 1; }

std::string judge_frequent(const Instance& instance, const Answer& answer) {
    const std::uint64_t least = threshold(instance.size(), instance.argument("t"));
    const std::string rule = "a frequent key occurs at least " + times(least);
    Answer given = answer;
    std::sort(given.begin(), given.end(),
              [&](std::uint64_t i, std::uint64_t j) { return instance.precedes(i, j); });
    for (std::size_t i = 1; i < given.size(); ++i) {
        if (std::is_eq(instance.compare(given[i - 1], given[i]))) {
            return "one key is output twice, as " + instance.cell(given[i - 1]) + " and " +
                   instance.cell(given[i]) + "; output one position for each key";
        }
    }
    // Both lists are in the keys' order, so the first difference is a key too many or too few.
    const std::vector<Tie> ties = ties_of(instance, least);
    const auto [extra, missing] =
        std::mismatch(given.begin(), given.end(), ties.begin(), ties.end(),
                      [&](std::uint64_t position, const Tie& tie) {
                          return std::is_eq(instance.compare(position, tie.first));
                      });
    if (missing != ties.end() &&
        (extra == given.end() || instance.precedes(missing->first, *extra))) {
        return instance.cell(missing->first) + " occurs " + times(missing->count) +
               " and is not output, but " + rule;
    }
    if (extra == given.end()) return {};
    return instance.cell(*extra) + " is output and occurs only " +
           times(occurrences(instance, *extra)) + ", but " + rule;
}

Proof prove_frequent(const Instance& instance, const Answer& answer, Evidence& evidence) {
    using enum Proof::Status;
    const std::uint64_t least = threshold(instance.size(), instance.argument("t"));
    KnownOrder known{instance.size(), evidence};
    Answer keys = answer;
    std::sort(keys.begin(), keys.end(),
              [&](std::uint64_t i, std::uint64_t j) { return instance.precedes(i, j); });
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const std::uint64_t count = known.size_of(known.group_of(keys[i]));
        if (count < least) {
            return {refuted, "the outcomes find the key at " + instance.cell(keys[i]) + " only " +
                                 times(count) + ", and it takes " + grouped(least)};
        }
        if (i > 0 && known.between(keys[i - 1], keys[i]) != Fact::Relation::below) {
            return {refuted,
                    "the outcomes let " + instance.cell(keys[i - 1]) + " equal " +
                        instance.cell(keys[i]),
                    tying({keys[i - 1], keys[i]})};
        }
    }
    const std::vector<std::uint64_t> tie = largest_possible_tie(known, keys);
    const std::string detail = "the outcomes let another key occur at most " + times(tie.size()) +
                               ", and a frequent one takes " + grouped(least);
    return tie.size() >= least ? Proof{refuted, detail, tying(tie)} : Proof{proved, detail};
}

/// Keys that occur just often enough, taking turns with keys that fall one short.
std::vector<std::int64_t> on_the_threshold(std::uint64_t n, const Arguments& arguments,
                                           std::uint64_t seed) {
    const std::uint64_t t = arguments.at("t").at(0);
    std::vector<std::uint64_t> counts(std::min(n, t - t / 4));
    for (std::size_t i = 0; i < counts.size(); ++i) counts[i] = threshold(n, t) - i % 2;
    return planted(n, counts, seed);
}

/// As many frequent keys as fit.
std::vector<std::int64_t> all_frequent(std::uint64_t n, const Arguments& arguments,
                                       std::uint64_t seed) {
    const std::uint64_t least = threshold(n, arguments.at("t").at(0));
    return planted(n, std::vector<std::uint64_t>(n / least, least), seed);
}

std::vector<Arguments> shares_to_try(std::uint64_t /*n*/) {
    return {{{"t", {5}}}, {{"t", {2}}}, {{"t", {24}}}};
}

Answer right_frequent(const Instance& instance) {
    Answer answer;
    for (const Tie& tie : ties_of(instance, threshold(instance.size(), instance.argument("t"))))
        answer.push_back(tie.first);
    return answer;
}

}  // namespace

ProblemOf<void(const Tape&, Word)> frequent() {
    return {{.name = "frequent",
             .summary = "one position for each key that occurs over N/t times, in any order",
             .arguments = {{"t", Problem::Argument::Kind::count,
                            "a key is frequent if it occurs over N/t times", 1}},
             .shape = Problem::Shape::list,
             .judge = judge_frequent,
             .certificate = prove_frequent,
             .generators = {{"on-the-threshold", on_the_threshold}, {"all-frequent", all_frequent}},
             .trials = shares_to_try,
             .right_answer = right_frequent}};
}

}  // namespace wordram::problems
