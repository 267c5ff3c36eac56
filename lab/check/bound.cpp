#include <algorithm>
#include <stdexcept>

#include <wordram/lab/check/bound.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {

std::string name_of(Resource resource) {
    return std::array{"space", "steps", "comparisons", "passes"}.at(
        static_cast<std::size_t>(resource));
}

std::string name_of(Guarantee guarantee) {
    return std::array{"worst-case", "expected", "average"}.at(static_cast<std::size_t>(guarantee));
}

Guarantee parse_guarantee(const std::string& text) {
    std::vector<std::string> names;
    for (const Guarantee each : {Guarantee::worst_case, Guarantee::expected, Guarantee::average}) {
        names.push_back(name_of(each));
        if (names.back() == text) return each;
    }
    throw std::invalid_argument(unknown_name("guarantee", text, names));
}

Resource parse_resource(const std::string& text) {
    std::vector<std::string> names;
    for (const Resource each : all_resources) {
        names.push_back(name_of(each));
        if (names.back() == text) return each;
    }
    throw std::invalid_argument(unknown_name("cost", text, names));
}

std::uint64_t spent(const Cost& cost, Resource resource) {
    return std::array{cost.peak_bits, cost.steps, cost.comparisons, cost.passes}.at(
        static_cast<std::size_t>(resource));
}

void raise_to(Cost& most, const Cost& cost) {
    for (const auto count :
         {&Cost::steps, &Cost::comparisons, &Cost::reads, &Cost::passes, &Cost::peak_bits})
        most.*count = std::max(most.*count, cost.*count);
}

std::optional<std::uint64_t>& limit_on(Budget& budget, Resource resource) {
    return *std::array{&budget.space_bits, &budget.steps, &budget.comparisons, &budget.passes}.at(
        static_cast<std::size_t>(resource));
}

std::optional<Quantity>& limit_on(BudgetRequest& budgets, Resource resource) {
    if (resource == Resource::space) return budgets.space;
    if (resource == Resource::steps) return budgets.steps;
    return resource == Resource::comparisons ? budgets.comparisons : budgets.passes;
}

std::vector<Claim> claims_of(const Algorithm& algorithm) {
    std::vector<Claim> claims;
    if (!algorithm.space.empty())
        claims.push_back({Resource::space, algorithm.adapts ? "S" : algorithm.space});
    claims.insert(claims.end(), algorithm.claims.begin(), algorithm.claims.end());
    return claims;
}

Bound::Bound(std::string_view text, const std::vector<std::string>& arguments)
    : has_constant_(has_constant(text)),
      formula_(has_constant_ ? text : text.substr(2, text.size() - 3)),
      expression_(formula_, arguments) {}

Amount Bound::at(const Variables& variables) const {
    const Variables key = expression_.what_matters_of(variables);
    const std::scoped_lock lock{mutex_};
    const auto found = known_.find(key);
    return found != known_.end() ? found->second : known_[key] = expression_.evaluate(key);
}

}  // namespace wordram
