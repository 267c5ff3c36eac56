// A judge accepts just the right answers, and says why another is wrong.
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/problems/built_in.hpp>

#include "support/runs.hpp"
#include "support/trial.hpp"
#include "support/weak_orders.hpp"

namespace wordram::test {
namespace {

std::string objection(const std::string& problem, const Integers& integers,
                      const Arguments& arguments, const Answer& answer) {
    const FixedPointInput keys{integers};
    return objection_to(find_problem(problem), {keys, arguments, key_text_of(keys)}, answer);
}

TEST_CASE("a wrong rank is explained, and so are ties") {
    const Integers keys{4, 2, 4, 1, 4, 9};
    CHECK(objection("select", keys, {{"k", {4}}}, {0}) ==
          R"(equal keys are ordered by position, so position 0 (key "4") has rank 3, not 4; )"
          R"(the answer is position 2 (key "4"))");
    CHECK(objection("select", keys, {{"k", {4}}}, {2}) == "");
    CHECK_CONTAINS(objection("select", keys, {{"k", {4}}}, {6}), "off the tape");
    const Arguments ranks{{"ranks", {1, 6}}};
    CHECK_CONTAINS(objection("select-many", keys, ranks, {3, 4}), "has rank 5, not 6");
    CHECK_CONTAINS(objection("select-many", keys, ranks, {3}), "one for each of 2 ranks");
    CHECK_CONTAINS(objection("near-rank", keys, {{"k", {2}}, {"slack", {1}}}, {2}),
                   "has rank 4, which is outside 1..3; the nearest that will do is position 0");
    CHECK_CONTAINS(objection("min-max", keys, {}, {3, 0}), "has rank 3, not 6");
    CHECK_CONTAINS(objection("min-max", keys, {}, {3}), "it must have 2");
}

TEST_CASE("a wrong answer about equal keys is explained") {
    CHECK(objection("majority", {4, 2, 4, 1}, {}, {0}) ==
          R"(position 0 (key "4") occurs twice, and a majority takes 3; )"
          "no key has a majority, so the answer is none");
    CHECK_CONTAINS(objection("majority", {4, 2, 4}, {}, {3}), "fills 2 of 3 cells");
    CHECK_CONTAINS(objection("duplicate", {4, 2, 4}, {}, {1}),
                   R"(only once; position 0 (key "4") equals position 2)");
    CHECK_CONTAINS(objection("duplicate", {4, 2, 4}, {}, {3}), "none is wrong");
    const Integers keys{4, 2, 4, 1, 2, 9};
    const Arguments t{{"t", {4}}};
    CHECK_CONTAINS(objection("frequent", keys, t, {0}), R"("2") occurs twice and is not output)");
    CHECK_CONTAINS(objection("frequent", keys, t, {0, 1, 2}), "one key is output twice");
    CHECK_CONTAINS(objection("frequent", keys, t, {0, 1, 5}), "occurs only once");
}

TEST_CASE("a wrong nearest smaller key is explained") {
    const auto of = [](const Answer& answer) {
        return objection("nearest-smaller", {1, 3, 3, 2}, {}, answer);
    };
    CHECK(of({4, 0, 0, 0}) == "");
    CHECK(of({4, 0, 1, 0}) == R"(for position 2 (key "3") the answer is position 0 (key "1"), )"
                              R"(not position 1 (key "3"), which is equal and so not smaller)");
    CHECK_CONTAINS(of({4, 0, 3, 0}), "which is not to its left");
    CHECK_CONTAINS(of({4, 0, 0, 2}), "which is larger");
    CHECK_CONTAINS(of({4, 4, 0, 0}), "not none");
    CHECK_CONTAINS(of({4, 0, 0}), "for each of 4 keys");
    CHECK_CONTAINS(objection("nearest-smaller", {1, 2, 3}, {}, {3, 0, 0}), "further away");
}

TEST_CASE("judges agree with the definitions on every input of four keys") {
    constexpr std::uint64_t n = 4;
    for (const Integers& keys : weak_orders(n)) {
        const auto sorted = sorted_positions(keys);
        const auto copies = [&](std::uint64_t i) {
            return static_cast<std::uint64_t>(std::count(keys.begin(), keys.end(), keys[i]));
        };
        const auto accepts = [&](const char* problem, const Arguments& given,
                                 const Answer& answer) {
            return objection(problem, keys, given, answer).empty();
        };
        const std::uint64_t most = std::max({copies(0), copies(1), copies(2), copies(3)});
        CHECK(accepts("majority", {}, {n}) == (most < 3));
        CHECK(accepts("duplicate", {}, {n}) == (most < 2));
        CHECK(accepts("frequent", {{"t", {3}}}, {}) == (most < 2));
        for (std::uint64_t i = 0; i < n; ++i) {
            CHECK(accepts("majority", {}, {i}) == (copies(i) >= 3));
            CHECK(accepts("duplicate", {}, {i}) == (copies(i) >= 2));
            CHECK(accepts("frequent", {{"t", {2}}}, {i}) == (copies(i) >= 3));
            CHECK(accepts("near-rank", {{"k", {2}}, {"slack", {1}}}, {i}) == (i != sorted[3]));
            for (std::uint64_t j = 0; j < n; ++j) {
                CHECK(accepts("min-max", {}, {i, j}) == (i == sorted[0] && j == sorted[3]));
                CHECK(accepts("select-many", {{"ranks", {2, 3}}}, {i, j}) ==
                      (i == sorted[1] && j == sorted[2]));
            }
        }
        Answer order{0, 1, 2, 3};
        do CHECK(accepts("sort", {}, order) == (order == sorted));
        while (std::next_permutation(order.begin(), order.end()));
    }
}

TEST_CASE("a problem's generators plant what their names say") {
    const auto most_copies = [](const char* problem, const char* kind, std::uint64_t n) {
        const Integers keys = generate(find_problem(problem), {}, kind, n, 7);
        std::int64_t most = 0;
        for (const std::int64_t key : keys)
            most = std::max<std::int64_t>(most, std::count(keys.begin(), keys.end(), key));
        return most;
    };
    CHECK(most_copies("majority", "bare-majority", 100) == 51);
    CHECK(most_copies("majority", "near-miss", 100) == 50);
    CHECK(most_copies("majority", "near-miss", 101) == 50);
    CHECK(most_copies("duplicate", "one-duplicate", 100) == 2);
    CHECK(most_copies("duplicate", "distinct", 100) == 1);
}

TEST_CASE("a malformed problem is refused") {
    const auto refusal = [](const std::function<void(Problem&)>& change) {
        auto problem = problems::majority();
        change(problem);
        return error_of([&] { solves(problem, [](const Tape&) -> Value { return 0; }); });
    };
    CHECK(refusal([](Problem&) {}) == "no error");
    CHECK_CONTAINS(refusal([](Problem& made) { made.name = "My problem"; }), "needs a name");
    CHECK_CONTAINS(refusal([](Problem& made) { made.judge = nullptr; }), "has no judge");
    CHECK_CONTAINS(refusal([](Problem& made) { made.arguments = {{"n"}}; }), "not n or w");
    CHECK_CONTAINS(refusal([](Problem& made) { made.arguments = {{"t"}}; }),
                   "must be a ProblemOf<Value(const Tape&, Word)>");
}

}  // namespace
}  // namespace wordram::test
