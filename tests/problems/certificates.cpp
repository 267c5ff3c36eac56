// Every certificate against its definition: all inputs that give the same outcomes.
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/support/known_order.hpp>

#include "support/property.hpp"
#include "support/runs.hpp"
#include "support/trial.hpp"
#include "support/weak_orders.hpp"

namespace wordram::test {
namespace {

struct Facts final : Evidence {
    void for_each(const std::function<void(const Fact&)>& visit) override {
        for (const Fact& fact : all) visit(fact);
    }
    [[nodiscard]] bool hold_on(const Integers& keys) const {
        return std::all_of(all.begin(), all.end(), [&](const Fact& fact) {
            if (fact.relation == Fact::Relation::equal) return keys[fact.left] == keys[fact.right];
            return keys[fact.left] + (fact.relation == Fact::Relation::below ? 1 : 0) <=
                   keys[fact.right];
        });
    }

    std::vector<Fact> all;
};

/// The outcomes of some comparisons of either kind.
Facts some_outcomes(const Integers& keys) {
    const auto sorted = sorted_positions(keys);
    const std::uint64_t share = pick(1, 6);
    const std::uint64_t three_way_share = pick(0, 3);
    Facts facts;
    for (std::size_t i = 0; i < keys.size(); ++i) {
        for (std::size_t j = i + 1; j < keys.size(); ++j) {
            if (pick(0, 6) > share) continue;
            Fact fact = Fact::of_order(sorted[i], sorted[j]);
            if (pick(1, 3) <= three_way_share) {
                fact.relation = keys[fact.left] == keys[fact.right] ? Fact::Relation::equal
                                                                    : Fact::Relation::below;
            }
            facts.all.push_back(fact);
        }
    }
    return facts;
}

TEST_CASE("a certificate proves an answer just if no input with those outcomes makes it wrong") {
    std::vector<std::vector<Integers>> inputs(6);
    for (std::size_t n = 1; n < inputs.size(); ++n) inputs[n] = weak_orders(n);
    for (const Problem& problem : problems::built_in()) {
        CAPTURE(problem.name);
        const Algorithm& solver = *algorithms_for(problem, whole_catalogue()).at(0);
        std::map<Proof::Status, int> seen;
        check_property(700, [&]() -> std::string {
            const std::uint64_t n = pick(1, inputs.size() - 1);
            const Integers& integers = inputs[n][pick(0, inputs[n].size() - 1)];
            const Int64Keys keys{integers};
            Arguments given;
            for (const Problem::Argument& argument : problem.arguments)
                given[argument.name] = {pick(1, n)};
            if (problem.shape == Problem::Shape::per_rank)
                given.begin()->second.push_back(pick(1, n));
            const Outcome outcome = outcome_of(keys, given, solver);
            if (outcome.status != Status::ok) return complaint_about(outcome);
            const Arguments& arguments = outcome.plan.arguments;

            Facts facts = some_outcomes(integers);
            const auto refutes = [&](const Integers& other) {
                return facts.hold_on(other) &&
                       !objection_to(problem, {Int64Keys{other}, arguments}, outcome.answer)
                            .empty();
            };
            const Proof proof = proof_of(problem, {keys, arguments}, outcome.answer, facts);
            ++seen[proof.status];
            if (proof.status == Proof::Status::proved) {
                return std::any_of(inputs[n].begin(), inputs[n].end(), refutes)
                           ? "proved, but it can be wrong: " + proof.detail
                           : "";
            }
            return refutes(problems::KnownOrder{n, facts, proof.supposed}.example())
                       ? ""
                       : "not proved, and its example is none: " + proof.detail;
        });
        CHECK(seen[Proof::Status::proved] > 50);
        CHECK(seen[Proof::Status::refuted] > 20);
    }
}

}  // namespace
}  // namespace wordram::test
