// Selection: the k-th smallest key.
#include <wordram/machine/digits.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/rank_proof.hpp>
#include <wordram/problems/support/truth.hpp>

namespace wordram::problems {
namespace {

std::string judge_selection(const Instance& instance, const Answer& answer) {
    return objection_to_rank(instance, answer[0], instance.argument("k"));
}

Proof prove_selection(const Instance& instance, const Answer& answer, Evidence& evidence) {
    const std::uint64_t k = instance.argument("k");
    return prove_ranks(instance, answer, evidence,
                       "the outcomes put " + counted(k - 1, "key") + " below the answer and " +
                           grouped(instance.size() - k) + " above it");
}

std::string selection_headline(const Instance& instance, const Answer& answer) {
    return "rank " + grouped(instance.argument("k")) + " of " + grouped(instance.size()) +
           " is at position " + grouped(answer[0]);
}

Answer place_selected_key(const Instance& instance, Answer answer) {
    answer[0] = equal_key_near(instance, answer[0], instance.argument("k"));
    return answer;
}

Answer right_selection(const Instance& instance) {
    return {position_of_rank(instance, instance.argument("k"))};
}

}  // namespace

ProblemOf<Value(const Tape&, Word)> select() {
    return {{.name = "select",
             .summary = "the position of rank k",
             .arguments = {{"k", Problem::Argument::Kind::rank, "the rank, from 1"}},
             .judge = judge_selection,
             .certificate = prove_selection,
             .headline = selection_headline,
             .place_keys = place_selected_key,
             .right_answer = right_selection}};
}

}  // namespace wordram::problems
