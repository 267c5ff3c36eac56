#include <wordram/lab/run/evidence.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram {
namespace {

/// 100 MB of them.
constexpr std::size_t most_facts_kept = 1 << 22;

}  // namespace

void Witness::keep(const Fact& fact) const {
    has_all_ = has_all_ && facts_.all.size() < most_facts_kept;
    if (has_all_) facts_.all.push_back(fact);
}

bool Witness::precedes(std::uint64_t left, std::uint64_t right) const {
    const bool less = std::pair{keys_[left], left} < std::pair{keys_[right], right};
    keep(less ? Fact::of_order(left, right) : Fact::of_order(right, left));
    return less;
}

std::weak_ordering Witness::compare(std::uint64_t left, std::uint64_t right) const {
    const std::weak_ordering order = keys_[left] <=> keys_[right];
    if (std::pair{keys_[right], right} < std::pair{keys_[left], left}) std::swap(left, right);
    keep({left, std::is_eq(order) ? Fact::Relation::equal : Fact::Relation::below, right});
    return order;
}

Proof Witness::proof(const Plan& plan, const Execution& done, const Instance& instance) const {
    if (!has_all_) return {Proof::Status::undecided, "there are too many to keep"};
    return done.proof(plan.problem(), instance, facts_);
}

std::vector<std::int64_t> Witness::lookalike(const Plan& plan, const Execution& done) const {
    const Proof proof = this->proof(plan, done, {Int64Keys{keys_}, plan.arguments});
    if (proof.status != Proof::Status::refuted) return {};
    return problems::KnownOrder{keys_.size(), facts_, proof.supposed}.example();
}

}  // namespace wordram
