#include "support/runs.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

TEST_CASE("the library selects among a user's keys in a user's order") {
    const std::vector<std::string> words{"pear", "fig", "banana", "kiwi", "apple"};
    const Algorithm& algorithm = find_algorithm("wavelet-stack");
    const auto shorter = [](const auto& a, const auto& b) { return a.size() < b.size(); };
    CHECK(select(std::span{words}, 1, algorithm).index == 4);
    CHECK(select(std::span{words}, 2, algorithm, {}, shorter).index == 0);
    CHECK(select(std::span{words}, 3, algorithm, {}, shorter).index == 3);

    const Result faulted = select(std::span{words}, 1, algorithm, {.budget = {.space_bits = 20}});
    CHECK(faulted.status == Status::fault);
    CHECK_FALSE(faulted.index.has_value());
    CHECK_CONTAINS(error_of([&] { select(std::span{words}, 6, algorithm); }), "outside 1..5");
    CHECK_CONTAINS(error_of([&] { select(std::span{words}.first(0), 1, algorithm); }), "no keys");
}

TEST_CASE("an exception from a user's comparator reaches the user") {
    const std::vector<int> keys{2, 1, 3};
    const auto refuse = [](int, int) -> bool { throw std::runtime_error("no order"); };
    CHECK(error_of([&] { select(std::span{keys}, 1, find_algorithm("bfprt"), {}, refuse); }) ==
          "no order");
}

TEST_CASE("verification accepts only the position that a stable sort gives") {
    const Integers integers{5, 3, 5, 3};
    const std::vector<double> reals{5, 3, 5, 3};
    const auto sorted = sorted_positions(integers);
    const Algorithm echo{"echo", [](const Tape&, Word k) -> Value { return k - 1; }};
    for (std::uint64_t k = 1; k <= 4; ++k) {
        const Int64Keys keys{integers};
        const Arguments arguments{{"k", {k}}};
        for (std::uint64_t position = 0; position <= 4; ++position) {
            const std::string objection =
                objection_to(problem_of(echo), {keys, arguments}, {position});
            CHECK(objection.empty() == (position == sorted[k - 1]));
        }
        CHECK(select(std::span{reals}, k, echo).status == Status::wrong);
    }
}

}  // namespace
}  // namespace wordram::test
