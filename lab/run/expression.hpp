// Expressions for budgets and bounds, such as `8N` or `4*lg(N)^3`. docs/commands.md has the syntax.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wordram {

/// The names that an expression may use. Using an absent one is an error.
struct Variables {
    std::optional<std::uint64_t> n = std::nullopt;
    std::optional<std::uint64_t> word_bits = std::nullopt;
    std::optional<std::uint64_t> space_bits = std::nullopt;
    std::optional<std::uint64_t> key_bits = std::nullopt;
    /// The problem's. A list stands for its length.
    std::map<std::string, std::uint64_t> arguments = {};

    friend auto operator<=>(const Variables&, const Variables&) = default;
};

/// What callers need to know of an exact result.
struct Amount {
    std::uint64_t floor = 0;  ///< 0 if negative, and held to 2^64 - 1.
    bool negative = false;
    bool whole = true;
    double value = 0;  ///< Rounded, for ratios.
};

class Expression {
public:
    /// One instruction of the postfix form.
    struct Term {
        std::string text;    ///< A numeral, a variable, an operator or a function.
        unsigned arguments;  ///< How many values it takes off the stack.
    };

    /// The expression in floating point, for where it is needed millions of times.
    class Estimator {
    public:
        /// `names` must have all the variables that it mentions.
        Estimator(const Expression& expression, const std::vector<std::string>& names);

        /// `values` are those of the names. `stack` is scratch space.
        [[nodiscard]] double at(const std::vector<double>& values,
                                std::vector<double>& stack) const;

    private:
        struct Step {
            double (*operation)(double, double) = nullptr;
            unsigned arguments = 0;
            std::optional<std::size_t> variable = std::nullopt;
            double number = 0;
        };
        std::vector<Step> steps_;
    };

    /// The words of `text` that are neither functions, units, nor N, w, W and S.
    static std::vector<std::string> other_names_in(std::string_view text);

    /// Throws std::invalid_argument, with the place, if `text` is malformed. It may use the
    /// names of `arguments`, beside N, w, W and S.
    explicit Expression(std::string_view text, const std::vector<std::string>& arguments = {});

    /// Exact, but for irrational powers, which carry 100 digits. Throws std::invalid_argument if
    /// the result is undefined or has thousands of digits.
    [[nodiscard]] Amount evaluate(const Variables& variables) const;

    [[nodiscard]] bool mentions(std::string_view variable) const;
    /// Without the arguments that it does not mention. Values can be remembered under that.
    [[nodiscard]] Variables what_matters_of(Variables variables) const {
        std::erase_if(variables.arguments, [&](const auto& each) { return !mentions(each.first); });
        return variables;
    }

private:
    std::string text_;
    std::vector<Term> terms_;
};

}  // namespace wordram
