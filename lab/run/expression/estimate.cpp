// Evaluates an expression's terms in floating point.
#include <algorithm>
#include <cmath>
#include <cstdlib>

#include <wordram/lab/run/expression.hpp>

namespace wordram {
namespace {

double rounded_lg(double x) {
    if (x <= 2) return 1;
    int exponent = 0;
    return std::frexp(x, &exponent) == 0.5 ? exponent - 1 : exponent;
}

double rounded_lgstar(double x) {
    double count = 1;
    for (; x > 2 && std::isfinite(x); x = rounded_lg(x)) ++count;
    return count;
}

using Operation = double (*)(double, double);

Operation operation_of(const Expression::Term& term) {
    if (term.text == "-" && term.arguments == 1) return [](double x, double) { return -x; };
    static const std::map<std::string, Operation> operations{
        {"+", [](double a, double b) { return a + b; }},
        {"-", [](double a, double b) { return a - b; }},
        {"*", [](double a, double b) { return a * b; }},
        {"/", [](double a, double b) { return a / b; }},
        {"^", [](double a, double b) { return std::pow(a, b); }},
        {"min", [](double a, double b) { return std::min(a, b); }},
        {"max", [](double a, double b) { return std::max(a, b); }},
        {"sqrt", [](double x, double) { return std::sqrt(x); }},
        {"floor", [](double x, double) { return std::floor(x); }},
        {"lg", [](double x, double) { return rounded_lg(x); }},
        {"lgstar", [](double x, double) { return rounded_lgstar(x); }}};
    return operations.at(term.text);
}

}  // namespace

Expression::Estimator::Estimator(const Expression& expression,
                                 const std::vector<std::string>& names) {
    for (const Term& term : expression.terms_) {
        const auto place = static_cast<std::size_t>(
            std::find(names.begin(), names.end(), term.text) - names.begin());
        if (term.arguments > 0)
            steps_.push_back({.operation = operation_of(term), .arguments = term.arguments});
        else if (place < names.size())
            steps_.push_back({.variable = place});
        else
            steps_.push_back({.number = std::strtod(term.text.c_str(), nullptr)});
    }
}

double Expression::Estimator::at(const std::vector<double>& values,
                                 std::vector<double>& stack) const {
    stack.resize(std::max(stack.size(), steps_.size() + 1));
    std::size_t size = 0;
    for (const Step& step : steps_) {
        size -= step.arguments;
        stack[size] = step.operation != nullptr ? step.operation(stack[size], stack[size + 1])
                      : step.variable           ? values[*step.variable]
                                                : step.number;
        ++size;
    }
    return stack[0];
}

}  // namespace wordram
