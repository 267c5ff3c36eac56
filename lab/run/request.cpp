#include <algorithm>

#include <wordram/lab/run/quantities.hpp>
#include <wordram/lab/run/request.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {
namespace {

bool names_a_rank(const Problem& problem, const std::string& name) {
    return std::any_of(problem.arguments.begin(), problem.arguments.end(),
                       [&](const Problem::Argument& each) {
                           return each.name == name && each.kind != Problem::Argument::Kind::count;
                       });
}

/// A rank can be given in three ways, of which a request may use one.
void check_ranks(const Request& request) {
    const Problem& problem = problem_of(request);
    const Problem::Argument* rank = rank_argument(problem);
    std::vector<std::string> ways;
    for (const auto* given : {&request.ranks, &request.quantiles}) {
        if (!given->empty()) ways.push_back(given->front().label());
    }
    if (rank == nullptr && !ways.empty())
        throw std::invalid_argument(ways[0] + ": " + problem.name + " takes no rank");
    if (rank != nullptr && request.arguments.contains(rank->name))
        ways.push_back("the argument " + rank->name);
    if (ways.size() > 1)
        throw std::invalid_argument("give " + ways[0] + " or " + ways[1] + ", not both");
}

/// `1,000` would be the ranks 1 and 0, and `1,050` would quietly be 1 and 50.
void refuse_thousands(const std::string& text) {
    if (text.size() == 3 && text[0] == '0' &&
        text.find_first_not_of("0123456789") == std::string::npos)
        throw std::invalid_argument("commas part the values; write 1000, not 1,000");
}

}  // namespace

const Problem& problem_of(const Request& request) {
    return request.problem != nullptr ? *request.problem : problem_of(*request.algorithm);
}

Request request_for(const Algorithm& algorithm, const Arguments& arguments, const Budget& budget,
                    const Parameters& parameters) {
    Request request{.algorithm = &algorithm,
                    .budgets = {budget.space_bits, budget.steps, budget.comparisons, budget.passes},
                    .parameters = {parameters.begin(), parameters.end()}};
    for (const auto& [name, values] : arguments)
        request.arguments[name] = {values.begin(), values.end()};
    return request;
}

void add_argument(Request& request, const std::string& setting, const std::string& label) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos || equals == 0)
        throw std::invalid_argument(label + " takes NAME=VALUE, such as t=3, and not " +
                                    in_quotes(setting));
    const std::string name = setting.substr(0, equals);
    for (const std::string& value : split_list(setting.substr(equals + 1)))
        request.arguments[name].emplace_back(value, label + " " + printable(name));
}

void check_syntax(const Request& request) {
    const Problem& problem = problem_of(request);
    check_ranks(request);
    const auto check_all = [](const std::vector<Quantity>& values) {
        for (const Quantity& value : values) {
            value.read([&](const std::string& text) {
                if (&value != values.data()) refuse_thousands(text);
                (void)Expression{text};
                return 0;
            });
        }
    };
    check_all(request.ranks);
    check_all(request.quantiles);

    // With stand-ins for the values, only the names and the numbers of values can be at fault.
    Arguments stand_ins;
    for (const auto& [name, values] : request.arguments) {
        check_all(values);
        stand_ins[name].resize(values.size(), max_budget);
    }
    if (const std::size_t ranks = request.ranks.size() + request.quantiles.size(); ranks > 0)
        stand_ins[rank_argument(problem)->name].resize(ranks, max_budget);
    settle_arguments(problem, stand_ins, max_budget);

    const BudgetRequest& budgets = request.budgets;
    for (const auto& limit : {budgets.space, budgets.steps, budgets.comparisons, budgets.passes}) {
        if (!limit) continue;
        limit->read([&](const std::string& text) {
            (void)Expression{text, argument_names(problem)};
            return 0;
        });
    }
}

Arguments arguments_asked(const Request& request, std::uint64_t n) {
    const Problem& problem = problem_of(request);
    check_ranks(request);
    Arguments asked;
    const auto add = [&](const std::string& name, const std::vector<Quantity>& values,
                         auto* parse) {
        for (const Quantity& value : values)
            asked[name].push_back(
                value.read([&](const std::string& text) { return parse(text, n); }));
    };
    for (const auto& [name, values] : request.arguments)
        add(name, values, names_a_rank(problem, name) ? parse_rank : parse_amount);
    if (const Problem::Argument* rank = rank_argument(problem)) {
        add(rank->name, request.ranks, parse_rank);
        add(rank->name, request.quantiles, rank_of_quantile);
    }
    return asked;
}

}  // namespace wordram
