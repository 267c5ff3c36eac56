// Multi-selection: the keys of several ranks.
#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/rank_proof.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

/// Up to here a scan for each rank is faster than sorting.
constexpr std::size_t most_ranks_scanned = 64;

std::string judge_many(const Instance& instance, const Answer& answer) {
    const std::vector<std::uint64_t>& ranks = instance.list("ranks");
    std::vector<std::uint64_t> sorted;
    if (ranks.size() > most_ranks_scanned) sorted = sorted_positions(instance);
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        if (!sorted.empty() && sorted[ranks[i] - 1] == answer[i]) continue;
        const std::string objection = objection_to_rank(instance, answer[i], ranks[i]);
        if (!objection.empty()) return "in output " + grouped(i + 1) + ", " + objection;
    }
    return {};
}

Proof prove_many(const Instance& instance, const Answer& answer, Evidence& evidence) {
    return prove_ranks(instance, answer, evidence,
                       "the outcomes put every key on its side of each one output");
}

/// `count` ranks, evenly spread. For a small N some coincide.
Arguments spread(std::uint64_t n, std::uint64_t count) {
    std::vector<std::uint64_t> ranks;
    for (std::uint64_t i = 1; i <= count; ++i) ranks.push_back(n * i / (count + 1) + 1);
    return {{"ranks", ranks}};
}

std::vector<Arguments> rank_lists_to_try(std::uint64_t n) {
    const std::uint64_t median = n - n / 2;
    return {spread(n, 3), {{"ranks", {1, median, std::min(median + 1, n), n}}}, spread(n, 16)};
}

Answer place_many_keys(const Instance& instance, Answer answer) {
    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    for (std::size_t i = 0; i < answer.size(); ++i) {
        const std::uint64_t right = sorted[instance.list("ranks")[i] - 1];
        if (std::is_eq(instance.compare(answer[i], right))) answer[i] = right;
    }
    return answer;
}

Answer right_many(const Instance& instance) {
    const std::vector<std::uint64_t> sorted = sorted_positions(instance);
    Answer answer;
    for (const std::uint64_t rank : instance.list("ranks")) answer.push_back(sorted[rank - 1]);
    return answer;
}

}  // namespace

ProblemOf<void(const Tape&, const Tape::List&)> select_many() {
    return {
        {.name = "select-many",
         .summary = "a position for each of the ascending ranks",
         .arguments = {{"ranks", Problem::Argument::Kind::ranks, "ranks from 1, parted by commas"}},
         .shape = Problem::Shape::per_rank,
         .judge = judge_many,
         .certificate = prove_many,
         .trials = rank_lists_to_try,
         .place_keys = place_many_keys,
         .right_answer = right_many}};
}

}  // namespace wordram::problems
