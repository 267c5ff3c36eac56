#include "rank_options.hpp"

#include <wordram/lab/run/quantities.hpp>

namespace wordram::cli {

std::vector<Option> rank_options() {
    return {{"-k", "K", "The rank, from 1 to N (default: the lower median)"},
            {"--quantile", "Q", "The rank as a share of N, from 0 to 1"}};
}

void check_rank_syntax(const Arguments& arguments) {
    arguments.refuse_both("-k", "--quantile");
    for (const char* name : {"-k", "--quantile"}) {
        arguments.check(name, [](const auto& text) { return Expression{text}; });
    }
}

std::uint64_t rank_of(const Arguments& arguments, std::uint64_t n) {
    const auto rank = arguments.read("-k", [&](const auto& text) { return parse_rank(text, n); });
    const auto quantile =
        arguments.read("--quantile", [&](const auto& text) { return rank_of_quantile(text, n); });
    return rank.value_or(quantile.value_or(n - n / 2));
}

}  // namespace wordram::cli
