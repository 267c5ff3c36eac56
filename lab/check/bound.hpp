// A claim's bound as something to evaluate, and the names of a claim's parts.
#pragma once

#include <array>
#include <map>
#include <mutex>
#include <string_view>

#include <wordram/algorithms/description.hpp>
#include <wordram/lab/run/expression.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram {

inline constexpr std::array all_resources{Resource::space, Resource::steps, Resource::comparisons,
                                          Resource::passes};

/// Such as "steps", which is also its flag.
std::string name_of(Resource resource);
std::string name_of(Guarantee guarantee);
/// Throws std::invalid_argument.
Guarantee parse_guarantee(const std::string& text);
Resource parse_resource(const std::string& text);

std::uint64_t spent(const Cost& cost, Resource resource);
/// Each count becomes the greater of the two.
void raise_to(Cost& most, const Cost& cost);
std::optional<std::uint64_t>& limit_on(Budget& budget, Resource resource);
std::optional<Quantity>& limit_on(BudgetRequest& budgets, Resource resource);

/// Its claim on space, if it has one, and then the others.
std::vector<Claim> claims_of(const Algorithm& algorithm);

class Bound {
public:
    /// Throws std::invalid_argument if `text` is neither an expression nor `O(expression)`.
    explicit Bound(std::string_view text, const std::vector<std::string>& arguments = {});

    static bool has_constant(std::string_view text) {
        return !text.starts_with("O(") || !text.ends_with(')');
    }
    [[nodiscard]] bool has_constant() const { return has_constant_; }
    /// Without the O.
    [[nodiscard]] const std::string& formula() const { return formula_; }
    /// Exact arithmetic is slow, so it remembers. Any thread may call it.
    [[nodiscard]] Amount at(const Variables& variables) const;

private:
    bool has_constant_;
    std::string formula_;
    Expression expression_;
    mutable std::mutex mutex_;
    mutable std::map<Variables, Amount> known_;
};

}  // namespace wordram
