// The least and the greatest key, together.
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/rank_proof.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

std::string judge_extremes(const Instance& instance, const Answer& answer) {
    const std::string least = objection_to_rank(instance, answer[0], 1);
    if (!least.empty()) return "for the minimum, " + least;
    const std::string greatest = objection_to_rank(instance, answer[1], instance.size());
    return greatest.empty() ? greatest : "for the maximum, " + greatest;
}

Proof prove_extremes(const Instance& instance, const Answer& answer, Evidence& evidence) {
    return prove_ranks(instance, instance.size() == 1 ? Answer{0} : answer, evidence,
                       "the outcomes put every other key between the two");
}

Answer place_extreme_keys(const Instance& instance, Answer answer) {
    answer[0] = equal_key_near(instance, answer[0], 1);
    answer[1] = equal_key_near(instance, answer[1], instance.size());
    return answer;
}

Answer right_extremes(const Instance& instance) {
    return {position_of_rank(instance, 1), position_of_rank(instance, instance.size())};
}

}  // namespace

ProblemOf<void(const Tape&)> min_max() {
    return {{.name = "min-max",
             .summary = "the positions of ranks 1 and N",
             .shape = Problem::Shape::pair,
             .judge = judge_extremes,
             .certificate = prove_extremes,
             .place_keys = place_extreme_keys,
             .right_answer = right_extremes}};
}

}  // namespace wordram::problems
