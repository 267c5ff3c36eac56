#include <wordram/lab/run/quantities.hpp>

#include "support/trial.hpp"

namespace wordram::test {
namespace {

std::uint64_t value(const std::string& text, std::uint64_t n = 1000) {
    return parse_limit(text, {n, 20, 500});
}

std::string complaint(const std::string& text) {
    return error_of([&] { value(text); });
}

TEST_CASE("expressions have the documented values") {
    const std::vector<std::pair<std::string, std::uint64_t>> cases{{"8N", 8000},
                                                                   {"N/8", 125},
                                                                   {"4*lg(N)^3", 4000},
                                                                   {"N^1.5", 31'622},
                                                                   {"1e6", 1'000'000},
                                                                   {"64KiB", 524'288},
                                                                   {"16*w", 320},
                                                                   {"S + 1", 501},
                                                                   {"2^3^2", 512},
                                                                   {"10-3-2", 5},
                                                                   {"-2^2+5", 1},
                                                                   {"N/3*3", 1000},
                                                                   {"sqrt(N)", 31},
                                                                   {"sqrt(N)^2", 1000},
                                                                   {"N^(1/3)", 10},
                                                                   {"min(N, 7)", 7},
                                                                   {"max(N,7)", 1000},
                                                                   {"lg(1)", 1},
                                                                   {"lg(1024)", 10},
                                                                   {"lg(1025)", 11},
                                                                   {"lgstar(16)", 3},
                                                                   {"lgstar(65537)", 5},
                                                                   {"1.1N", 1100},
                                                                   {"010", 10},
                                                                   {"2(N+1)", 2002},
                                                                   {"N lg(N)", 10'000},
                                                                   {"N^100", max_budget},
                                                                   {"N lg N", 10'000},
                                                                   {"N lg^2 N / lg w", 20'000},
                                                                   {"lg lg N", 4},
                                                                   {"lg* N", 4}};
    for (const auto& each : cases) {
        CAPTURE(each.first);
        CHECK(value(each.first) == each.second);
    }
    CHECK(value("0.29N", 100) == 29);  // 28 in floating point.
}

TEST_CASE("a bad expression names the cause and the place") {
    CHECK_CONTAINS(complaint("8N +"), "at its end: expected a number");
    CHECK_CONTAINS(complaint("(N"), "expected )");
    CHECK_CONTAINS(complaint("8n"), "at character 2: there is no name \"n\"; did you mean \"N\"?");
    CHECK_CONTAINS(complaint("N/2w"), "could multiply or divide");
    CHECK_CONTAINS(complaint("min(N)"), "two arguments");
    CHECK_CONTAINS(complaint("lg N^2"), "inside or outside");
    CHECK_CONTAINS(complaint("lg 2N"), "expected ( or a name");
    CHECK_CONTAINS(complaint("O(N)"), "wordram check");
    CHECK_CONTAINS(complaint("1 2"), "expected an operator");
    CHECK_CONTAINS(complaint("N/0"), "divides by zero");
    CHECK_CONTAINS(complaint("sqrt(-1)"), "root of a negative");
    CHECK_CONTAINS(complaint("1-N"), "is negative");
    CHECK_CONTAINS(complaint("9^9^9^9"), "too many digits");
    CHECK_CONTAINS(complaint(std::string(5000, '(')), "nested too deeply");
    CHECK_CONTAINS(error_of([] { parse_space("S", {1000, 20}); }), "S has no value here");
}

TEST_CASE("quantiles and ranks are exact") {
    CHECK(rank_of_quantile("0.28", 25) == 7);
    CHECK(rank_of_quantile("0", 3) == 1);
    CHECK(rank_of_quantile("1", 3) == 3);
    CHECK(rank_of_quantile("1/3", 10) == 4);
    CHECK(parse_rank("N/3", 10) == 3);
    CHECK_CONTAINS(error_of([] { rank_of_quantile("1.01", 3); }), "outside 0..1");
    CHECK_CONTAINS(error_of([] { rank_of_quantile("-0.1", 3); }), "outside 0..1");
    CHECK_CONTAINS(error_of([] { parse_rank("1.5", 3); }), "not a whole number");
}

}  // namespace
}  // namespace wordram::test
